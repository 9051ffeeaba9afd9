package org.linepack.solver;

import java.util.Arrays;
import org.linepack.solver.sparse.IntList;

/** The rows of each cone as a dense block G over the variables that it touches, and the entries of GᵀTᵀTG. */
final class ConeBlocks {
    private final int firstCone;
    private final int[] start;
    private final int[] variables;
    /** Where each entry of A's cone rows lies in {@link #blocks}. */
    private final int[] place;

    private final double[] blocks;
    private final double[] scaled;

    ConeBlocks(StandardForm form) {
        SparseRows a = form.a;
        firstCone = form.layout.firstCone();
        start = new int[form.layout.cones() + 1];
        place = new int[a.column.length - a.start[firstCone]];
        IntList touched = new IntList();
        int[] slot = new int[form.variables()];
        Arrays.fill(slot, -1);
        int widest = 0;
        for (int cone = 0; cone < form.layout.cones(); cone++) {
            int row = firstCone + 3 * cone;
            for (int k = a.start[row]; k < a.start[row + 3]; k++) {
                if (slot[a.column[k]] < start[cone]) {
                    slot[a.column[k]] = touched.size();
                    touched.add(a.column[k]);
                }
                place[k - a.start[firstCone]] = 3 * slot[a.column[k]] + a.row[k] - row;
            }
            start[cone + 1] = touched.size();
            widest = Math.max(widest, start[cone + 1] - start[cone]);
        }
        variables = touched.toArray();
        blocks = new double[3 * variables.length];
        scaled = new double[3 * widest];
    }

    /** Lists the entries below the diagonal, in the order that {@link #write} uses. */
    void listEntries(IntList rows, IntList columns) {
        for (int cone = 0; cone + 1 < start.length; cone++) {
            for (int i = start[cone]; i < start[cone + 1]; i++) {
                for (int j = start[cone]; j < i; j++) {
                    rows.add(variables[i]);
                    columns.add(variables[j]);
                }
            }
        }
    }

    void load(SparseRows a) {
        for (int k = 0; k < place.length; k++) {
            blocks[place[k]] = a.value[a.start[firstCone] + k];
        }
    }

    /** Adds the diagonal to the first values, and writes the other entries from {@code at} on. */
    void write(Scaling scaling, double[] values, int at) {
        for (int cone = 0; cone + 1 < start.length; cone++) {
            at = writeCone(cone, scaling, values, at);
        }
    }

    private int writeCone(int cone, Scaling scaling, double[] values, int at) {
        int first = start[cone];
        int width = start[cone + 1] - first;
        System.arraycopy(blocks, 3 * first, scaled, 0, 3 * width);
        for (int i = 0; i < width; i++) {
            scaling.applyCone(firstCone + 3 * cone, scaled, scaled, 3 * i);
            double u = scaled[3 * i];
            double v = scaled[3 * i + 1];
            double w = scaled[3 * i + 2];
            values[variables[first + i]] += u * u + v * v + w * w;
            for (int j = 0; j < i; j++) {
                values[at++] = u * scaled[3 * j] + v * scaled[3 * j + 1] + w * scaled[3 * j + 2];
            }
        }
        return at;
    }
}
