package org.resorb.study;

/**
 * What one uncertain quantity does to the COP, from a linear fit to the samples.
 *
 * @param name an input, {@code model.NAME}, or several correlated model parameters, which count as one
 * @param effect the change in COP for a rise of one standard deviation; without a sign for correlated parameters
 * @param share of the variance of the COP; what the shares leave of 1 is due to curvature and interaction
 */
public record Sensitivity(String name, double effect, double share) {}
