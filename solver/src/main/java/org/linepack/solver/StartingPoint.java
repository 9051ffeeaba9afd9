package org.linepack.solver;

import java.util.Arrays;

/** Mehrotra's start: the least-squares solutions of the primal and the dual equations, moved inside the cones. */
final class StartingPoint {
    private StartingPoint() {}

    static Iterate of(StandardForm form, KktSystem system) {
        RowLayout layout = form.layout;
        Iterate point = new Iterate(form);
        system.factor(new Scaling(layout));
        System.arraycopy(form.b, 0, point.s, 0, layout.rows());
        system.solve(point.x, point.s);
        Vectors.set(-1, point.s, point.s);
        Arrays.fill(point.s, 0, layout.firstInequality(), 0);
        double[] gradient = new double[form.variables()];
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] = -form.q[j] - form.p[j] * point.x[j];
        }
        system.solve(gradient, point.z);
        moveInside(layout, point.s);
        moveInside(layout, point.z);
        point.kappa = layout.degree() == 0 ? 1 : Vectors.dot(point.s, point.z) / layout.degree();
        return point;
    }

    private static void moveInside(RowLayout layout, double[] v) {
        double lowest = 0;
        for (int i = layout.firstInequality(); i < layout.firstCone(); i++) {
            lowest = Math.min(lowest, v[i]);
        }
        for (int i = layout.firstCone(); i < layout.rows(); i += 3) {
            lowest = Math.min(lowest, Scaling.smallestEigenvalue(v, i));
        }
        double shift = 1 - 1.5 * lowest;
        for (int i = layout.firstInequality(); i < layout.firstCone(); i++) {
            v[i] += shift;
        }
        for (int i = layout.firstCone(); i < layout.rows(); i += 3) {
            v[i] += shift;
            v[i + 1] += shift;
        }
    }
}
