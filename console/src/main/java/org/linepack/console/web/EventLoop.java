package org.linepack.console.web;

import io.vertx.core.Context;
import io.vertx.core.Future;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;

/** The event loop that owns the console's state, as other threads reach it. */
record EventLoop(Context context, WebTimeouts patience) {
    void execute(Runnable action) {
        try {
            context.runOnContext(ignored -> action.run());
        } catch (RejectedExecutionException stopping) {
            // The console has closed, and nobody is left to tell.
        }
    }

    /** Another thread's result, or a timeout once a caller has waited long enough. */
    <T> Future<T> await(CompletableFuture<T> result) {
        return Future.fromCompletionStage(result, context)
                .timeout(patience.answer().toMillis(), TimeUnit.MILLISECONDS);
    }

    <T> Future<T> offload(Callable<T> slowWork) {
        return context.executeBlocking(slowWork);
    }
}
