package org.resorb.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Computes the rows of a study on several threads and hands them on in order, with only a few in memory. */
public final class Sweep {

    /** Long enough to hide the cost of a hand-over, short enough that little is lost on a kill. */
    private static final long BATCH_NANOS = 10_000_000;

    private static final int LARGEST_BATCH = 256;
    private static final int BATCHES_PER_THREAD = 8;

    private record Batch<T>(List<T> rows, long nanos) {}

    private Sweep() {}

    /**
     * Runs the rows from {@code first} up to but not including {@code end}. An exception of either function ends the
     * study and is passed on.
     *
     * @param row a pure function of the index, called on any thread
     * @param sink receives each run of finished rows, on the caller's thread
     */
    public static <T> void run(int first, int end, int threads, IntFunction<T> row, Consumer<List<T>> sink) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "resorb-study");
            thread.setDaemon(true);
            return thread;
        });
        try {
            Queue<CompletableFuture<Batch<T>>> pending = new ArrayDeque<>();
            int next = first;
            int size = 1;
            while (next < end || !pending.isEmpty()) {
                while (next < end && pending.size() < threads * BATCHES_PER_THREAD) {
                    int from = next;
                    // Batches shrink towards the end, so that all threads finish together.
                    int to = from + Math.max(1, Math.min(size, (end - from) / (threads * BATCHES_PER_THREAD)));
                    pending.add(CompletableFuture.supplyAsync(() -> compute(from, to, row), pool));
                    next = to;
                }
                Batch<T> done = pending.remove().join();
                sink.accept(done.rows());
                long fitting = BATCH_NANOS * done.rows().size() / Math.max(1, done.nanos());
                size = (int)
                        Math.max(1, Math.min(fitting, Math.min(2 * done.rows().size(), LARGEST_BATCH)));
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    /** All rows of a study that is small enough to keep. */
    public static <T> List<T> collect(int size, int threads, IntFunction<T> row) {
        List<T> rows = new ArrayList<>();
        run(0, size, threads, row, rows::addAll);
        return rows;
    }

    private static <T> Batch<T> compute(int from, int to, IntFunction<T> row) {
        long start = System.nanoTime();
        List<T> rows = new ArrayList<>(to - from);
        for (int index = from; index < to && !Thread.currentThread().isInterrupted(); index++) {
            rows.add(row.apply(index));
        }
        return new Batch<>(rows, System.nanoTime() - start);
    }
}
