package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.linepack.model.Case;
import org.linepack.model.io.CaseReader;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.testing.TestFiles;

/** The figures are those of an independent prototype, solved centrally with another conic solver. */
class SixBusTest {
    static Case sixBus(String... overrides) {
        return CaseReader.read(TestFiles.project("examples/six-bus"), List.of(overrides))
                .value();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyMethodFindsThePlanAtFortyPercent(Method method) {
        Plan plan = Plans.of(sixBus(), method);
        PlanSummary.Pipeline pipeline = plan.summary().pipeline().orElseThrow();

        assertThat(plan.summary().totalCostUsd()).isCloseTo(295_629, withinPercentage(0.1));
        assertThat(plan.summary().energy().thermalMwh()).isCloseTo(3571.9, within(2.0));
        assertThat(plan.summary().energy().curtailedMwh()).isCloseTo(227.3, within(2.0));
        assertThat(plan.summary().energy().shedMwh()).isZero();
        assertThat(plan.schedule().unitMw().column(0).min()).isCloseTo(5.75, within(0.05));
        assertThat(plan.schedule().unitMw().column(1).max()).isCloseTo(223.42, within(0.05));
        assertThat(pipeline.fuelKg()).isCloseTo(46_650, withinPercentage(1));
        assertThat(pipeline.minPressureBar()).isCloseTo(30.33, within(0.15));
        assertThat(pipeline.worstSlackBar()).isLessThan(1e-3);
        assertThat(pipeline.refinedErrorBar().orElseThrow()).isPositive();
    }

    @Test
    void hindsightIsTightWhereThePipelineBinds() {
        PlanSummary summary = Plans.of(sixBus().withHindsight(), Method.IV_ADMM).summary();

        assertThat(summary.energy().shedMwh()).isCloseTo(118.9, within(1.0));
        assertThat(summary.totalCostUsd()).isCloseTo(420_496, withinPercentage(0.2));
    }
}
