package org.linepack.engine.run;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.linepack.engine.support.DaemonThreads;

/** Runs tasks side by side and hands their results over in order, so that no sum depends on the count of threads. */
public final class OrderedPool implements AutoCloseable {
    /** Tasks in hand for each thread: enough that one slow task idles no other thread, and so few that memory is flat. */
    private static final int TASKS_PER_THREAD = 8;

    private static final int STOP_SECONDS = 5;

    /** One of a numbered series of tasks. */
    @FunctionalInterface
    public interface Task<T> {
        T run(int number) throws IOException, InterruptedException;
    }

    /** Takes results, on the thread that asked for them. */
    @FunctionalInterface
    public interface Sink<T> {
        void accept(int number, T result) throws IOException;
    }

    private final int threads;
    private final ExecutorService pool;

    public OrderedPool(int threads) {
        this.threads = threads;
        pool = Executors.newFixedThreadPool(threads, DaemonThreads.named("linepack-worker"));
    }

    /** Runs the tasks numbered 1 to {@code count}. What a task throws ends them all, and is thrown here. */
    public <T> void forEach(int count, Task<T> task, Sink<T> sink) throws IOException, InterruptedException {
        Deque<Future<T>> inHand = new ArrayDeque<>();
        for (int done = 0; done < count; done++) {
            while (done + inHand.size() < count && inHand.size() < (long) threads * TASKS_PER_THREAD) {
                int number = done + inHand.size() + 1;
                inHand.add(start(() -> task.run(number)));
            }
            sink.accept(done + 1, await(inHand.remove()));
        }
    }

    /** Starts one task, ahead of those that are asked for later. */
    public <T> Future<T> start(Callable<T> task) {
        return pool.submit(task);
    }

    /** Waits for a task, and throws what it threw. */
    public static <T> T await(Future<T> future) throws IOException, InterruptedException {
        try {
            return future.get();
        } catch (ExecutionException e) {
            Throwable cause = e.getCause();
            if (cause instanceof IOException io) {
                throw io;
            }
            if (cause instanceof InterruptedException interrupted) {
                throw interrupted;
            }
            if (cause instanceof Error error) {
                throw error;
            }
            throw cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
        }
    }

    /** Interrupts what is still running, and gives it a moment to stop writing. */
    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
