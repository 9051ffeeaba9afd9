package org.linepack.console.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.linepack.events.IntervalResult;
import org.linepack.events.Outcome;
import org.linepack.events.Pacing;
import org.linepack.events.RunEnded;
import org.linepack.events.RunStarted;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.ShortfallCause;
import org.linepack.model.testing.TestAwards;
import org.linepack.report.testing.MadeUpDay;
import org.linepack.schemas.RunSetup;

class QueryRoutesTest extends ServedTest {
    @Test
    void aStreamTellsThePastAndThenThePresent() throws Exception {
        served.withRun().publish(served.interval(0));
        try (Followed stream = new Followed(served, RUN + "/events", Map.of())) {
            assertThat(stream.next("setup").get("units").toString())
                    .isEqualTo("[{\"id\":\"G1\",\"bus\":1,\"junction\":0,\"committed\":false,\"tankMwh\":null},"
                            + "{\"id\":\"Coal\",\"bus\":0,\"junction\":null,\"committed\":false,\"tankMwh\":null}]");
            assertThat(stream.next("interval").get("interval").asInt()).isZero();

            served.publish(served.interval(0), served.interval(1));
            assertThat(stream.next("interval").get("interval").asInt()).isEqualTo(1);
            served.publish(Served.alarm(Served.ALARM, 2));
            assertThat(stream.next("alarm").get("revision").asInt()).isEqualTo(2);
        }
        await().untilAsserted(() -> assertThat(served.get("/metrics").body()).contains("linepack_console_clients 0.0"));
    }

    @Test
    void aClientThatComesBackMissesNothingAndGetsNothingTwice() throws Exception {
        served.withRun().publish(served.interval(0), served.interval(1), served.interval(2));

        try (Followed browser = new Followed(served, RUN + "/events?from=0", Map.of("Last-Event-ID", "1"));
                Followed script = new Followed(served, RUN + "/events?from=1", Map.of())) {
            assertThat(browser.next("interval").get("interval").asInt()).isEqualTo(2);
            assertThat(script.next("interval").get("interval").asInt()).isEqualTo(1);
        }
        assertThat(served.get(RUN + "/intervals?from=1").json().findValuesAsText("interval"))
                .containsExactly("1", "2");
        assertThat(served.get(RUN + "/intervals?from=9").body()).isEqualTo("[]");
    }

    @Test
    void aQuietStreamStillSpeaks() throws Exception {
        served.patience = new WebTimeouts(Duration.ofMillis(50), Duration.ofSeconds(20));
        served.withRun().publish(new Pacing("run1", 60.0, true, List.of()));

        try (Followed stream = new Followed(served, RUN + "/events", Map.of())) {
            assertThat(List.of(stream.next("run"), stream.next("run"), stream.next("run")))
                    .allMatch(run -> run.get("state").asText().equals("paused"));
        }
    }

    @Test
    void whatWasOnTheLogIsServedFromTheStartInWhateverOrderItCame() throws Exception {
        List<SpecificRecord> events =
                new ArrayList<>(RunSetup.events("run1", served.day, MadeUpDay.plan(served.day), Optional.empty()));
        IntStream.range(0, 12).mapToObj(served::interval).forEach(events::add);
        events.addAll(List.of(
                Served.alarm(Served.ALARM, 1),
                Served.alarm(Served.ALARM, 2),
                new RunEnded("run1", Outcome.FINISHED, "")));
        events.addAll(List.copyOf(events));
        Collections.shuffle(events, new Random(1));
        served.log.publish(events).join();
        served.start();

        assertThat(served.get(RUN).json().get("state").asText()).isEqualTo("finished");
        assertThat(served.get(RUN + "/intervals").json()).hasSize(12);
        assertThat(served.get(RUN + "/alarms").json().findValuesAsText("revision"))
                .containsExactly("2");
        assertThat(served.get(RUN + "/report.html").is(200).body()).isEqualTo(served.report.join());
        assertThat(served.get(RUN + "/awards").is(409).body()).contains("no test of this run's awards");
    }

    @Test
    void aReportThatTakesLongIsThereOnALaterTry() throws Exception {
        served.report = new CompletableFuture<>();
        served.patience = new WebTimeouts(Duration.ofMillis(19_500), Duration.ofSeconds(20));
        served.withRun()
                .publish(IntStream.range(0, 12).mapToObj(served::interval).toArray(SpecificRecord[]::new));
        served.publish(new RunEnded("run1", Outcome.FINISHED, ""));

        assertThat(served.get(RUN + "/report.html").is(503).body()).contains("still being written");
        served.report.complete("<p>Late</p>");
        assertThat(served.get(RUN + "/report.html").is(200).body()).isEqualTo("<p>Late</p>");
    }

    @Test
    void whatIsFirmIsTheLeastOfTheHourAndTheShortestAwardSaysWhy() throws Exception {
        served.awards = new Deliverability(IntStream.range(0, 12)
                .mapToObj(t -> switch (t) {
                    case 3 -> TestAwards.limited(t, 0, Direction.UP, 10, 7, "line L1");
                    case 4 ->
                        TestAwards.caused(
                                TestAwards.limited(t, 0, Direction.UP, 10, 1, "junction b"),
                                ShortfallCause.Kind.SET_POINT,
                                "supplier S1");
                    default -> new Deliverability.Award(t, 0, Direction.UP, 10, 10, "", 10);
                })
                .toList());
        JsonNode awards = served.withRun().get(RUN + "/awards").is(200).json();

        assertThat(awards.at("/up/awardMw")).hasSize(12).allMatch(mw -> mw.asDouble() == 10);
        assertThat(awards.at("/up/deliverableMw/3").asDouble()).isEqualTo(7);
        assertThat(awards.at("/up/firmMw")).hasSize(12).allMatch(mw -> mw.asDouble() == 1);
        assertThat(awards.at("/down/awardMw")).hasSize(12).allMatch(mw -> mw.asDouble() == 0);
        assertThat(awards.get("holdings"))
                .singleElement()
                .satisfies(held -> assertThat(held.toString())
                        .contains("\"unit\":\"G1\"", "\"deliverableMw\":9.0", "junction b", "set point"));
        try (Followed stream = new Followed(served, RUN + "/events", Map.of())) {
            assertThat(stream.next("awards")).isEqualTo(awards);
        }
    }

    @Test
    void aRunIsNotFinishedUntilItsResultsAreIn() throws Exception {
        served.withRun().publish(new RunEnded("run1", Outcome.FINISHED, ""));

        assertThat(served.get(RUN).json().get("state").asText()).isEqualTo("running");
        served.get(RUN + "/report.html").is(409);
    }

    @Test
    void anOutageAndALineWithoutALimitAreTold() throws Exception {
        IntervalResult result = MadeUpDay.interval("run1", served.day, 0, 0);
        result.put("measured", Map.of("S1.on", 0.0, "b.minBar", 35.0));
        result.getPower().put("trippedUnits", List.of(0));
        result.getPower().put("lineLimitMw", List.of(Double.POSITIVE_INFINITY));
        JsonNode told =
                served.withRun().publish(result).get(RUN + "/intervals").json().get(0);

        assertThat(told.get("out").findValuesAsText("id")).containsExactly("G1", "S1");
        assertThat(told.get("lineLimitMw").toString()).isEqualTo("[null]");
        assertThat(told.get("minBar").toString()).isEqualTo("[35.0,30.0]");
    }

    @Test
    void onlyTheNewestRunsAreKeptAndFewStayOpen() throws Exception {
        served.start();
        Plan plan = MadeUpDay.plan(served.day);
        for (int n = 0; n < RunIndex.MOST_KEPT + 20; n++) {
            List<SpecificRecord> events = new ArrayList<>(RunSetup.events("r" + n, served.day, plan, Optional.empty()));
            ((RunStarted) events.get(0))
                    .put("startedAt", Instant.ofEpochSecond(n).toString());
            events.add(new RunEnded("r" + n, Outcome.CANCELLED, ""));
            served.log.publish(events).join();
        }
        List<String> ids = served.publish().get("/api/runs").json().get("runs").findValuesAsText("id");
        for (String id : ids.subList(0, 20)) {
            served.get("/api/runs/" + id + "/setup").is(200);
        }

        assertThat(ids).hasSize(RunIndex.MOST_KEPT).startsWith("r219").endsWith("r20");
        await().untilAsserted(() -> assertThat(served.log.followers).hasSizeLessThan(10));
    }

    @Test
    void metricsAndHealthFollowTheState() throws Exception {
        served.withRun().publish(MadeUpDay.interval("run1", served.day, 0, 24));

        assertThat(served.get("/metrics").body())
                .contains(
                        "linepack_runs{state=\"running\"} 1.0",
                        "linepack_alarms_active{kind=\"fuel-cut\"} 1.0",
                        "linepack_run_shed_megawatts{run=\"run1\"} 24.0",
                        "linepack_run_lowest_pressure_bar{run=\"run1\"} 30.0");
        assertThat(served.publish(new RunEnded("run1", Outcome.FAILED, "why"))
                        .get("/metrics")
                        .body())
                .doesNotContain("run1");
        served.get("/health").is(200);
        served.healthy.set(false);
        served.get("/health").is(503);
    }
}
