package org.linepack.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.solver.Solving.EXACT;
import static org.linepack.solver.Solving.INFINITY;
import static org.linepack.solver.Solving.free;
import static org.linepack.solver.Solving.solve;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** What a caller may write, and what the answers mean. */
class ConicProgramTest {
    private final ConicProgram program = new ConicProgram();

    @Test
    void aDualIsTheChangeInCostWithTheRightHandSide() {
        int cheap = program.variable(0, INFINITY);
        int dear = program.variable(0, INFINITY);
        int mustRun = program.variable(0, INFINITY);
        program.cost(cheap, 10);
        program.cost(dear, 20);
        program.quadraticCost(dear, 0.5);
        program.cost(mustRun, 100);
        int balance = program.equal(Linear.of(cheap).add(1, dear).add(1, mustRun), 100);
        int line = program.atMost(Linear.of(cheap), 60);
        int floor = program.atLeast(Linear.of(mustRun), 10);
        Solution solution = solve(program);
        assertThat(solution.value(dear)).isCloseTo(30, within(1e-5));
        assertThat(solution.dual(balance)).isCloseTo(50, within(1e-5));
        assertThat(solution.dual(line)).isCloseTo(-40, within(1e-5));
        assertThat(solution.dual(floor)).isCloseTo(50, within(1e-5));
    }

    @Test
    void repeatedTermsCostsAndConstantsAddUp() {
        int x = free(program);
        int fixed = program.variable(2, 2);
        program.cost(x, 1);
        program.cost(x, 2);
        program.quadraticCost(fixed, 5);
        program.constantCost(100);
        Linear twice = Linear.of(x).add(1, x).add(1, fixed).addConstant(1);
        program.atLeast(twice.add(1, twice), 22);
        Solution solution = solve(program);
        assertThat(solution.value(twice)).isCloseTo(22, within(1e-5));
        assertThat(solution.objective()).isCloseTo(3 * 4 + 20 + 100, within(1e-5));
    }

    @Test
    void emptyRowsAndInfiniteLimitsNeverBind() {
        int x = program.variable(1, 2);
        program.cost(x, 1);
        int empty = program.equal(new Linear(), 0);
        int open = program.atMost(Linear.of(x), INFINITY);
        program.equal(Linear.of(0, x), 0);
        program.atMost(Linear.of(0, x), 0);
        Solution solution = solve(program);
        assertThat(solution.value(x)).isCloseTo(1, within(1e-7));
        assertThat(solution.dual(empty)).isZero();
        assertThat(solution.dual(open)).isZero();
    }

    @Test
    void aProgramWithNothingToChooseCostsItsConstants() {
        assertThat(solve(program).objective()).isZero();
        program.cost(program.variable(3, 3), 2);
        assertThat(solve(program).objective()).isEqualTo(6);
    }

    @Test
    void equalitiesAloneGiveTheLeastSquaresPoint() {
        int x = free(program);
        int y = free(program);
        program.quadraticCost(x, 1);
        program.quadraticCost(y, 3);
        program.equal(Linear.of(x).add(1, y), 4);
        assertThat(solve(program).value(x)).isCloseTo(3, within(1e-6));
    }

    @Test
    void badNumbersAreRefusedWhereTheyAreWritten() {
        int x = free(program);
        assertThatThrownBy(() -> program.variable(Double.NaN, 1)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> program.cost(x, INFINITY)).hasMessage("a cost is Infinity");
        assertThatThrownBy(() -> program.quadraticCost(x, -1)).hasMessageContaining("not convex");
        assertThatThrownBy(() -> program.equal(Linear.of(Double.NaN, x), 0)).hasMessage("a coefficient is NaN");
        assertThatThrownBy(() -> program.atMost(Linear.of(7), 0)).hasMessage("this program has no variable 7");
        assertThatThrownBy(() -> new ConicSolver().solve(program, 0)).hasMessageContaining("must be positive");
    }

    @Test
    void anInterruptEndsTheSolve() {
        program.cost(program.variable(0, 1), 1);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> new ConicSolver().solve(program, EXACT)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
