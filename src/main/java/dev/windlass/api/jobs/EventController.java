package dev.windlass.api.jobs;

import dev.windlass.api.internal.PublicRoot;
import dev.windlass.job.Caller;
import dev.windlass.job.Job;
import dev.windlass.job.JobWatch;
import dev.windlass.job.Jobs;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** A job's progress as server-sent events. */
@RestController
class EventController {
    private static final String LAST_EVENT = "end";
    private static final long KEEP_ALIVE_NANOS = TimeUnit.SECONDS.toNanos(15);

    private final Jobs jobs;
    private final JobWatch watch;

    /** A write can block on a client that has stopped reading. A thread is in use only during a write. */
    private final ExecutorService senders = Executors.newCachedThreadPool(new CustomizableThreadFactory("job-events-"));

    EventController(Jobs jobs, JobWatch watch) {
        this.jobs = jobs;
        this.watch = watch;
    }

    @GetMapping(JobView.PATH + "/{id}/events")
    ResponseEntity<SseEmitter> events(
            Caller caller,
            PublicRoot root,
            @PathVariable UUID id,
            @RequestHeader("Last-Event-ID") @Nullable String lastEvent) {
        Job job = jobs.find(caller, id);
        if (LAST_EVENT.equals(lastEvent)) {
            // A browser reconnects whenever a stream ends, until it gets this.
            return ResponseEntity.noContent().build();
        }
        var stream = new EventStream(root);
        stream.saw(job);
        stream.emitter.onCompletion(watch.watch(job.id(), stream));
        return ResponseEntity.ok().header("X-Accel-Buffering", "no").body(stream.emitter);
    }

    @jakarta.annotation.PreDestroy
    void stop() {
        senders.shutdownNow();
    }

    private final class EventStream implements JobWatch.Watcher {
        private final SseEmitter emitter = new SseEmitter(0L);
        private final AtomicBoolean sending = new AtomicBoolean();
        private volatile @Nullable Job sent;
        private volatile long sentAtNanos;
        private final PublicRoot root;

        EventStream(PublicRoot root) {
            this.root = root;
        }

        /** A state that comes during a write is skipped: the watch shows it again. */
        @Override
        public void saw(Job job) {
            boolean due = !job.equals(sent) || System.nanoTime() - sentAtNanos > KEEP_ALIVE_NANOS;
            if (due && sending.compareAndSet(false, true)) {
                senders.execute(() -> send(job));
            }
        }

        @Override
        public void dismissed() {
            senders.execute(emitter::complete);
        }

        private void send(Job job) {
            try {
                if (job.state().ended()) {
                    emitter.send(
                            SseEmitter.event().id(LAST_EVENT).data(JobView.of(job, root), MediaType.APPLICATION_JSON));
                    emitter.complete();
                    return;
                }
                emitter.send(
                        job.equals(sent)
                                ? SseEmitter.event().comment("still here")
                                : SseEmitter.event().data(JobView.of(job, root), MediaType.APPLICATION_JSON));
                sent = job;
                sentAtNanos = System.nanoTime();
                sending.set(false);
            } catch (IOException | IllegalStateException clientGone) {
                emitter.complete();
            }
        }
    }
}
