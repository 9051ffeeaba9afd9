package org.linepack.solver.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseLdlTest {
    /** A quasi-definite matrix with a dominant diagonal, whose first half is the positive one. */
    private static final class Matrix {
        final int size;
        final IntList rows = new IntList();
        final IntList columns = new IntList();

        Matrix(int size) {
            this.size = size;
            IntStream.range(0, size).forEach(j -> join(j, j));
        }

        static Matrix grid(int side) {
            Matrix matrix = new Matrix(side * side);
            for (int v = 0; v < matrix.size; v++) {
                if (v % side > 0) {
                    matrix.join(v, v - 1);
                }
                if (v >= side) {
                    matrix.join(v - side, v);
                }
            }
            return matrix;
        }

        void join(int row, int column) {
            rows.add(row);
            columns.add(column);
        }

        Graph graph() {
            return Graph.of(size, rows.toArray(), columns.toArray());
        }

        SparseLdl analyse() {
            return new SparseLdl(size, size / 2, rows.toArray(), columns.toArray());
        }

        /** Solves for a known answer, checks it, and returns what was found. */
        double[] solve(SparseLdl ldl, int seed) {
            Random random = new Random(seed);
            double[] values = random.doubles(rows.size(), -1, 1).toArray();
            double[] answer = random.doubles(size, -1, 1).toArray();
            double[] vector = new double[size];
            Arrays.fill(values, 0, size, 1);
            for (int k = size; k < values.length; k++) {
                values[rows.get(k)] += Math.abs(values[k]);
                values[columns.get(k)] += Math.abs(values[k]);
                vector[rows.get(k)] += values[k] * answer[columns.get(k)];
                vector[columns.get(k)] += values[k] * answer[rows.get(k)];
            }
            for (int j = 0; j < size; j++) {
                values[j] *= j < size / 2 ? 1 : -1;
                vector[j] += values[j] * answer[j];
            }
            ldl.factor(values);
            ldl.solve(vector);
            assertThat(vector).containsExactly(answer, within(1e-10));
            return vector;
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 3", "50, 20", "50, 2000", "300, 400", "1500, 4000", "700, 40000"})
    void randomPatternsWithRepeatsAndIslandsAreSolved(int size, int entries) {
        Random random = new Random(size + entries);
        Matrix matrix = new Matrix(size);
        for (int k = 0; k < entries; k++) {
            int row = random.nextInt(size);
            matrix.join(row, (row + 1 + random.nextInt(size - 1)) % size);
        }
        SparseLdl ldl = matrix.analyse();
        assertThat(matrix.solve(ldl, 1)).isNotEqualTo(matrix.solve(ldl, 2));
    }

    @Test
    void aFullRowGoesLastAndMakesNoFill() {
        Matrix arrow = new Matrix(5000);
        IntStream.range(1, arrow.size).forEach(v -> arrow.join(0, v));
        assertThat(Ordering.best(arrow.graph()).operations()).isEqualTo(arrow.size - 1);
        arrow.solve(arrow.analyse(), 1);
    }

    @Test
    void minimumDegreeMakesNoFillInATree() {
        Random random = new Random(1);
        Matrix tree = new Matrix(2000);
        IntStream.range(1, tree.size).forEach(v -> tree.join(v, random.nextInt(v)));
        Graph graph = tree.graph();
        assertThat(new EliminationTree(graph, MinimumDegree.order(graph)).operations())
                .isEqualTo(tree.size - 1);
    }

    @Test
    void oneCoreAndAllCoresAgreeToTheBit() {
        Matrix grid = Matrix.grid(220);
        double[] shared = grid.solve(grid.analyse(), 1);
        double[] alone = occupying(Runtime.getRuntime().availableProcessors(), () -> grid.solve(grid.analyse(), 1));
        assertThat(alone).isEqualTo(shared);
    }

    @Test
    void aTaskThatFailsOnAnyThreadFailsTheCaller() {
        assertThatThrownBy(() -> Cores.forEach(100, task -> {
                    throw new IllegalStateException("broken");
                }))
                .hasMessage("broken");
    }

    private static double[] occupying(int cores, Supplier<double[]> work) {
        return cores == 0 ? work.get() : Cores.occupyOne(() -> occupying(cores - 1, work));
    }
}
