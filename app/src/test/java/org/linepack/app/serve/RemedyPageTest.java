package org.linepack.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** An operator tries a warning's remedy in the page of a real {@code serve}, applies it, and lifts it later. */
class RemedyPageTest {
    private static final String USER = "<i>desk 3</i>";

    /** 17:45, before the order would end by itself. */
    private static final int LIFT_AT = 33;

    @Test
    void aRemedyIsTriedAppliedAndLifted(@TempDir Path scratch) throws Exception {
        Path out = scratch.resolve("out");
        try (Browser browser = new Browser();
                Serving serving = new Serving(scratch, ShortEvening.with("--port", 0, "--out", out))) {
            String run = serving.startPaused();
            String path = "/api/runs/" + run;
            ShortEvening.stepTo(serving, run, ShortEvening.UNTIL_WARNED - 1);
            // At this speed the run is under way, and its next interval is at most the one that warns.
            serving.post(path + "/speed", "{\"speed\":1}");
            serving.post(path + "/resume", "");
            serving.open(browser);
            assertThat(browser.errors()).allMatch(error -> error.contains("401"));
            browser.sees("#state", "Running");

            browser.press("#remedy-try");
            browser.sees("#trial-start", "Paused");
            browser.press("#trial-close");
            browser.sees("#state", "Running");
            serving.post(path + "/pause", "");
            ShortEvening.stepTo(serving, run, ShortEvening.UNTIL_WARNED);
            browser.sees("#state", "Paused");
            browser.sees("#remedy", "Chance of a fuel cut", "at once: switch G1 to backup fuel", "costs $");

            tryTheRemedyAndOthers(browser);
            serving.post(path + "/step", "");
            browser.sees("#trial-cautions", "The run has moved on to 17:10");
            browser.sees("#trial-apply", "Apply anyway");
            browser.press("#trial-again");
            browser.sees("#trial-effect", "As tested at 17:10");
            assertThat(browser.find("#trial-cautions").getText()).isEmpty();
            browser.type("#remedy-operator", Keys.chord(Keys.CONTROL, "a"), USER);
            browser.press("#trial-apply");
            browser.sees("#standing-orders", "Switch G1 to backup fuel", "begins 17:15", USER);

            ShortEvening.stepTo(serving, run, LIFT_AT);
            browser.sees("#standing-orders", "since 17:15");
            browser.press("#standing-orders button");
            browser.sees("#standing-orders", "lifted from");
            serving.post(path + "/speed", "{\"speed\":null}");
            browser.press("#pause");
            browser.sees("#state", "Finished");

            Path summary = out.resolve(run).resolve("summary.json");
            browser.until(() -> assertThat(summary).exists());
            assertThat(new ObjectMapper()
                            .readTree(summary.toFile())
                            .at("/replay/shedMwh")
                            .asDouble(Double.NaN))
                    .isLessThan(ShortEvening.MOST_SHED_AFTER_REMEDY_MWH);
            assertThat(Files.readAllLines(summary.resolveSibling("actions.csv")))
                    .filteredOn(row -> row.endsWith(USER))
                    .satisfiesExactly(
                            order -> assertThat(order).contains("T17:15", ",switch fuel,G1,", "As tested at 17:10"),
                            lift -> assertThat(lift).contains("T17:45", ",lift: switch fuel,G1,"));
            assertThat(browser.errors()).isEmpty();
        }
    }

    /** It leaves the dialog open, with the remedy's order alone ticked. */
    private static void tryTheRemedyAndOthers(Browser browser) {
        browser.press("#remedy-try");
        browser.sees("#trial-effect", "As tested at 17:05");
        String effect = browser.find("#trial-effect").getText();
        browser.sees("#futures", "Load shed", "Pressure", "Output", "With the orders", "Without");
        assertThat(browser.all("#futures canvas")).hasSize(4);
        Matcher shed = Pattern.compile("([\\d.]+) MWh with, ([\\d.]+) without")
                .matcher(browser.find("#futures .reading").getText());
        assertThat(shed.matches()).isTrue();
        assertThat(Double.parseDouble(shed.group(1))).isLessThan(Double.parseDouble(shed.group(2)) / 2);

        browser.type("#trial-orders input", Keys.SPACE);
        browser.sees("#trial-effect", "Add or tick an order");
        assertThat(browser.find("#trial-apply").isEnabled()).isFalse();
        browser.type("#order-to-add", "Move output from G1");
        browser.press("#order-form button");
        browser.sees("#trial-effect", "As tested at 17:05");
        browser.sees("#trial-orders", "Move output from G1 to other units", "until 20:10");
        assertThat(browser.find("#trial-effect").getText()).isNotEqualTo(effect);

        browser.type("#trial-orders li:first-child input", Keys.SPACE);
        browser.type("#trial-orders li:last-child input", Keys.SPACE);
        browser.sees("#trial-effect", effect);
    }
}
