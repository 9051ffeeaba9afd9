package org.linepack.solver.sparse;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Shares independent tasks between the calling thread and idle cores. The caller never waits for a helper to start, and
 * asks for none while other solves occupy the cores.
 */
public final class Cores {
    private static final int AVAILABLE = Runtime.getRuntime().availableProcessors();
    private static final AtomicInteger OCCUPIED = new AtomicInteger();

    private Cores() {}

    /** Does the work, counting the calling thread's core as taken meanwhile. */
    public static <T> T occupyOne(Supplier<T> work) {
        OCCUPIED.incrementAndGet();
        try {
            return work.get();
        } finally {
            OCCUPIED.decrementAndGet();
        }
    }

    /** Runs tasks 0 to {@code count - 1}, starting them in that order, and returns when all have ended. */
    static void forEach(int count, IntConsumer task) {
        int helpers = Math.min(count - 1, AVAILABLE - Math.max(1, OCCUPIED.get()));
        if (helpers <= 0) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        Semaphore ended = new Semaphore(0);
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    task.accept(i);
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    ended.release();
                }
            }
        };
        for (int h = 0; h < helpers; h++) {
            ForkJoinPool.commonPool().execute(worker);
        }
        worker.run();
        ended.acquireUninterruptibly(count);
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        } else if (failure.get() instanceof Error e) {
            throw e;
        }
    }
}
