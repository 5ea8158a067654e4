package org.resorb.fit;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;
import org.resorb.InputException;
import org.resorb.NotConvergedException;

/** Minimises the squared residuals of a candidate at fixed weights, by the Levenberg-Marquardt method. */
final class LeastSquares implements ValueAndJacobianFunction {

    /** The residual of a point at which the model has no state; so large that losing a point never pays. */
    private static final double LOST = 200;

    private static final double STEP = 1e-6;
    private static final double JUMP = 10;
    private static final double TOLERANCE = 1e-10;
    private static final int MOST_ITERATIONS = 500;

    /** A combination of parameters that moves the residuals less than this, relative to the others, is free. */
    private static final double SMALLEST_SINGULAR_VALUE = 1e-7;

    /**
     * The problem near its minimum.
     *
     * @param leverages the share that each point has in its own fitted value
     */
    record Linearised(RealMatrix covariance, double[] leverages) {}

    private final Candidate candidate;
    private final List<Weighted> rows;
    private final List<Observation> points;
    private double[] lastValues = {};
    private double[] lastResiduals = {};

    LeastSquares(Candidate candidate, List<Weighted> rows) {
        this.candidate = candidate;
        this.rows = rows;
        this.points = rows.stream().map(Weighted::point).toList();
    }

    double[] minimise(double[] start) {
        try {
            return optimise(problem(start).maxIterations(MOST_ITERATIONS));
        } catch (MathIllegalStateException e) {
            throw new NotConvergedException(
                    "its parameters were still moving after " + MOST_ITERATIONS + " iterations");
        }
    }

    /** Takes a few steps towards the minimum, to see whether a start is promising. */
    double[] approach(double[] start, int steps) {
        return optimise(problem(start)
                .maxIterations(Integer.MAX_VALUE)
                .checker((iteration, previous, current) -> iteration >= steps));
    }

    double cost(double[] values) {
        return computeValue(values).getNorm();
    }

    /** Throws an {@link InputException} that names a parameter which the points leave free. */
    Linearised linearise(double[] values) {
        RealMatrix jacobian = computeJacobian(values);
        RealMatrix backward = slopes(values, -STEP);
        double[] norms = new double[values.length];
        for (int j = 0; j < norms.length; j++) {
            // A search may end where the model jumps to another liquid; the jump would pass for a perfect precision.
            double behind = backward.getColumnVector(j).getNorm();
            if (behind > 0 && jacobian.getColumnVector(j).getNorm() > JUMP * behind) {
                jacobian.setColumnVector(j, backward.getColumnVector(j));
            }
            norms[j] = Math.max(Double.MIN_NORMAL, jacobian.getColumnVector(j).getNorm());
            jacobian.setColumnVector(j, jacobian.getColumnVector(j).mapDivide(norms[j]));
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(jacobian);
        int last = values.length - 1;
        if (svd.getSingularValues()[last] < SMALLEST_SINGULAR_VALUE) {
            int free = svd.getV().getColumnVector(last).map(Math::abs).getMaxIndex();
            throw new InputException("the data do not determine "
                    + candidate.unknowns().get(free).name());
        }
        RealMatrix covariance = svd.getCovariance(0);
        for (int j = 0; j < norms.length; j++) {
            for (int k = 0; k < norms.length; k++) {
                covariance.multiplyEntry(j, k, 1 / (norms[j] * norms[k]));
            }
        }
        double[] leverages = new double[rows.size()];
        Arrays.setAll(leverages, i -> Math.pow(svd.getU().getRowVector(i).getNorm(), 2));
        return new Linearised(covariance, leverages);
    }

    @Override
    public RealVector computeValue(double[] values) {
        return new ArrayRealVector(residuals(values)).mapToSelf(r -> Double.isNaN(r) ? LOST : r);
    }

    @Override
    public RealMatrix computeJacobian(double[] values) {
        return slopes(values, STEP);
    }

    private RealMatrix slopes(double[] values, double step) {
        double[] base = residuals(values);
        RealMatrix jacobian = new Array2DRowRealMatrix(rows.size(), values.length);
        for (int j = 0; j < values.length; j++) {
            double[] moved = values.clone();
            moved[j] += step * candidate.unknowns().get(j).scale();
            double[] residuals = evaluate(moved);
            for (int i = 0; i < base.length; i++) {
                double slope = (residuals[i] - base[i]) / (moved[j] - values[j]);
                jacobian.setEntry(i, j, Double.isNaN(slope) ? 0 : slope);
            }
        }
        return jacobian;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
        return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }

    private LeastSquaresBuilder problem(double[] start) {
        return new LeastSquaresBuilder()
                .model(this)
                .lazyEvaluation(true)
                .target(new double[rows.size()])
                .start(start)
                .maxEvaluations(Integer.MAX_VALUE);
    }

    private static double[] optimise(LeastSquaresBuilder problem) {
        return new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(TOLERANCE)
                .withParameterRelativeTolerance(TOLERANCE)
                .optimize(problem.build())
                .getPoint()
                .toArray();
    }

    /** The optimiser asks for the same point several times. */
    private double[] residuals(double[] values) {
        if (!Arrays.equals(values, lastValues)) {
            lastResiduals = evaluate(values);
            lastValues = values.clone();
        }
        return lastResiduals;
    }

    private double[] evaluate(double[] values) {
        double[] calculated = candidate.predict(values, points);
        Arrays.setAll(calculated, i -> rows.get(i).residual(calculated[i]));
        return calculated;
    }
}
