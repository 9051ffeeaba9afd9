package org.linepack.console.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmsClosed;

class WebhookTest {
    private final Listener listener = new Listener();
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final AlarmFeeds feeds = new AlarmFeeds(notes::add);
    private final AlarmChanged cut = Change.raised("day", "G\"1</b>");

    @AfterEach
    void stop() {
        feeds.close();
        listener.close();
    }

    @Test
    void newFiguresAreStateButNoChangeAndAnUndoRevivesNoRun() {
        AlarmOutbox outbox = new AlarmOutbox();
        AlarmChanged raised = Change.raised("day", "G1");
        AlarmChanged refreshed = Change.next(raised, "refreshed", "value", 64.8);
        outbox.add(raised);
        outbox.add(refreshed);

        assertThat(outbox.batch().changes()).containsExactly(raised);
        assertThat(outbox.batch().current()).containsExactly(refreshed);

        outbox.closeRun("day");
        outbox.add(Change.next(refreshed, "unacknowledged", "active", false));

        assertThat(outbox.batch().current()).isEmpty();
    }

    @Test
    void everyChangeArrivesOnceInOrderAndMarkedAsSimulated() {
        feeds.webhook(listener.address()).start();

        List.of(cut, Change.cleared(cut), new AlarmsClosed("day")).forEach(feeds::accept);
        feeds.close();

        assertThat(listener.bodies).allMatch(body -> body.get("simulated").asBoolean());
        assertThat(listener.bodies.stream().flatMap(body -> body.get("changes").valueStream()))
                .map(change -> change.get("element").asText() + " "
                        + change.get("state").asText())
                .containsExactly("G\"1</b> active", "G\"1</b> cleared");
        assertThat(listener.last().get("current")).isEmpty();
        assertThat(notes).isEmpty();
    }

    @Test
    void aReceiverThatWasDownGetsTheCurrentStateAndTheLatestChanges() {
        listener.status = 503;
        feeds.webhook(listener.address()).start();
        feeds.accept(cut);
        AlarmChanged other = Change.raised("day", "G2");
        for (int i = 0; i < 3 * AlarmOutbox.MOST_CHANGES; i++) {
            other = Change.next(other, "updated", "value", 1.0 * i);
            feeds.accept(other);
        }
        await().until(() -> listener.requests.get() >= 2);

        listener.status = 200;
        await().until(() -> notes.size() == 2);

        JsonNode body = listener.last();
        assertThat(body.get("changes")).hasSize(AlarmOutbox.MOST_CHANGES);
        assertThat(body.get("current").findValuesAsText("revision")).containsExactly("1", "3001");
        assertThat(notes.get(0)).contains("HTTP status 503");
        assertThat(notes.get(1)).contains("is back");
    }

    @Test
    void aReceiverThatHangsHoldsUpNeitherTheRunNorAnotherReceiver() {
        try (Listener stuck = new Listener()) {
            stuck.hangs = true;
            feeds.webhook(stuck.address()).webhook(listener.address()).start();
            feeds.accept(cut);
            await().until(() -> stuck.requests.get() == 1);
            stuck.hangs = false;

            feeds.accept(Change.cleared(cut));

            await().until(() -> listener.bodies.toString().contains("cleared"));
            await().atMost(Duration.ofSeconds(30)).until(() -> notes.size() == 2);
            assertThat(notes.get(0)).contains("did not answer within 5 s");
            assertThat(stuck.last().get("changes").findValuesAsText("state")).containsExactly("active", "cleared");
        }
    }

    @Test
    void ofWhatCameBeforeTheStartOnlyTheStandingAlarmsAreSent() {
        feeds.webhook(listener.address());
        AlarmChanged old = Change.raised("yesterday", "G1");
        List.of(old, new AlarmsClosed("yesterday"), Change.acknowledged(Change.cleared(old)), cut)
                .forEach(feeds::accept);

        feeds.start();

        await().until(() -> !listener.bodies.isEmpty());
        assertThat(listener.last().get("changes")).isEmpty();
        assertThat(listener.last().get("current").findValuesAsText("run")).containsExactly("day");
    }

    @Test
    void aPasswordIsSentAsBasicAuthenticationAndNeverShown() {
        listener.status = 401;
        feeds.webhook(URI.create(listener.address().toString().replace("//", "//desk:s3cret@") + "?token=t0ken"))
                .start();

        feeds.accept(cut);
        feeds.close();

        assertThat(listener.authorization).isEqualTo("Basic ZGVzazpzM2NyZXQ=");
        assertThat(notes).hasSize(2).noneMatch(note -> note.contains("s3cret") || note.contains("t0ken"));
    }
}
