package org.linepack.solver;

/**
 * A point of the homogeneous embedding, divided through by its τ. When the program has a solution, κ falls to zero;
 * when it has none, x or z grows into the proof.
 */
final class Iterate {
    final double[] x;
    final double[] s;
    final double[] z;
    double kappa;

    Iterate(StandardForm form) {
        x = new double[form.variables()];
        s = new double[form.layout.rows()];
        z = new double[form.layout.rows()];
    }

    /** Makes τ·κ the mean of the other complementary products. */
    void centreKappa(RowLayout layout) {
        kappa = layout.degree() == 0 ? 1 : Vectors.dot(s, z) / layout.degree();
    }

    void copyFrom(Iterate other) {
        System.arraycopy(other.x, 0, x, 0, x.length);
        System.arraycopy(other.s, 0, s, 0, s.length);
        System.arraycopy(other.z, 0, z, 0, z.length);
        kappa = other.kappa;
    }
}
