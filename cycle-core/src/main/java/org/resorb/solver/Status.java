package org.resorb.solver;

/** How a run ended. */
public enum Status {
    /** Solved and physically possible. */
    OK("ok"),
    /** No such machine, or outside the model's range. */
    INFEASIBLE("infeasible"),
    /** The solver failed, which says nothing about the machine. */
    NOT_CONVERGED("not-converged");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    /** The name in results. */
    public String label() {
        return label;
    }
}
