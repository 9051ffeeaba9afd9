package org.linepack.solver;

import java.util.Arrays;

/** The least-squares solutions of the primal and the dual equations, moved inside the cones. */
final class StartingPoint {
    /** An entry outside its cone is moved in by this many times its distance from it, as in Mehrotra's rule. */
    private static final double OVERSHOOT = 1.5;

    private StartingPoint() {}

    static Iterate cold(StandardForm form, KktSystem system) {
        Iterate point = new Iterate(form);
        RowLayout layout = form.layout;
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
        point.centreKappa(layout);
        return point;
    }

    /** Each entry moves by its own need and the mean size, so that one huge cost does not inflate all the others. */
    private static void moveInside(RowLayout layout, double[] v) {
        double sum = 0;
        for (int i = layout.firstInequality(); i < layout.rows(); i++) {
            sum += Math.abs(v[i]);
        }
        double margin = Math.max(1, sum / Math.max(1, layout.degree()));
        for (int i = layout.firstInequality(); i < layout.firstCone(); i++) {
            v[i] += margin + OVERSHOOT * Math.max(0, -v[i]);
        }
        for (int i = layout.firstCone(); i < layout.rows(); i += 3) {
            double shift = margin + OVERSHOOT * Math.max(0, -Scaling.smallestEigenvalue(v, i));
            v[i] += shift;
            v[i + 1] += shift;
        }
    }
}
