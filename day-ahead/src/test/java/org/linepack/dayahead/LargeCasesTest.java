package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.model.Case;
import org.linepack.model.io.CaseReader;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.testing.TestFiles;

/** The costs are an independent prototype's local optima, so a certified plan may be cheaper. */
@Tag("large")
class LargeCasesTest {
    private static Case shared(String name, String... overrides) {
        return CaseReader.read(TestFiles.shared("cases/" + name), List.of(overrides))
                .value();
    }

    @ParameterizedTest
    @CsvSource({"ieee118, IV_ADMM, 1555300", "ieee118, CENTRAL, 1555300", "gaslib40, IV_ADMM, 3576100"})
    void aLargeCaseIsCertifiedAtTheExpectedCost(String name, Method method, double costUsd) {
        PlanSummary summary = Plans.of(shared(name), method).summary();

        assertThat(summary.totalCostUsd()).isCloseTo(costUsd, withinPercentage(0.2));
        assertThat(summary.energy().shedMwh()).isZero();
    }

    @Test
    void everyAwardOfTheLargeGridCanBeMadeDeliverable() {
        Case day = shared("ieee118", "frp.deliverable=true");
        Plan plan = Plans.of(day, Method.IV_ADMM);

        assertThat(AwardTester.test(day, plan).worstPercent()).isGreaterThanOrEqualTo(99);
        assertThat(plan.schedule().up().awardMw().sum())
                .isGreaterThan(0.9 * plan.schedule().up().requiredMw().sum());
    }
}
