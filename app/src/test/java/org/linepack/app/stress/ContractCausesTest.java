package org.linepack.app.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.api.Linepack;
import org.linepack.app.results.Results;
import org.linepack.events.FuelLimit;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Case;
import org.linepack.schemas.Replay;

/** What is put down to a contract, and what to the pipeline. */
class ContractCausesTest extends WithContractCase {
    /** G keeps all of its planned gas. It may take no more, so the oil unit makes up for the cheap one. */
    @Test
    void aLossThatOnlyMeetsAContractsLimitDoesNoHarm() {
        Results results = with(
                        "intervals=12", OIL.formatted(100), "power.units.Cheap={bus: 1, maxMw: 20, cost: {linear: 10}}")
                .run("contingencies", "--only", "Cheap");

        assertThat(results.rows("contingencies.csv")).singleElement().satisfies(row -> {
            assertThat(List.of(row.text("minutesToFirstCut"), row.text("harmful")))
                    .containsExactly("", "0");
            assertThat(row.number("lostMw")).isCloseTo(20, within(1e-3));
        });
    }

    /** With no gas left in the pipe, more from G's contract would not have come. */
    @Test
    void shedIsThePipelinesWhileItCutsAnyUnit() {
        Results results = with(PIPELINE)
                .with(
                        "intervals=72",
                        "power.loads.1=80",
                        "gas.pipes.P.diameterM=0.2",
                        "gas.contracts.Spot={units: [Other], firm: false}",
                        "power.units.Other={bus: 1, maxMw: 40, cost: {linear: 20}, junction: b, fuelKgPerMwh: 180}")
                .series("actual", "S.maxKgPerS", "2024-01-10", "2024-01-10T00:30-06:00", 10, 3)
                .run("study", "--days", 1);

        JsonNode causes = results.summary("study").required("causes");
        assertThat(causes.at("/pipeline/mean").asDouble()).isGreaterThan(10);
        assertThat(causes.at("/contract/mean").asDouble()).isZero();
    }

    /** The supply of 3 kg/s falls short at b, where the firm unit and some heat both draw. The heat is served in full. */
    @Test
    void gasThatGivesWayToAFirmUnitSaysSoEvenBesideHeat() {
        Results results = with(PIPELINE)
                .with(
                        "intervals=72",
                        "power.loads.1=80",
                        "gas.pipes.P.diameterM=0.2",
                        "gas.demands.Town={junction: b, kgPerS: 0.1}",
                        "gas.contracts.K.firm=false",
                        "power.units.G={maxMw: 40, junction: a}",
                        "power.units.Other={bus: 1, maxMw: 40, cost: {linear: 40}, junction: b, fuelKgPerMwh: 180, minInletBar: 32}")
                .series("actual", "S.maxKgPerS", "2024-01-10", "2024-01-10T00:30-06:00", 10, 3)
                .run("plan");
        Case day = new CaseFolder(folder).read(sets.toArray(String[]::new));

        Replay replay = Linepack.replay(day, Linepack.readPlan(results.folder(), day, warning -> {}));

        assertThat(replay.intervals().get(71).getPower().getFuelLimits())
                .extracting(FuelLimit::getCause)
                .containsExactly("firm fuel");
    }
}
