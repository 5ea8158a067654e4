package org.resorb.network.internal.term;

/** The operations on terms. */
public enum Operator {
    PLUS,
    MINUS,
    TIMES,
    OVER,
    POWER,
    MIN,
    MAX,
    SELECT,
    OPTIONAL;

    /** The value of an operation on two numbers. */
    public double apply(double a, double b) {
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            case POWER -> Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case SELECT, OPTIONAL -> throw new IllegalStateException(this + " evaluates its own operands");
        };
    }
}
