package org.linepack.solver;

/**
 * Where each kind of row lies in the standard form: equalities, then inequalities, then bounds, then cones of three
 * rows each.
 */
record RowLayout(int firstInequality, int firstBound, int firstCone, int rows) {
    int cones() {
        return (rows - firstCone) / 3;
    }

    /** The degree of the barrier: s·z is this many times μ on the central path. */
    int degree() {
        return firstCone - firstInequality + 2 * cones();
    }
}
