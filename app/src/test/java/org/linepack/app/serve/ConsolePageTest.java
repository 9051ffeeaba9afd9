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
import java.util.Map;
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
import org.openqa.selenium.Point;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

/** An operator at the page of a real {@code serve}. Only the test of the diagrams uses the mouse. */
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

        browser.press(".alarm[data-kind=unit-trip] .open");
        browser.press(".alarm[data-kind=unit-trip] .shelve");
        browser.type("#shelve-comment", "known", Keys.ENTER);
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
        browser.press("#grid .as-table");
        browser.sees("#grid table", "Bus " + name);
        assertThat(browser.all("img")).isEmpty();
        assertThat(browser.find("#pause").isDisplayed()).isFalse();

        browser.driver.get(folder.resolve("results/report.html").toUri().toString());
        browser.sees(".legend", name);
        assertThat(browser.all("img")).isEmpty();
        assertThat(browser.all("canvas")).hasSameSizeAs(browser.all("figure:not(.table, :has(#networks))"));
    }

    @Test
    void awardsDevicesAndContractsAreShownAndTheReportIsSaved() throws Exception {
        Path results = show(BadHour.write(scratch.resolve("bad-hour")));

        browser.sees("[data-subject=Contracts]", "◆ 1 curtailed");
        browser.press("[data-subject=Contracts]");
        browser.sees("#panels table", "Interruptible gas for Dual. It is curtailed to 20%.");
        browser.press("[data-subject^=Units]");
        browser.sees("#panels table", "◆ Dual on backup", "Peaker off", "Store");
        browser.press("[data-subject=Awards]");
        assertThat(Files.readAllLines(results.resolve("firm.csv")).stream()
                        .filter(line -> line.startsWith("2024-01-01T01:00"))
                        .map(line -> line.split(",", -1))
                        .filter(cells -> Double.parseDouble(cells[3]) > 1))
                .isNotEmpty()
                .allSatisfy(cells -> browser.until(
                        () -> assertThat(browser.find("#panels table").getText())
                                .containsPattern(String.format(
                                        Locale.ROOT,
                                        "%s %s %.1f \\S+ %.1f",
                                        cells[1],
                                        cells[2],
                                        Double.parseDouble(cells[3]),
                                        Double.parseDouble(cells[4])))));

        Path saved = scratch.resolve("saved");
        browser.driver.executeCdpCommand(
                "Page.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", saved.toString()));
        browser.press("#report");
        browser.until(() -> assertThat(saved.resolve("report.html"))
                .exists()
                .hasSameTextualContentAs(results.resolve("report.html")));
    }

    @Test
    void aLargeDiagramZoomsPansAndIsSearchedByKeyboardAndMouse() throws Exception {
        show(mesh(12, 10));
        DiagramProbe grid = new DiagramProbe(browser, "#grid");
        double wholePx = grid.distancePx(0, 119);
        assertThat(browser.all("#grid .labels text")).hasSizeGreaterThan(100);
        assertThat(grid.overlappingLabels()).isEmpty();

        grid.canvas().sendKeys("+");
        assertThat(grid.distancePx(0, 119)).isCloseTo(1.5 * wholePx, within(3.0));
        Point before = grid.offCentre(0);
        grid.canvas().sendKeys(Keys.ARROW_LEFT);
        assertThat(grid.offCentre(0).x - before.x).isCloseTo(60, within(1));
        grid.canvas().sendKeys("0");
        assertThat(grid.distancePx(0, 119)).isCloseTo(wholePx, within(2.0));

        new Actions(browser.driver)
                .scrollFromOrigin(ScrollOrigin.fromElement(grid.canvas()), 0, -500)
                .perform();
        browser.until(() -> assertThat(grid.distancePx(0, 119)).isCloseTo(2 * wholePx, within(4.0)));
        before = grid.offCentre(0);
        new Actions(browser.driver).dragAndDropBy(grid.canvas(), -40, 0).perform();
        assertThat(grid.offCentre(0).x - before.x).isCloseTo(-40, within(1));
        browser.find("#grid [data-key='0']").click();
        grid.node(5).click();
        browser.sees("#grid .key", "Bus 5: no generation");

        grid.canvas().sendKeys("/");
        new Actions(browser.driver).sendKeys("hydro", Keys.ENTER).perform();
        browser.sees("#found", "1 of 2");
        browser.sees("#grid .labels .chosen", "Bus 65", "Hydro1");
        assertThat(Math.hypot(grid.offCentre(65).x, grid.offCentre(65).y)).isLessThan(3);
        assertThat(grid.distancePx(0, 119)).isGreaterThan(1.2 * wholePx);
        assertThat(grid.overlappingLabels()).isEmpty();
        browser.press("#find");
        browser.sees("#grid .key", "Bus 0: Hydro2");
        browser.type("#find", "x", Keys.ENTER);
        browser.sees("#found", "No match");

        int heightPx = grid.canvas().getSize().height;
        browser.press("#grid .enlarge");
        assertThat(grid.canvas().getSize().height).isGreaterThan(heightPx * 3 / 2);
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

    /** Runs a case on the console's broker, opens that run, and returns the folder of its results. */
    private static Path show(Path folder) throws IOException {
        Path results = folder.resolve("results");
        String run = folder.getFileName().toString();
        CliRun.of("run", folder, "--kafka", serving.kafka(), "--run-id", run, "--out", results)
                .exits(0);
        browser.driver.get(serving.address().resolve("/?" + run + "#run=" + run).toString());
        List<String> balance = Files.readAllLines(results.resolve("balance.csv"));
        browser.sees("#clock", balance.get(balance.size() - 1).substring(11, 16));
        return results;
    }

    /** A grid whose buses are numbered from 0, row by row. */
    private static Path mesh(int columns, int rows) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (int bus = 0; bus < columns * rows; bus++) {
            if (bus % columns > 0) {
                lines.append("    H%s: {from: %s, to: %s, reactance: 0.1}\n".formatted(bus, bus - 1, bus));
            }
            if (bus >= columns) {
                lines.append("    V%s: {from: %s, to: %s, reactance: 0.1}\n".formatted(bus, bus - columns, bus));
            }
        }
        Path folder = Files.createDirectory(scratch.resolve("mesh"));
        Files.writeString(folder.resolve("case.yaml"), """
                format: 1
                name: mesh
                start: 2024-01-01T00:00
                intervals: 2
                power:
                  loads: {0: 50}
                  units:
                    Hydro1: {bus: 65, minMw: 0, maxMw: 100, cost: {linear: 20}}
                    Hydro2: {bus: 0, minMw: 0, maxMw: 100, cost: {linear: 30}}
                  lines:
                """ + lines);
        return folder;
    }

    /** An element's text, even inside the closed fold. */
    private static String content(String selector) {
        return browser.find(selector).getDomProperty("textContent");
    }

    private static String shownRun() {
        return browser.find("#runs").getDomProperty("value");
    }
}
