package org.linepack.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class OrderedPoolTest {
    @Test
    void resultsComeInOrderThoughTheFirstEndsLast() throws Exception {
        CountDownLatch others = new CountDownLatch(4);
        List<Integer> seen = new ArrayList<>();
        try (OrderedPool workers = new OrderedPool(2)) {
            workers.forEach(
                    5,
                    number -> {
                        if (number == 1) {
                            others.await();
                        }
                        others.countDown();
                        return 10 * number;
                    },
                    (number, result) -> seen.add(result));
        }
        assertThat(seen).containsExactly(10, 20, 30, 40, 50);
    }

    @Test
    void onlyAFewResultsAreHeldHoweverManyTasksThereAre() throws Exception {
        AtomicInteger started = new AtomicInteger();
        try (OrderedPool workers = new OrderedPool(2)) {
            workers.forEach(
                    10_000,
                    number -> started.incrementAndGet(),
                    (number, result) -> assertThat(started.get() - number).isLessThan(16));
        }
        assertThat(started).hasValue(10_000);
    }

    @Test
    void whatATaskThrowsReachesTheCaller() {
        try (OrderedPool workers = new OrderedPool(2)) {
            assertThatThrownBy(() -> workers.forEach(
                            3,
                            number -> {
                                throw new IOException("disk full");
                            },
                            (number, result) -> {}))
                    .isInstanceOf(IOException.class)
                    .hasMessage("disk full");
        }
    }
}
