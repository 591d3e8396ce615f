package dev.windlass.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.study.sweep.SweepRow;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Requests, results and solutions as stored JSON. A result is kept in parts, so that none of it is read needlessly. */
@Repository
class Documents {
    /**
     * Rises when a document changes so that the reader of the last release would misread it. That reader passes over
     * fields that it does not know, and would solve or export a case with storage as if it had none.
     */
    static final int FORMAT_VERSION = 2;

    /** A classic case means the same to release 1, so its jobs stay readable there during an upgrade. */
    private static final int CLASSIC_FORMAT = 1;

    /** A document of this size is read along with its row, without first asking the heap's budget. */
    static final int SMALL_BYTES = 128 << 10;

    private static final String SMALL_RESULT = """
            select result.document, solution.document
            from job join job_result result on result.job_id = id join solution on solution.job_id = id
            where id = ? and (? or caller = ?) and result.format_version <= %d
              and solution_count = 1 and solution_index = 0 and document_bytes <= %d""".formatted(FORMAT_VERSION, SMALL_BYTES);

    private final JdbcClient jdbc;

    Documents(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Defaults are written out, so that the request means the same to a release with other defaults. */
    static byte[] of(Request request) {
        return Json.MAPPER.writeValueAsBytes(request);
    }

    /** The earliest format that can hold this request and its result. */
    static int formatOf(Request request) {
        return request.isClassic() && request.labels() == null ? CLASSIC_FORMAT : FORMAT_VERSION;
    }

    static Request parse(byte[] request) {
        return Json.MAPPER.readValue(request, Request.class);
    }

    byte[] requestJson(UUID job) {
        return one(
                job,
                jdbc.sql("select format_version, document from job_request where job_id = ?")
                        .param(job));
    }

    Request request(UUID job) {
        return parse(requestJson(job));
    }

    /** Compares meaning, not text: spacing, the order of fields and spelt-out defaults make no difference. */
    boolean holdsRequest(UUID job, byte[] document) {
        byte[] stored = requestJson(job);
        // An earlier release may have written the same request without fields that now have defaults.
        return Arrays.equals(stored, document) || Arrays.equals(of(parse(stored)), document);
    }

    int requestBytes(UUID job) {
        return jdbc.sql("select document_bytes from job_request where job_id = ?")
                .param(job)
                .query(Integer.class)
                .optional()
                .orElse(0);
    }

    /** The result up to the bracket that opens its list of solutions. */
    byte[] resultOpening(UUID job) {
        return opening(one(
                job,
                jdbc.sql("select format_version, document from job_result where job_id = ?")
                        .param(job)));
    }

    /** The opening and the solution of a result that has just one small one, if the caller may see it. */
    Optional<List<byte[]>> smallResult(Caller caller, UUID job) {
        return jdbc.sql(SMALL_RESULT)
                .params(job, caller.admin(), caller.name())
                .query((row, number) -> List.of(opening(row.getBytes(1)), row.getBytes(2)))
                .optional();
    }

    /** The size of each solution's document, in order. */
    List<Integer> solutionBytes(UUID job) {
        return jdbc.sql("select document_bytes from solution where job_id = ? order by solution_index")
                .param(job)
                .query((row, number) -> row.getInt(1))
                .list();
    }

    List<byte[]> solutionsJson(UUID job, int from, int to) {
        List<byte[]> found = jdbc.sql("select format_version, document from solution"
                        + " where job_id = ? and solution_index >= ? and solution_index < ? order by solution_index")
                .params(job, from, to)
                .query(Documents::document)
                .list();
        if (found.size() < to - from) {
            throw Refusal.notFound("job", job);
        }
        return found;
    }

    List<Front.Point> points(UUID job) {
        return jdbc.sql("select solution_index as index, cost, emission, revenue, profit, bound, gap, total_index, mcf"
                        + " from solution where job_id = ? order by solution_index")
                .param(job)
                .query(new DataClassRowMapper<>(Front.Point.class))
                .list();
    }

    /** By job, for the rows that have a result. */
    Map<UUID, SweepRow> sweepSummaries(UUID sweep) {
        return jdbc
                .sql(
                        "select format_version, sweep_summary, job_id from job_result join job on id = job_id where sweep_id = ?")
                .param(sweep)
                .query((row, number) -> Map.entry(
                        row.getObject(3, UUID.class), Json.MAPPER.readValue(document(row, number), SweepRow.class)))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static byte[] opening(byte[] result) {
        String head = new String(result, UTF_8);
        return (head.substring(0, head.lastIndexOf('}')) + ",\"solutions\":[").getBytes(UTF_8);
    }

    private static byte[] one(UUID job, JdbcClient.StatementSpec select) {
        return select.query(Documents::document).optional().orElseThrow(() -> Refusal.notFound("job", job));
    }

    private static byte[] document(ResultSet row, int number) throws SQLException {
        if (row.getInt(1) > FORMAT_VERSION) {
            throw new IllegalStateException("A later release stored this document, in format %d. Upgrade this instance."
                    .formatted(row.getInt(1)));
        }
        return row.getBytes(2);
    }
}
