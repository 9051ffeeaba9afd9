package org.linepack.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** An operator at a laptop when a town's only supplier is lost: 200 heat demands are cut, and so are a unit and its load. */
class AlarmFloodPageTest {
    private static final int DEMANDS = 200;

    /** The supplier, the fuel cut and the shed come with the heat. */
    private static final int ALARMS = DEMANDS + 3;

    private static final String SUPPLIER = "#alarms [data-kind=supplier-lost]";

    @TempDir
    Path scratch;

    private Browser browser;
    private Serving serving;
    private String run;

    @Test
    void aFloodIsReadFilteredAcknowledgedAndTakenBack() throws Exception {
        try (Browser opened = new Browser();
                Serving served = new Serving(scratch, town(), "--port", 0)) {
            browser = opened;
            serving = served;
            browser.driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", 1366, "height", 768, "deviceScaleFactor", 1, "mobile", false));
            String id = serving.startPaused();
            run = "/api/runs/" + id;
            serving.open(browser);
            assertThat(browser.errors()).allMatch(error -> error.contains("401"));

            theFloodSoundsOnce();
            eachAlarmIsOneLineUnderItsCause();
            onlyWhatTheFilterShowsIsAcknowledged();
            allAreAcknowledgedAndThatIsUndone();
            shelvingNeedsAReason();
            theHistoryTellsWhoDidWhat();
            undoWorksAfterTheRunToo();
            assertThat(browser.errors()).isEmpty();
        }
    }

    private void theFloodSoundsOnce() {
        browser.sees("#alarm-summary", "Nothing needs attention.");
        browser.type("#operator", Keys.chord(Keys.CONTROL, "a"), "desk 2");
        browser.type("#sound", Keys.SPACE);
        browser.until(() -> assertThat(browser.find("#sound-label").getText()).isEqualTo("Sound"));
        browser.driver.executeScript("""
                window.beeps = [];
                const start = OscillatorNode.prototype.start;
                OscillatorNode.prototype.start = function (when) {
                  beeps.push(this.frequency.value);
                  start.call(this, when);
                };""");
        browser.press("#step");
        browser.sees("#clock", "00:00");
        assertThat(script("beeps.length")).isEqualTo(0L);

        browser.press("#step");

        browser.sees("#alarm-summary", ALARMS + " active, " + ALARMS + " to acknowledge");
        assertThat(script("beeps.join()")).isEqualTo("880,880,880");
    }

    private void eachAlarmIsOneLineUnderItsCause() {
        assertThat(rows("#alarms"))
                .hasSize(ALARMS)
                .startsWith("▲ 00:05 S Supplier lost 202 effects Ack", "▲ 00:05 Load shed 20 MW Ack");
        assertThat(browser.all("#alarms .effect")).hasSize(ALARMS - 1);
        assertThat(script("[...document.querySelectorAll('#alarms li')].filter(row => row.offsetHeight > 26).length"))
                .as("rows of more than one line")
                .isEqualTo(0L);
        assertThat(
                        script(
                                "[...document.querySelectorAll('#alarms .name')].filter(n => n.scrollWidth > n.clientWidth).length"))
                .as("names that are cut off")
                .isEqualTo(0L);
        assertThat(
                        script(
                                "document.querySelector('#alarms li:nth-child(20)').getBoundingClientRect().bottom < innerHeight"))
                .as("twenty are on the screen")
                .isEqualTo(true);
        assertThat(browser.find(SUPPLIER).getText()).doesNotContain("unforeseen");

        browser.press(SUPPLIER + " .open");

        browser.sees(SUPPLIER, "Supplier S is out, in an unforeseen loss since 00:05.", "High priority, active");
    }

    private void onlyWhatTheFilterShowsIsAcknowledged() throws Exception {
        browser.type("#alarm-filter", "heat h17");
        browser.sees("#alarm-summary", "the filter hides " + (ALARMS - 11));
        browser.sees("#acknowledge-all", "Acknowledge these 11");

        browser.press("#acknowledge-all");

        browser.sees("#alarm-summary", (ALARMS - 11) + " to acknowledge");
        assertThat(acknowledged()).hasSize(11).allMatch(id -> id.startsWith("heat-cut:H17"));
        browser.type("#alarm-filter", Keys.ESCAPE);
    }

    private void allAreAcknowledgedAndThatIsUndone() throws Exception {
        browser.sees("#acknowledge-all", "Acknowledge all " + (ALARMS - 11));
        browser.press("#acknowledge-all");
        browser.sees("#alarm-summary", ALARMS + " active, 0 to acknowledge");
        assertThat(acknowledged()).hasSize(ALARMS);

        browser.press("#undo");

        browser.sees("#alarm-summary", ALARMS + " active, " + (ALARMS - 11) + " to acknowledge");
        assertThat(acknowledged()).hasSize(11);
    }

    private void shelvingNeedsAReason() {
        browser.press(SUPPLIER + " .shelve");
        browser.type("#shelve-comment", "  ", Keys.ENTER);
        assertThat(browser.find("#shelve-dialog").isDisplayed()).isTrue();

        browser.type("#shelve-comment", "crew on site", Keys.ENTER);

        browser.sees("#quiet-summary", "(1)");
        assertThat(rows("#alarms")).as("its effects stay in sight").hasSize(ALARMS - 1);
        browser.press("#undo");
        browser.sees(SUPPLIER, "202 effects");
    }

    private void theHistoryTellsWhoDidWhat() {
        browser.press("#show-history");
        browser.sees("#history-note", (ALARMS + ALARMS + (ALARMS - 11) + 2) + " changes");

        browser.type("#alarm-filter", "supplier");

        browser.until(() -> assertThat(rows("#alarm-history"))
                .map(row -> row.replace("▲ 00:05 S Supplier lost ", ""))
                .containsExactly("unshelved", "shelved", "ack. undone", "ack.", "raised"));
        browser.press("#alarm-history li:nth-child(2) .open");
        browser.sees("#alarm-history", "shelved until 01:05 (desk 2: crew on site)");
        browser.type("#alarm-filter", Keys.ESCAPE);
        browser.press("#show-history");
    }

    private void undoWorksAfterTheRunToo() throws Exception {
        serving.post(run + "/stop", "{}");
        browser.sees("#alarm-summary", "0 active, " + (ALARMS - 11) + " to acknowledge");
        browser.press("#acknowledge-all");
        browser.sees("#alarm-summary", "Nothing needs attention.");

        browser.press("#undo");

        browser.sees("#alarm-summary", "0 active, " + (ALARMS - 11) + " to acknowledge");
    }

    private List<String> acknowledged() throws IOException, InterruptedException {
        return serving.get(run + "/alarms")
                .valueStream()
                .filter(alarm -> alarm.get("acknowledged").asBoolean()
                        && alarm.get("user").asText().equals("desk 2"))
                .map(alarm -> alarm.get("id"))
                .map(JsonNode::asText)
                .toList();
    }

    /** A list's lines as they read, in one call to the browser. */
    private List<String> rows(String list) {
        return script("[...document.querySelectorAll('" + list
                        + " .line')].map(line => line.innerText.replace(/\\s+/g, ' ').trim()).join('\\n')")
                .toString()
                .lines()
                .toList();
    }

    private Object script(String expression) {
        return Objects.requireNonNull(browser.driver.executeScript("return " + expression));
    }

    /** The pipe holds gas for a few seconds, so all is cut in the interval in which the supplier is lost. */
    private Path town() throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("town"));
        Files.writeString(
                folder.resolve("actual.csv"),
                "time,S.on\n2024-01-01T00:00,1\n2024-01-01T00:05,0\n2024-01-01T01:00,0\n");
        String demands = IntStream.rangeClosed(1, DEMANDS)
                .mapToObj(n -> "    H" + n + ": {junction: town, kgPerS: 0.05}\n")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("case.yaml"), """
                format: 1
                name: town
                start: 2024-01-01T00:00
                intervals: 6
                actual: actual.csv
                alarms:
                  fuel-cut-expected: {enabled: false}
                power:
                  loads: {1: 20}
                  units:
                    G1: {bus: 1, minMw: 0, maxMw: 50, cost: {linear: 40}, junction: town, fuelKgPerMwh: 180}
                gas:
                  junctions:
                    gate: {minBar: 30, maxBar: 32}
                    town: {minBar: 30, maxBar: 32}
                  pipes:
                    main: {from: gate, to: town, lengthKm: 1, diameterM: 0.4, friction: 0.011}
                  suppliers:
                    S: {junction: gate, maxKgPerS: 20, price: 0.2}
                  demands:
                """ + demands);
        return folder;
    }
}
