package dev.windlass.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;

/** A caller's stored requests and results. Each method refuses a job that is absent or another caller's. */
@Service
public class Results {
    private static final int BATCH_BYTES = 128 << 10;
    private static final byte[] CLOSING = "]}".getBytes(UTF_8);

    /** A document that is written piece by piece, holding no connection between the pieces. */
    public interface Stream {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Jobs jobs;
    private final Documents documents;
    private final HeapBudget heap;

    Results(Jobs jobs, Documents documents, HeapBudget heap) {
        this.jobs = jobs;
        this.documents = documents;
        this.heap = heap;
    }

    public Request request(Caller caller, UUID id) {
        return Json.MAPPER.readValue(requestJson(caller, id, HeapBudget.PARSED), Request.class);
    }

    public byte[] requestJson(Caller caller, UUID id) {
        return requestJson(caller, id, HeapBudget.COPIED);
    }

    /** The result, with its solutions left out. */
    public StudyResult summary(Caller caller, UUID id) {
        requireResult(caller, id);
        return Json.MAPPER.readValue(new String(documents.resultOpening(id), UTF_8) + "]}", StudyResult.class);
    }

    public Front front(Caller caller, UUID id) {
        StudyResult summary = summary(caller, id);
        return new Front(summary.outcome(), summary.objective(), summary.compromiseIndex(), documents.points(id));
    }

    public int solutionCount(Caller caller, UUID id) {
        return solutionBytes(caller, id).size();
    }

    public Solution solution(Caller caller, UUID id, int index) {
        return Json.MAPPER.readValue(solutionJson(caller, id, index, HeapBudget.PARSED), Solution.class);
    }

    public byte[] solutionJson(Caller caller, UUID id, int index) {
        return solutionJson(caller, id, index, HeapBudget.COPIED);
    }

    /** The whole result in memory. Where one solution at a time will do, that costs far less. */
    public StudyResult result(Caller caller, UUID id) {
        List<Integer> sizes = solutionBytes(caller, id);
        heap.charge(HeapBudget.PARSED * sizes.stream().mapToLong(size -> size).sum());
        List<InputStream> pieces = new ArrayList<>(List.of(new ByteArrayInputStream(documents.resultOpening(id))));
        for (byte[] solution : documents.solutionsJson(id, 0, sizes.size())) {
            if (pieces.size() > 1) {
                pieces.add(new ByteArrayInputStream(new byte[] {','}));
            }
            pieces.add(new ByteArrayInputStream(solution));
        }
        pieces.add(new ByteArrayInputStream(CLOSING));
        return Json.MAPPER.readValue(new SequenceInputStream(Collections.enumeration(pieces)), StudyResult.class);
    }

    public Stream resultJson(Caller caller, UUID id) {
        Optional<List<byte[]>> small = documents.smallResult(caller, id);
        if (small.isEmpty()) {
            return inBatches(caller, id);
        }
        return out -> {
            for (byte[] piece : small.get()) {
                out.write(piece);
            }
            out.write(CLOSING);
        };
    }

    private Stream inBatches(Caller caller, UUID id) {
        List<Integer> sizes = solutionBytes(caller, id);
        int largest = sizes.stream().reduce(1, Math::max);
        int batch = Math.max(1, BATCH_BYTES / largest);
        heap.charge((long) HeapBudget.COPIED * largest);
        byte[] opening = documents.resultOpening(id);
        return out -> {
            out.write(opening);
            for (int index = 0; index < sizes.size(); ) {
                for (byte[] solution : documents.solutionsJson(id, index, Math.min(sizes.size(), index + batch))) {
                    if (index++ > 0) {
                        out.write(',');
                    }
                    out.write(solution);
                }
            }
            out.write(CLOSING);
        };
    }

    private void requireResult(Caller caller, UUID id) {
        Job job = jobs.find(caller, id);
        if (job.outcome() == null) {
            String why = switch (job.state()) {
                case QUEUED, RUNNING ->
                    "is " + job.state().wireName()
                            + " and has no result yet. Poll the job, or wait for it with the header Prefer: wait=60.";
                case FAILED -> "failed and has no result. " + job.failure();
                case CANCELLED, SUCCEEDED -> "was cancelled before it had a result.";
            };
            throw new Refusal(Refusal.Kind.NO_RESULT, "Job " + id + " " + why);
        }
    }

    private byte[] requestJson(Caller caller, UUID id, long heapPerByte) {
        heap.charge(heapPerByte * documents.requestBytes(jobs.find(caller, id).id()));
        return documents.requestJson(id);
    }

    private List<Integer> solutionBytes(Caller caller, UUID id) {
        requireResult(caller, id);
        return documents.solutionBytes(id);
    }

    private byte[] solutionJson(Caller caller, UUID id, int index, long heapPerByte) {
        List<Integer> sizes = solutionBytes(caller, id);
        if (index < 0 || index >= sizes.size()) {
            throw new Refusal(
                    Refusal.Kind.NOT_FOUND,
                    "Job %s has no solution %d. It has %d, numbered from 0.".formatted(id, index, sizes.size()));
        }
        heap.charge(heapPerByte * sizes.get(index));
        return documents.solutionsJson(id, index, index + 1).get(0);
    }
}
