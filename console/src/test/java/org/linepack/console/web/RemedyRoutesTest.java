package org.linepack.console.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.linepack.events.ExpectedCut;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.events.TestedRemedy;
import org.linepack.events.Warning;
import org.linepack.report.testing.MadeUpDay;
import org.linepack.schemas.RunSetup;

class RemedyRoutesTest extends ServedTest {
    static final String SAVE_FUEL = "{'orders':[{'action':'save fuel','element':'G1','until':9}]}";
    private static final String LIFT = "{'user':'desk 2','action':'save fuel','element':'G1'}";

    /** A first interval that warns, and in which the replay gives an order for three intervals. */
    static IntervalResult warned(Served served) {
        TestedRemedy remedy = new TestedRemedy(0, 12, List.of(saveFuel(4, 9)), 28.0, 2.0, 0.0, 0.0, 4200.0);
        return IntervalResult.newBuilder(MadeUpDay.interval("run1", served.day, 0, 0))
                .setMeasured(Map.of("W1", 31.0))
                .setCutChancePercent(80.0)
                .setWarning(new Warning(List.of(new ExpectedCut(0, 80.0, 6, 12, 20.0, 1, 30.0)), remedy))
                .setOrders(List.of(saveFuel(0, 3)))
                .build();
    }

    @Test
    void anIntervalTellsOfItsWarningAndOfTheOrdersThatGoOn() throws Exception {
        served.withRun().publish(warned(served), served.interval(1), served.interval(2));

        JsonNode intervals = served.get(RUN + "/intervals").is(200).json();

        assertThat(intervals.at("/0/cutChance").asText()).isEqualTo("about 80%");
        assertThat(intervals.at("/0/warning/cuts/0/unit").asText()).isEqualTo("G1");
        assertThat(intervals.at("/0/warning/remedy/advice").asText())
                .contains("by 00:20", "move output from G1", "$4,200");
        assertThat(intervals.at("/1/warning").isNull()).isTrue();
        assertThat(intervals)
                .extracting(now -> now.get("standingOrders").size())
                .containsExactly(1, 1, 0);
        assertThat(served.get(RUN + "/setup").json().get("possibleOrders").findValuesAsText("text"))
                .contains("move output from G1 to other units");
    }

    @Test
    void aTrialGetsThePastAndIsAppliedOnceWithItsOwnFigures() throws Exception {
        IntervalResult first = warned(served);
        served.withRun().publish(first, served.interval(1));

        JsonNode trial = served.post(RUN + "/trials", SAVE_FUEL).is(200).json();

        assertThat(served.trials.pasts.get(0)).hasSize(2);
        assertThat(served.trials.pasts.get(0).get(0))
                .extracting(IntervalResult::getMeasured, IntervalResult::getOrders, IntervalResult::getWarning)
                .containsExactly(first.getMeasured(), first.getOrders(), first.getWarning());
        assertThat(trial.at("/shedMw/without")).hasSize(10);
        assertThat(trial.get("junctions").findValuesAsText("id")).containsExactly("a", "b");
        assertThat(trial.get("units").findValuesAsText("id")).containsExactly("G1", "Coal");
        assertThat(served.control.given).isEmpty();

        String apply = "{'user':'desk 1','trial':'" + trial.get("id").asText() + "'}";
        assertThat(served.post(RUN + "/orders", apply).is(202).body()).isEqualTo("{\"from\":2}");
        served.post(RUN + "/orders", apply).is(409);

        assertThat(served.control.given)
                .containsExactly(new Order(
                        "save fuel",
                        "G1",
                        2,
                        9,
                        12.0,
                        300.0,
                        trial.get("effect").asText(),
                        "desk 1"));
        assertThat(served.get(RUN).json().get("givenOrders").findValuesAsText("user"))
                .containsExactly("desk 1");
        assertThat(served.publish(served.interval(2)).get(RUN).json().get("givenOrders"))
                .isEmpty();
    }

    @Test
    void onlyAnOrderThatStandsCanBeLifted() throws Exception {
        served.withRun().publish(warned(served));

        served.post(RUN + "/orders/lift", LIFT.replace("G1", "Coal")).is(409);
        served.post(RUN + "/orders/lift", LIFT).is(202);
        served.post(RUN + "/orders/lift", LIFT).is(409);

        assertThat(served.control.given)
                .containsExactly(new Order("save fuel", "G1", 1, 1, 0.0, 0.0, "The operator lifted it.", "desk 2"));
    }

    @Test
    void aBadRequestIsToldWhyAndChangesNothing() throws Exception {
        served.withRun().post(RUN + "/trials", SAVE_FUEL).is(409);
        served.publish(served.interval(0));

        refused("/trials", "{'orders':[]}", "orders must be a list of one or more objects");
        refused("/trials", SAVE_FUEL.replace("until", "from"), "there is no key 'from' here");
        refused("/trials", SAVE_FUEL.replace("save fuel", "pray"), "'pray' is no action");
        refused("/trials", SAVE_FUEL.replace("G1", "Coal"), "'Coal' is none");
        refused("/trials", SAVE_FUEL.replace("9", "13"), "until must be a whole number from 1 to 12");
        refused("/trials", SAVE_FUEL.replace("9", "1"), "until must be after the run's next interval");
        refused("/trials", SAVE_FUEL.replaceAll("\\[(.*)]", "[$1,$1]"), "would replace each other");
        refused("/orders", "{'trial':'x','user':' '}", "user must be one line");
        refused("/orders/lift", "{'user':'desk 1'}", "action must be text");
        served.post(RUN + "/orders", "{'trial':'x','user':'desk 1'}").is(409);
        assertThat(served.trials.pasts).isEmpty();

        served.trials.safe = CompletableFuture.failedFuture(new IllegalArgumentException("it has no solution"));
        refused("/trials", SAVE_FUEL, "it has no solution");
        served.publish(new RunEnded("run1", Outcome.CANCELLED, "a user stopped it"));
        served.post(RUN + "/trials", SAVE_FUEL).is(409);
        assertThat(served.control.given).isEmpty();
    }

    @Test
    void anotherProgramsRunCanBeTriedAndNotOrdered() throws Exception {
        served.withRun()
                .publish(RunSetup.events("other", served.day, MadeUpDay.plan(served.day), Optional.empty())
                        .toArray(SpecificRecord[]::new))
                .publish(MadeUpDay.interval("other", served.day, 0, 0));
        served.trials.safe = CompletableFuture.completedFuture(false);

        JsonNode trial =
                served.post("/api/runs/other/trials", SAVE_FUEL).is(200).json();

        assertThat(trial.get("safe").asBoolean()).isFalse();
        String apply = "{'user':'desk 1','trial':'" + trial.get("id").asText() + "'}";
        assertThat(served.post("/api/runs/other/orders", apply).is(409).body()).contains("another program");
        served.post("/api/runs/other/orders/lift", LIFT).is(409);
        served.post(RUN + "/orders", apply).is(409);
        assertThat(served.control.given).isEmpty();
    }

    @Test
    void slowTrialsAreBoundedAndKeptForThoseWhoAskAgain() throws Exception {
        served.patience = new WebTimeouts(Duration.ofMillis(19_300), Duration.ofSeconds(20));
        served.withRun().publish(served.interval(0));
        served.trials.safe = new CompletableFuture<>();

        for (int n = 0; n < TrialQueue.MOST_UNFINISHED; n++) {
            assertThat(tryUntil(5 + n).is(503).body()).contains("still being worked out");
        }
        assertThat(tryUntil(12).is(503).body()).contains("under way already");
        served.get("/health").is(200);
        served.trials.safe.complete(true);

        tryUntil(4 + TrialQueue.MOST_UNFINISHED).is(200);
        assertThat(served.trials.pasts).hasSize(TrialQueue.MOST_UNFINISHED);
    }

    private Served.Answer tryUntil(int interval) throws IOException {
        return served.post(RUN + "/trials", SAVE_FUEL.replace("9", String.valueOf(interval)));
    }

    private void refused(String path, String json, String reason) throws IOException {
        assertThat(served.post(RUN + path, json).is(400).body()).contains(reason);
    }

    private static Order saveFuel(int from, int until) {
        return OrderView.order("save fuel", "G1", from, until);
    }
}
