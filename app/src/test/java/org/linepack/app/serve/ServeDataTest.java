package org.linepack.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.CliRun;
import org.linepack.model.testing.TestFiles;

@Tag("large")
class ServeDataTest {
    @Test
    void aRunOutlivesItsProcessAndThePageCatchesUp(@TempDir Path scratch) throws Exception {
        Path data = scratch.resolve("data");
        Path sixBus = TestFiles.project("examples/six-bus");
        try (Browser browser = new Browser();
                Serving first = new Serving(scratch, sixBus, "--port", 0, "--data", data)) {
            assertThat(CliRun.of("serve", "--port", 0, "--data", data).exits(2).err())
                    .contains(data.toString());
            String undisturbed = "/api/runs/" + first.startPaused();
            first.post(undisturbed + "/speed", "{\"speed\":null}");
            first.post(undisturbed + "/resume", "");
            await().atMost(Serving.PATIENCE)
                    .until(() -> first.get(undisturbed).get("state").asText().equals("finished"));
            first.post(undisturbed + "/alarms/fuel-cut:G1/acknowledge", "{\"user\":\"desk 1\"}");
            String run = "/api/runs/" + first.startPaused();
            first.open(browser);
            first.post(run + "/speed", "{\"speed\":6000}");
            first.post(run + "/resume", "");
            await().atMost(Serving.PATIENCE)
                    .until(() -> first.get(run).get("intervalsDone").asInt() > 20);

            first.kill();
            browser.sees("#offline", "No connection");
            assertThat(browser.find("#clock").getText()).isLessThan("23:55");

            try (Serving second = new Serving(scratch, "--port", first.address().getPort(), "--data", data)) {
                browser.sees("#state", "Finished");
                browser.sees("#clock", "23:55");
                browser.sees("#charts", "MWh so far");
                browser.until(
                        () -> assertThat(browser.find("#offline").isDisplayed()).isFalse());
                assertThat(second.get(run + "/intervals"))
                        .hasSize(288)
                        .isEqualTo(second.get(undisturbed + "/intervals"));
                assertThat(second.get(undisturbed + "/alarms"))
                        .filteredOn(alarm -> alarm.get("acknowledged").asBoolean()
                                && !alarm.get("user").asText().isEmpty())
                        .extracting(alarm -> alarm.get("id").asText() + " "
                                + alarm.get("user").asText())
                        .containsExactly("fuel-cut:G1 desk 1");
            }
        }
    }
}
