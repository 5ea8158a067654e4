package org.resorb.study;

/**
 * A limit on which an optimum sits.
 *
 * @param name a limit of a {@link org.resorb.solver.Choice}, the name of a {@link Constraint}, a parameter's bound, or
 *     the code of the failure met just beyond the optimum
 * @param description the same in a sentence, with its numbers
 */
public record Limit(String name, String description) {}
