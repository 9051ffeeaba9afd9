package org.linepack.app.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.contract.ContractDay;

/** Gas contracts from the plan to the replay. */
class ContractsTest extends WithContractCase {
    /** It has 52 MW, and lacks 28 until the next cycle flows: four hours if it makes the 14:30 deadline, and else seven. */
    @ParameterizedTest
    @CsvSource({"14:00, 112, 18:00, intraday 2", "15:00, 196, 22:00, intraday 3"})
    void aHardLimitHoldsUntilTheNextCycleFlows(String from, double shortMwh, String flows, String cycle) {
        Results results =
                with(PIPELINE).neededAt80From("2024-01-10T" + from + "-06:00").run();

        results.assertBalanced();
        assertThat(results.number("replay", "shedMwh")).isCloseTo(shortMwh, within(1e-3));
        assertThat(results.number("replay", "shedForFuelMwh")).isCloseTo(shortMwh, within(1e-3));
        assertThat(at(results, "nominations.csv", "17:55").number("takenKgPerS"))
                .isCloseTo(2.6, within(1e-5));
        assertThat(at(results, "nominations.csv", "17:55").text("cycle")).isEqualTo("timely");
        assertThat(at(results, "nominations.csv", flows).text("cycle")).isEqualTo(cycle);
        assertThat(at(results, "nominations.csv", flows).number("scheduledKgPerS"))
                .isCloseTo(4, within(1e-5));
        assertThat(results.rows("alarms.csv", "kind", "fuel-cut").get(0).text("message"))
                .contains("contract K is at its limit");
        assertThat(said.out())
                .contains("The pipeline cut no fuel", "raised to 4.00 kg/s from " + flows + " (" + cycle + ")");
    }

    /** 20:00 UTC is 14:00 Central in winter and 15:00 in summer. */
    @ParameterizedTest
    @CsvSource({"2024-03-09, 112", "2024-03-10, 196", "2024-11-02, 196", "2024-11-03, 112"})
    void theCyclesFollowCentralClocksWhenTheyChange(String day, double shortMwh) {
        Results results = with("start=" + day + "T06:00", "timeZone=UTC")
                .neededAt80From(day + "T20:00Z")
                .run();

        assertThat(results.number("replay", "shedMwh")).isCloseTo(shortMwh, within(1e-3));
    }

    /** 1,104 MWh of gas is 48 MW through a gas day of 23 hours, 46 through 24, and 44.16 through 25. */
    @ParameterizedTest
    @CsvSource({"2024-03-09, 276, 48", "2024-01-10, 288, 46", "2024-11-02, 300, 44.16"})
    void aDailyLimitIsForTheGasDayHoweverLong(String day, int intervals, double mw) {
        Results results = with(
                        "start=" + day + "T09:00",
                        "intervals=" + intervals,
                        "gas.contracts.K.maxKgPerDay=198720",
                        OIL.formatted(50))
                .run();

        assertThat(DoubleStream.of(results.column("nominations.csv", "takenKgPerS"))
                                .sum()
                        * 300)
                .isBetween(198_719.0, 198_720.0);
        assertThat(results.column("nominations.csv", "scheduledKgPerS"))
                .containsOnly(new double[] {mw * 0.05}, within(ContractDay.ROUNDING_KG_PER_S));
        assertThat(results.rows("alarms.csv")).isEmpty();
        assertThat(results.summary("plan").required("notes").toString()).contains("contract-binds");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {cycles: none}                                                               | 280
            {cycles: [{deadline: '14:15', flowsFrom: '15:15'}]}                          | 35
            {cycles: [{deadline: '15:15', flowsFrom: '16:15'}], timeZone: America/New_York} | 35
            {hourlyPercent: 140}                                                         | 40
            {maxKgPerDay: 259200}                                                        | 217.6
            """)
    void otherTermsGiveWhatArithmeticDoes(String terms, double shortMwh) {
        Results results = with("gas.contracts.K=" + terms)
                .neededAt80From("2024-01-10T14:00-06:00")
                .run();

        assertThat(results.number("replay", "shedMwh")).isCloseTo(shortMwh, within(1e-3));
    }

    @Test
    void aPlanNominatesEachGasDaysMeanOrWhatItsPeakNeeds() {
        Results results = series("forecast", "load", "2024-01-10", "2024-01-10T20:00-06:00", 50, 78)
                .run("plan");

        assertThat(at(results, "nominations.csv", "08:55").number("scheduledKgPerS"))
                .isCloseTo(2.5, within(1e-5));
        assertThat(at(results, "nominations.csv", "09:00").number("scheduledKgPerS"))
                .isCloseTo(3.75, within(1e-5));
    }

    @Test
    void aCurtailmentCannotBeNominatedAway() {
        Results results = series("actual", "K.sharePercent", "2024-01-10", "2024-01-10T12:00-06:00", 100, 50)
                .run();

        assertThat(results.number("replay", "shedMwh")).isCloseTo(12 * (50 - 26), within(1e-3));
        assertThat(at(results, "nominations.csv", "23:00").number("scheduledKgPerS"))
                .isCloseTo(1.25, within(1e-5));
        assertThat(results.rows("alarms.csv", "kind", "fuel-cut").get(0).text("message"))
                .contains("curtailed to 50%");
        assertThat(results.rows("alarms.csv", "state", "active"))
                .map(row -> row.text("kind") + " " + row.text("causedBy"))
                .containsExactly(
                        "contract-curtailed ", "fuel-cut contract-curtailed:K", "load-shed contract-curtailed:K");
    }

    /** A quarter of 104% of its 100 MW is left, so the plan starts the unit that it would otherwise leave off. */
    @Test
    void aCommitmentKnowsAForeseenCurtailment() {
        Results results = with(
                        "intervals=48",
                        "initial.hoursOn.Oil=-9",
                        "power.units.G.minMw=10",
                        "power.units.Oil={bus: 1, minMw: 10, maxMw: 40, cost: {constant: 100, linear: 140}, commit: {startCost: 500}}")
                .series("forecast", "K.sharePercent", "2024-01-10", "2024-01-10T02:00-06:00", 100, 25)
                .run();

        assertThat(results.number("plan", "totalCostUsd"))
                .isCloseTo(2 * 50 * 40 + 2 * (26 * 40 + 24 * 140 + 100) + 500, within(0.1));
        assertThat(results.number("replay", "shedMwh")).isCloseTo(0, within(1e-3));
    }

    /** Oil costs $100/MWh more than gas, which is $0.556/kg. It lacks 28 MW for four hours, or 5,040 kg an hour. */
    @ParameterizedTest
    @CsvSource({"0.5, 50, 28, 0", "0.6, 50, 0, 0", "0.6, 10, 18, 0", "6, 10, 0, 18"})
    void anOverrunIsTakenAsFarAsItIsTheCheaper(double usdPerKg, int oilMw, double overrunMw, double shedMw) {
        Results results = with("gas.contracts.K.overrunCostPerKg=" + usdPerKg, OIL.formatted(oilMw))
                .neededAt80From("2024-01-10T14:00-06:00")
                .run();

        assertThat(results.number("replay", "overrunKg")).isCloseTo(4 * 180 * overrunMw, within(0.1));
        assertThat(results.number("replay", "overrunCostUsd")).isCloseTo(4 * 180 * overrunMw * usdPerKg, within(0.1));
        assertThat(results.number("replay", "shedMwh")).isCloseTo(4 * shedMw, within(1e-3));
    }

    /** The limit is 40 MW all day. */
    @Test
    void aPlanPaysForItsOverrun() {
        Results results = with(
                        "gas.contracts.K={maxKgPerDay: 172800, hourlyPercent: 100, overrunCostPerKg: 0.5}",
                        OIL.formatted(50))
                .run("plan");

        assertThat(results.number("plan", "totalCostUsd")).isCloseTo(24 * (50 * 40 + 10 * 180 * 0.5), within(0.1));
    }

    @Test
    void unitsThatShareAContractKeepTheirMinimumsAndCurvedFuelIsCounted() {
        Results results = with(
                        "intervals=24",
                        OIL.formatted(100),
                        "power.loads.1=120",
                        "gas.contracts.K={units: [G, G2], maxKgPerDay: 345600, hourlyPercent: 100}",
                        "power.units.G2={bus: 1, minMw: 20, maxMw: 50, cost: {linear: 60}, fuelKgPerMwh: 150, fuelNoLoadKgPerH: 400, fuelQuadraticKgPerMw2h: 0.5}")
                .series("actual", "K.sharePercent", "2024-01-10", "2024-01-10T01:00-06:00", 100, 50)
                .run();

        // G2 burns 1 kg/s at its minimum, of the 4 that the contract has, and then of 2.
        assertThat(at(results, "dispatch.csv", "00:55").number("mw")).isCloseTo(60, within(0.02));
        assertThat(at(results, "dispatch.csv", "01:30").number("mw")).isCloseTo(20, within(0.02));
        assertThat(results.rows("dispatch.csv", "unit", "G2"))
                .allSatisfy(row -> assertThat(row.number("mw")).isCloseTo(20, within(1e-4)));
    }

    @Test
    void aUnitBurnsItsTankUntilItsRenominationFlows() {
        Results results = with("power.units.G.backupFuel={tankMwh: 2000, extraCostPerMwh: 100}")
                .neededAt80From("2024-01-10T14:00-06:00")
                .run();

        assertThat(results.number("replay", "shedMwh")).isCloseTo(0, within(1e-3));
        assertThat(results.number("replay", "backupMwh")).isCloseTo(4 * 80, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theWarningSeesAContractThatWillBind(boolean piped) {
        Results results = with(piped ? PIPELINE : new String[0])
                .with("intervals=48")
                .series("forecast", "load", "2024-01-10", "2024-01-10T03:00-06:00", 50, 70)
                .series("actual", "load", "2024-01-10", "2024-01-10T03:00-06:00", 60, 80)
                .run();

        Row warning = results.rows("alarms.csv", "kind", "fuel-cut-expected").get(0);
        assertThat(warning.clock()).isEqualTo("01:00");
        assertThat(warning.text("message")).contains("from about 03:00; contract K reaches its limit");
    }

    @Test
    void aMarketsScheduleBeyondAHardLimitLeavesLoadUnserved() {
        new CaseFolder(folder).file("cleared.csv", "time,unit,mw\n2024-01-10T00:00,G,50\n2024-01-10T01:00,G,50\n");

        Results results = with("intervals=24", "gas.contracts.K={maxKgPerDay: 172800, hourlyPercent: 100}")
                .run("plan", "--schedule", folder.resolve("cleared.csv"));

        assertThat(results.number("plan", "shedMwh")).isCloseTo(2 * 10, within(1e-3));
        assertThat(said.out()).contains("the units of contract K burn up to 0.50 kg/s more than it allows");
    }

    /** The supply falls to 3 kg/s of the 4 that two units burn. The one nearer the supplier would otherwise keep its gas. */
    @ParameterizedTest
    @CsvSource({"b, true, 1, 2", "a, true, 2, 1", "a, false, 1, 2", "b, false, 1, 2"})
    void interruptibleGasIsCutBeforeFirm(String junction, boolean firm, double ownKgPerS, double otherKgPerS) {
        Results results = with(PIPELINE)
                .with(
                        "intervals=72",
                        "power.loads.1=80",
                        "gas.pipes.P.diameterM=0.2",
                        "gas.contracts.K.firm=" + firm,
                        "power.units.G={maxMw: 40, junction: " + junction + ", priority: " + (firm ? -1 : 1) + "}",
                        "power.units.Other={bus: 1, maxMw: 40, cost: {linear: 40}, junction: b, fuelKgPerMwh: 180}")
                .series("actual", "S.maxKgPerS", "2024-01-10", "2024-01-10T00:30-06:00", 10, 3)
                .run();

        assertThat(results.rows("dispatch.csv", "unit", "G").get(71).number("fuelDeliveredKgPerS"))
                .isCloseTo(ownKgPerS, within(1e-3));
        assertThat(results.rows("dispatch.csv", "unit", "Other").get(71).number("fuelDeliveredKgPerS"))
                .isCloseTo(otherKgPerS, within(1e-3));
    }

    /** Four hours at 80 MW burn 57,600 kg: more than a sixth of the limit, but the gas day's other hours may need less. */
    @Test
    void aRunThatEndsWithinAGasDayIsHeldOnlyToTheRealLimitAndSaysWhatItLeaves() {
        Results results = with(
                        "start=2024-01-10T09:00",
                        "intervals=48",
                        "power.loads.1=80",
                        "gas.contracts.K={maxKgPerDay: 259200, hourlyPercent: 150}")
                .run();

        assertThat(results.number("replay", "shedMwh")).isCloseTo(0, within(1e-3));
        JsonNode note = results.summary("plan").required("notes").required(0);
        assertThat(note.required("kind").asText()).isEqualTo("contract-drawn-ahead");
        assertThat(note.required("size").asDouble()).isCloseTo(57_600 - 259_200 / 6, within(0.1));
    }

    /** The 3.12 kg/s serve 60 MW only if the cheap unit, which burns twice as much, gives no more than 2.4 of them. */
    @Test
    void sharedGasGoesToTheThriftierUnitBeforeLoadIsShed() {
        Results results = with(
                        "intervals=24",
                        "gas.contracts.K={units: [G, B], maxKgPerDay: 259200}",
                        "initial.takenKg.K=0",
                        "power.units.B={bus: 1, maxMw: 100, cost: {linear: 10}, fuelKgPerMwh: 360}")
                .series("actual", "load", "2024-01-10", "2024-01-10T01:00-06:00", 50, 60)
                .run();

        assertThat(results.number("replay", "shedMwh")).isCloseTo(0, within(1e-3));
        assertThat(at(results, "nominations.csv", "01:55").number("takenKgPerS"))
                .isLessThanOrEqualTo(3.12);
    }

    @Test
    void aRaiseInTheFirstIntervalIsTold() {
        with("start=2024-01-10T10:00", "intervals=60")
                .neededAt80From("2024-01-10T09:00-06:00")
                .run();

        assertThat(said.out()).contains("Contracts refused fuel from 10:00", "raised to 4.00 kg/s from 14:00");
    }
}
