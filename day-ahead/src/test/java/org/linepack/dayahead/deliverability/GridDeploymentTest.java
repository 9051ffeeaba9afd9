package org.linepack.dayahead.deliverability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linepack.model.Values;
import org.linepack.model.plan.DeploymentWindows;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.testing.TestCase;

class GridDeploymentTest {
    private static final TestCase GRID = TestCase.intervals(6)
            .line("L12", "1", "2", 0.1)
            .line("L23", "2", "3", 0.1)
            .load("2", 30)
            .load("3", 90)
            .unit("A", "1", 110, 20)
            .minMw(95)
            .wind("W1", "1", 16)
            .forecast("W1", 15)
            .wind("W2", "2", 50)
            .forecast("W2", 5)
            .solar("PV", "3", 50)
            .forecast("PV", 40)
            .deployment(15, 25);

    @Test
    void awardsAddUpWhileTheyAreDeployedAndThenHoldUpToTheUnitsLimits() {
        HandPlan plan = new HandPlan(GRID, 100).up((t, u) -> t + 1).down(2);
        GridDeployment deployment = new GridDeployment(plan.day);
        Schedule schedule = plan.schedule();
        assertThat(IntStream.rangeClosed(1, 5)
                        .mapToDouble(t ->
                                deployment.addedMw(schedule, Direction.UP, 1, t).get(0)))
                .containsExactly(2.0, 5.0, 9.0, 9.0, 9.0);
        assertThat(deployment.addedMw(schedule, Direction.UP, 2, 4).get(0)).isEqualTo(10);
        assertThat(deployment.addedMw(schedule, Direction.DOWN, 2, 4).get(0)).isEqualTo(5);
    }

    @Test
    void aWindowEndsWithItsHoldOrWithTheDay() {
        DeploymentWindows windows = new GridDeployment(GRID.build()).windows();
        assertThat(List.of(windows.end(0), windows.end(3), windows.firstStart(2), windows.firstStart(5)))
                .containsExactly(4, 5, 0, 1);
    }

    @Test
    void windTakesUpAMoveByItsForecastAndLoadsTakeTheRest() {
        GridDeployment deployment = new GridDeployment(GRID.build());
        assertThat(deployment.injectionsMw(Direction.UP, 0, Values.of(8)).toArray())
                .containsExactly(new double[] {8 - 6, -2, 0}, within(1e-12));
        assertThat(deployment.injectionsMw(Direction.UP, 0, Values.of(28)).toArray())
                .containsExactly(new double[] {28 - 15, -5 - 2, -6}, within(1e-12));
        assertThat(deployment.injectionsMw(Direction.DOWN, 0, Values.of(12)).toArray())
                .containsExactly(new double[] {-12 + 1, 3 + 2, 6}, within(1e-12));
    }
}
