package org.resorb.network.component;

import org.resorb.network.internal.term.Node;
import org.resorb.units.Quantity;

/**
 * An SI value that depends on the unknowns of a network. The solver finds from a term which unknowns it reads and how
 * it moves with them. Terms come from streams, settings and the operations here, and from nowhere else.
 */
public interface Term {

    static Term of(double constant) {
        return new Node.Constant(constant);
    }

    Term plus(Term other);

    Term minus(Term other);

    Term times(Term other);

    Term over(Term other);

    Term pow(double exponent);

    Term min(Term other);

    Term max(Term other);

    /** This value for a message. */
    default Shown as(Quantity quantity) {
        return new Shown(this, quantity);
    }

    /** A value and the kind of unit in which a message shows it. */
    record Shown(Term term, Quantity quantity) {}
}
