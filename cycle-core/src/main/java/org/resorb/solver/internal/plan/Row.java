package org.resorb.solver.internal.plan;

import org.jspecify.annotations.Nullable;
import org.resorb.network.component.Term;
import org.resorb.network.internal.plant.Equation;
import org.resorb.solver.internal.tape.TapeBuilder;

/** An equation on the tape, by the nodes of its two sides and of their difference. */
public record Row(
        Equation equation,
        int left,
        int right,
        int residual,
        @Nullable Substitute substitute) {

    /** A simpler row that can be solved in this one's place, and the auxiliary unknown that it reads. */
    public record Substitute(Row row, int unknown, Equation.Measure measure) {}

    public static Row of(Equation equation, TapeBuilder tape) {
        Term residual = equation.left().minus(equation.right());
        return new Row(equation, tape.node(equation.left()), tape.node(equation.right()), tape.node(residual), null);
    }

    boolean isPinch() {
        return equation.source() != null && equation.source().key().equals("pinch");
    }

    public Row withSubstitute(Equation.StandIn standIn, int auxiliary, TapeBuilder tape) {
        Term simpler = standIn.residual().apply(new TapeBuilder.Auxiliary(auxiliary));
        Row row = of(Equation.of(equation.name(), simpler, Term.of(0)), tape);
        return new Row(equation, left, right, residual, new Substitute(row, auxiliary, standIn.measure()));
    }
}
