package dev.windlass.api.jobs;

import dev.windlass.job.Job;
import dev.windlass.job.JobState;
import dev.windlass.job.JobWatch;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.async.DeferredResult;

/** Honours {@code Prefer: wait=N} (RFC 7240), holding no connection meanwhile, and no thread beyond a moment. */
@Component
class Waits {
    static final String PREFER = "Prefer";

    private static final Pattern WAIT =
            Pattern.compile("(?:^|,)\\s*wait\\s*=\\s*\"?(\\d+(?:\\.\\d+)?)\"?\\s*(?:$|[,;])", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_SECONDS = 300;

    /** Most small jobs end within this, and leaving the thread and coming back would cost as much as their solve. */
    private static final long MOMENT_MILLIS = 100;

    private static final int MOST_THREADS_HELD = 32;

    private final JobWatch watch;
    private final Semaphore threads = new Semaphore(MOST_THREADS_HELD);

    Waits(JobWatch watch) {
        this.watch = watch;
    }

    /** A submission is 202, unless its client waited and saw the end. */
    static ResponseEntity.BodyBuilder submitted(JobState state, @Nullable String prefer, String location) {
        return status(state.ended() && seconds(prefer) > 0).location(URI.create(location));
    }

    static ResponseEntity.BodyBuilder status(boolean done) {
        return ResponseEntity.status(done ? HttpStatus.OK : HttpStatus.ACCEPTED);
    }

    /** 0 without a preference that can be read: the RFC has servers ignore those. */
    private static int seconds(@Nullable String prefer) {
        Matcher wait = WAIT.matcher(prefer == null ? "" : prefer);
        return wait.find() ? (int) Math.min(LONGEST_SECONDS, Math.ceil(Double.parseDouble(wait.group(1)))) : 0;
    }

    /**
     * Answers, from the jobs as last seen, when all have ended or the time is up.
     *
     * @return the answer, or a {@link DeferredResult} of it: Spring goes by the value's own class
     */
    <T> Object until(List<Job> jobs, @Nullable String prefer, Function<List<Job>, ResponseEntity<T>> answer) {
        int seconds = seconds(prefer);
        List<Job> open = jobs.stream().filter(job -> !job.state().ended()).toList();
        if (seconds == 0 || open.isEmpty()) {
            return answer.apply(jobs);
        }
        var wait = new Wait<>(jobs, seconds, answer);
        List<Runnable> stops =
                open.stream().map(job -> watch.watch(job.id(), wait)).toList();
        linger(wait.answered);
        if (wait.result.getResult() instanceof ResponseEntity<?> ready) {
            stops.forEach(Runnable::run);
            return ready;
        }
        wait.result.onTimeout(wait::answer);
        wait.result.onCompletion(() -> stops.forEach(Runnable::run));
        return wait.result;
    }

    private void linger(CountDownLatch answered) {
        if (threads.tryAcquire()) {
            try {
                var unused = answered.await(MOMENT_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            } finally {
                threads.release();
            }
        }
    }

    private static final class Wait<T> implements JobWatch.Watcher {
        private final Map<UUID, Job> seen = new LinkedHashMap<>();
        private final CountDownLatch answered = new CountDownLatch(1);
        private final long deadlineNanos;
        private final Function<List<Job>, ResponseEntity<T>> answer;
        private final DeferredResult<ResponseEntity<T>> result;

        Wait(List<Job> jobs, int seconds, Function<List<Job>, ResponseEntity<T>> answer) {
            jobs.forEach(job -> seen.put(job.id(), job));
            this.answer = answer;
            deadlineNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
            // The container's own timer is coarser than the watch, and steps in only while the database is away.
            result = new DeferredResult<>(TimeUnit.SECONDS.toMillis(seconds + 1L));
        }

        @Override
        public synchronized void saw(Job job) {
            seen.merge(job.id(), job, (before, now) -> before.state().ended() ? before : now);
            if (System.nanoTime() - deadlineNanos >= 0
                    || seen.values().stream().allMatch(each -> each.state().ended())) {
                answer();
            }
        }

        @Override
        public void dismissed() {
            answer();
        }

        synchronized void answer() {
            if (result.isSetOrExpired()) {
                return;
            }
            try {
                result.setResult(answer.apply(List.copyOf(seen.values())));
            } catch (RuntimeException failure) {
                result.setErrorResult(failure);
            }
            answered.countDown();
        }
    }
}
