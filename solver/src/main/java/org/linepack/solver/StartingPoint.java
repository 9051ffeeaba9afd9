package org.linepack.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The least-squares solutions of the primal and the dual equations, moved inside the cones. Limits that lie far away,
 * such as 1e9 written for "none", take no part: they would drag the start out to their own size.
 */
final class StartingPoint {
    /** An entry outside its cone is moved in by this many times its distance from it, as in Mehrotra's rule. */
    private static final double OVERSHOOT = 1.5;
    /** A limit is far if it allows this many times what any other row demands. */
    private static final double FAR = 1e3;

    private StartingPoint() {}

    static Iterate cold(StandardForm form, KktSystem system) {
        RowLayout layout = form.layout;
        int[] far = farRows(form);
        Iterate point = leastSquares(form, system, far);
        moveInside(layout, point.s);
        moveInside(layout, point.z);
        point.centreKappa(layout);
        for (int i : far) {
            point.s[i] += form.b[i];
            point.z[i] = point.kappa / point.s[i];
        }
        return point;
    }

    private static int[] farRows(StandardForm form) {
        RowLayout layout = form.layout;
        double demanded = 1;
        for (int i = 0; i < layout.rows(); i++) {
            boolean limit = i >= layout.firstInequality() && i < layout.firstCone();
            demanded = Math.max(demanded, limit ? -form.b[i] : Math.abs(form.b[i]));
        }
        double nearest = FAR * demanded;
        return IntStream.range(layout.firstInequality(), layout.firstCone())
                .filter(i -> form.b[i] > nearest)
                .toArray();
    }

    /** A far row counts as if its limit were at zero. */
    private static Iterate leastSquares(StandardForm form, KktSystem system, int[] far) {
        Iterate point = new Iterate(form);
        system.factor(new Scaling(form.layout), 1);
        System.arraycopy(form.b, 0, point.s, 0, point.s.length);
        for (int i : far) {
            point.s[i] = 0;
        }
        system.solve(point.x, point.s);
        Vectors.set(-1, point.s, point.s);
        Arrays.fill(point.s, 0, form.layout.firstInequality(), 0);
        double[] gradient = new double[form.variables()];
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] = -form.q[j] - form.p[j] * point.x[j];
        }
        system.solve(gradient, point.z);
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
