package org.linepack.app.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.api.Linepack;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Remedy;

/** What a contract leaves of a ramp award. */
class ContractAwardsTest extends WithContractCase {
    /** The requirement is 5 MW, and 104% leaves 2. */
    @Test
    void anAwardBeyondTheTakeHasTheContractAsItsCauseAndANominationAsItsRemedy() {
        Results results = with("intervals=24", "frp.percentOfPeakPerHour=120").run("deliverability");

        Row award = results.rows("deliverability.csv", "direction", "up").get(0);
        assertThat(award.number("deliverableMw")).isCloseTo(2, within(0.01));
        assertThat(List.of(award.text("cause"), award.text("limitedBy"))).containsExactly("contract", "contract K");
        assertThat(award.text("remedy")).startsWith("Nominate 2.75 kg/s in place of 2.5 on contract K");
        assertThat(results.number("deliverability", "downPercent")).isEqualTo(100);

        Case day = new CaseFolder(folder).read(sets.toArray(String[]::new));
        Plan plan = Linepack.readPlan(results.folder(), day, warning -> {});
        Remedy remedy = Linepack.testAwards(day, plan).awards().stream()
                .flatMap(one -> one.remedy().stream())
                .findFirst()
                .orElseThrow();
        assertThat(Linepack.testAwards(remedy.applyTo(day), remedy.applyTo(plan))
                        .worstPercent())
                .isEqualTo(100);
    }

    @Test
    void deliverableAwardsAreNominatedFor() {
        Results results = with("intervals=24", "frp={percentOfPeakPerHour: 120, deliverable: true}")
                .run("deliverability");

        assertThat(results.number("deliverability", "upPercent")).isEqualTo(100);
        assertThat(results.number("plan", "frpShortfallMwh")).isCloseTo(0, within(1e-3));
    }
}
