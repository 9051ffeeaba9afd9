package org.linepack.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.CliRun;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.ShortfallCause;
import org.linepack.model.testing.TestAwards;
import org.linepack.model.testing.TestCase;
import org.linepack.model.testing.TestFiles;
import org.linepack.report.Report;
import org.openqa.selenium.Keys;

/** An operator at the page of a real {@code serve}, using nothing but the keyboard. */
class ConsolePageTest {
    private static final String WARNING = ".alarm[data-kind=fuel-cut-expected]";

    @TempDir
    static Path scratch;

    private static Browser browser;
    private static Serving serving;

    @BeforeAll
    static void serve() throws IOException {
        browser = new Browser();
        serving = new Serving(
                scratch, TestFiles.project("examples/six-bus"), "--port", 0, "--out", scratch.resolve("out"));
        serving.open(browser);
        assertThat(browser.errors()).allMatch(error -> error.contains("401"));
    }

    @AfterEach
    void nothingWentWrongInThePage() {
        assertThat(browser.errors()).isEmpty();
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(browser).ifPresent(Browser::close);
        Optional.ofNullable(serving).ifPresent(Serving::close);
    }

    @Test
    void anAlarmArrivesIsAcknowledgedAndStaysSoAfterAReload() throws Exception {
        browser.driver.get(serving.address().toString());
        browser.press("#start");
        browser.sees("#state", "Running");
        browser.type("#speed", Keys.END);

        browser.sees(WARNING, "Fuel cut expected", "G1");
        assertThat(browser.find(WARNING).getText()).doesNotContain("acknowledged");
        browser.type("#operator", Keys.chord(Keys.CONTROL, "a"), "desk 2");
        browser.press(WARNING + " .acknowledge");
        browser.until(() -> assertThat(content(WARNING)).contains("acknowledged"));
        browser.driver.navigate().refresh();

        browser.until(() -> assertThat(content(WARNING)).contains("acknowledged", "desk 2"));
        browser.sees("#state", "Finished");
        browser.sees("#clock", "23:55");
        Path summary = scratch.resolve("out").resolve(shownRun()).resolve("summary.json");
        browser.until(() -> assertThat(summary).exists());
        double shedMwh = new ObjectMapper()
                .readTree(summary.toFile())
                .at("/replay/shedMwh")
                .asDouble();
        assertThat(shedMwh).isCloseTo(125.9, within(10.0));
        browser.sees("#charts", String.format(Locale.ROOT, "%.1f MWh so far", shedMwh));

        browser.type("#moment", Keys.HOME, Keys.ARROW_RIGHT);
        browser.sees(".clock", "00:05", "looking back");
    }

    @Test
    void aPausedRunStepsAndShowsWhatAnInjectionDoes() throws Exception {
        String run = serving.startPaused();
        browser.driver.get(serving.address().resolve("/?again#run=" + run).toString());
        browser.sees("#state", "Paused");
        browser.press("#step");
        browser.sees("#clock", "00:00");

        browser.press("#inject");
        browser.type("#outage", "unit G2");
        browser.press("#outage-form button");
        browser.sees("#injected", "unit G2 out from 00:05");
        browser.press("#inject");
        browser.press("#wind-form button");
        browser.sees("#injected", "W1 at 50% from 00:05");
        browser.press("#step");

        browser.sees("#clock", "00:05");
        browser.sees("#grid", "G2 out");
        JsonNode intervals = serving.get("/api/runs/" + run + "/intervals");
        assertThat(intervals.at("/1/unitMw/1").asDouble()).isZero();
        assertThat(intervals.at("/1/availableMw/0").asDouble()
                        / intervals.at("/0/availableMw/0").asDouble())
                .isCloseTo(0.5, within(0.05));

        browser.press(".alarm[data-kind=unit-trip] .shelve");
        browser.press("#shelve-minutes");
        browser.until(() -> assertThat(content("#quiet-alarms")).contains("shelved until 01:05"));
        browser.press("#stop");
        browser.press("#stop-dialog [value=yes]");
        browser.sees("#state", "Stopped");
    }

    @Test
    void namesStayTextInTheConsoleAndInTheReport() throws Exception {
        String name = "<img src=x>";
        Path folder = Files.createDirectory(scratch.resolve("marked-up"));
        Files.writeString(
                folder.resolve("actual.csv"),
                "time,%s.on\n2024-01-01T00:00,1\n2024-01-01T00:10,0\n2024-01-01T01:00,0\n".formatted(name));
        Files.writeString(folder.resolve("case.yaml"), """
                format: 1
                name: NAME
                start: 2024-01-01T00:00
                intervals: 6
                actual: actual.csv
                power:
                  loads: {NAME: 50}
                  units:
                    NAME: {bus: NAME, minMw: 0, maxMw: 100, cost: {linear: 20}}
                """.replace("NAME", '"' + name + '"'));
        CliRun.of("run", folder, "--kafka", serving.kafka(), "--out", folder.resolve("results"))
                .exits(0);
        assertThat(Files.readAllLines(folder.resolve("results/alarms.csv")))
                .as("the alarms of a run that joins the console's broker")
                .hasSizeGreaterThan(1)
                .doesNotHaveDuplicates();

        browser.driver.get(serving.address().toString());
        browser.sees("#runs", name);
        browser.sees("#grid", name + " out");
        browser.sees("#alarms", name);
        browser.press("#grid button");
        browser.sees("#grid table", "Bus " + name);
        assertThat(browser.all("img")).isEmpty();
        assertThat(browser.find("#pause").isDisplayed()).isFalse();

        browser.driver.get(folder.resolve("results/report.html").toUri().toString());
        browser.sees(".legend", name);
        assertThat(browser.all("img")).isEmpty();
        assertThat(browser.all("canvas")).hasSameSizeAs(browser.all("figure:not(.table, :has(#networks))"));
    }

    @Test
    void theReportMarksWhatBindsInTheEpisodeThatIsChosen() throws IOException {
        String name = "<img src=x>";
        Case day = TestCase.intervals(12)
                .load("1", 100)
                .line("L1", "1", "2", 0.1, 100)
                .unit(name, "2", 150, 40)
                .gasFired("b", 180)
                .supplier("S1", "a")
                .pipe("ab", "a", "b", 30, 0.3)
                .build();
        Deliverability tested = new Deliverability(List.of(
                TestAwards.caused(
                        TestAwards.limited(1, 0, Direction.UP, 10, 2, "junction b"),
                        ShortfallCause.Kind.SET_POINT,
                        "supplier S1"),
                TestAwards.limited(2, 0, Direction.DOWN, 10, 5, "line L1")));
        Path report = Files.writeString(
                scratch.resolve("awards.html"),
                Report.of(day).deliverability(tested).html());

        browser.driver.get(report.toUri().toString());
        browser.sees("#networks", "▲ Line L1", "▲ Junction b", "◆ Supplier S1: set point", "● " + name);
        browser.press(".views button:last-child");

        browser.sees("#networks", "▲ Line L1", "nothing binds");
        assertThat(browser.find("#networks").getText()).doesNotContain("Supplier S1");
        assertThat(browser.all("#firm canvas")).hasSize(2);
        assertThat(browser.all("img")).isEmpty();
    }

    /** An element's text, even inside the closed fold. */
    private static String content(String selector) {
        return browser.find(selector).getDomProperty("textContent");
    }

    private static String shownRun() {
        return browser.find("#runs").getDomProperty("value");
    }
}
