package org.linepack.console.feed;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Carries an outbox to its receiver, and keeps trying while the receiver is down. */
final class AlarmCourier implements Runnable {
    private static final Duration FIRST_RETRY = Duration.ofMillis(250);
    private static final Duration LONGEST_RETRY = Duration.ofSeconds(5);

    final AlarmOutbox outbox = new AlarmOutbox();
    final AlarmReceiver receiver;

    private final Consumer<String> notes;
    private boolean down;

    AlarmCourier(AlarmReceiver receiver, Consumer<String> notes) {
        this.receiver = receiver;
        this.notes = notes;
    }

    @Override
    public void run() {
        try {
            Duration retry = FIRST_RETRY;
            while (!outbox.isClosing()) {
                if (deliver()) {
                    retry = FIRST_RETRY;
                    outbox.await(receiver.period(), true);
                } else {
                    outbox.await(retry, false);
                    retry = Collections.min(List.of(retry.multipliedBy(2), LONGEST_RETRY));
                }
            }
            if (!deliver()) {
                notes.accept(receiver.name() + " did not get the last alarms");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            receiver.close();
        }
    }

    /** Tells the user when the receiver goes and when it returns, and not at each try. */
    private boolean deliver() throws InterruptedException {
        AlarmOutbox.Batch batch = outbox.batch();
        try {
            receiver.deliver(batch.changes(), batch.current());
        } catch (IOException | RuntimeException e) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            if (!down) {
                notes.accept(receiver.name() + " is not getting alarms: " + e.getMessage() + "; still trying");
            }
            down = true;
            return false;
        }
        outbox.delivered(batch);
        if (down) {
            notes.accept(receiver.name() + " is back, and has the current alarms");
        }
        down = false;
        return true;
    }
}
