package dev.windlass.api.jobs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.windlass.api.internal.PublicRoot;
import dev.windlass.job.Job;
import org.jspecify.annotations.Nullable;

/** A job with the links that a client can follow from it. */
record JobView(@JsonUnwrapped Job job, Links links) {
    static final String PATH = "/api/v1/jobs";

    /** The result and the front are linked even before they exist, so that the answer to a submission suffices. */
    record Links(
            String self,
            String request,
            String result,
            String summary,
            String front,
            String events,
            String cancel,
            @Nullable String sweep) {}

    static JobView of(Job job, PublicRoot root) {
        String self = root.resolve(PATH + "/" + job.id());
        return new JobView(
                job,
                new Links(
                        self,
                        self + "/request",
                        self + "/result",
                        self + "/summary",
                        self + "/front",
                        self + "/events",
                        self + "/cancel",
                        job.sweepId() == null ? null : root.resolve(SweepView.PATH + "/" + job.sweepId())));
    }
}
