package dev.windlass.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import dev.windlass.study.sweep.SweepRow;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.json.JsonMapper;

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

    private static final String FORMAT_OF_JOB = "(select format_version from job_request where job_id = ?)";

    private static final int BATCH_BYTES = 1 << 20;
    private static final String JSON = "convert_from(?, 'UTF8')::json";
    private static final JsonMapper WITHOUT_SOLUTIONS = Json.configure(JsonMapper.builder())
            .addMixIn(StudyResult.class, WithoutSolutions.class)
            .build();

    @JsonIgnoreProperties("solutions")
    private interface WithoutSolutions {}

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    Documents(JdbcClient jdbc, JdbcTemplate batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** Defaults are written out, so that the request means the same to a release with other defaults. */
    static byte[] of(Request request) {
        return Json.MAPPER.writeValueAsBytes(request);
    }

    /** The earliest format that can hold this request and its result. */
    static int formatOf(Request request) {
        return request.isClassic() && request.labels() == null ? CLASSIC_FORMAT : FORMAT_VERSION;
    }

    void storeRequest(UUID job, byte[] document, int format) {
        jdbc.sql("insert into job_request (job_id, format_version, document_bytes, document) values (?, ?, ?, " + JSON
                        + ")")
                .params(job, format, document.length, document)
                .update();
    }

    void storeResult(UUID job, StudyResult result, @Nullable SweepRow sweepSummary) {
        jdbc.sql(
                        "insert into job_result (job_id, solution_count, compromise_index, format_version, document, sweep_summary)"
                                + " values (?, ?, ?, " + FORMAT_OF_JOB + ", " + JSON + ", " + JSON + ")")
                .param(job)
                .param(result.solutions().size())
                .param(new SqlParameterValue(Types.INTEGER, result.compromiseIndex()))
                .param(job)
                .param(WITHOUT_SOLUTIONS.writeValueAsBytes(result))
                .param(new SqlParameterValue(
                        Types.BINARY, sweepSummary == null ? null : Json.MAPPER.writeValueAsBytes(sweepSummary)))
                .update();
        List<Object[]> rows = new ArrayList<>();
        int bytes = 0;
        for (int index = 0; index < result.solutions().size(); index++) {
            Solution solution = result.solutions().get(index);
            byte[] document = Json.MAPPER.writeValueAsBytes(solution);
            rows.add(new Object[] {
                job,
                index,
                solution.cost(),
                solution.emission(),
                orNull(solution.revenue()),
                orNull(solution.profit()),
                solution.bound(),
                solution.gap(),
                orNull(solution.totalIndex()),
                orNull(solution.mcf()),
                job,
                document.length,
                document
            });
            bytes += document.length;
            if (bytes >= BATCH_BYTES || index == result.solutions().size() - 1) {
                batches.batchUpdate(
                        "insert into solution (job_id, solution_index, cost, emission, revenue, profit, bound, gap,"
                                + " total_index, mcf, format_version, document_bytes, document)"
                                + " values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, " + FORMAT_OF_JOB + ", ?, " + JSON + ")",
                        rows);
                rows.clear();
                bytes = 0;
            }
        }
    }

    byte[] requestJson(UUID job) {
        return one(
                job,
                jdbc.sql("select format_version, document from job_request where job_id = ?")
                        .param(job));
    }

    Request request(UUID job) {
        return Json.MAPPER.readValue(requestJson(job), Request.class);
    }

    /** Compares meaning, not text: spacing, the order of fields and spelt-out defaults make no difference. */
    boolean holdsRequest(UUID job, byte[] document) {
        byte[] stored = requestJson(job);
        // An earlier release may have written the same request without fields that now have defaults.
        return Arrays.equals(stored, document)
                || Arrays.equals(of(Json.MAPPER.readValue(stored, Request.class)), document);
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
        String head = new String(
                one(
                        job,
                        jdbc.sql("select format_version, document from job_result where job_id = ?")
                                .param(job)),
                UTF_8);
        return (head.substring(0, head.lastIndexOf('}')) + ",\"solutions\":[").getBytes(UTF_8);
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

    /** An untyped null would cost a round trip to ask for the column's type. */
    private static SqlParameterValue orNull(@Nullable Double value) {
        return new SqlParameterValue(Types.DOUBLE, value);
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
