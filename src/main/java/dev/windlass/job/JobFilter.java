package dev.windlass.job;

import dev.windlass.model.json.Json;
import dev.windlass.study.Outcome;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/**
 * Which jobs to list. A null part lets every job pass.
 *
 * @param search a part of the name, in any case
 * @param labels all that a job must have: each {@code name:value}, or a name alone for any value
 */
public record JobFilter(
        @Nullable List<JobState> states,
        @Nullable Outcome outcome,
        @Nullable String name,
        @Nullable String search,
        @Nullable UUID sweepId,
        @Nullable Instant createdFrom,
        @Nullable Instant createdBefore,
        List<String> labels) {

    /** No name is longer, and no job has more labels, so the database is spared such a query. */
    private static final int LONGEST_SEARCH = 500;

    private static final int MOST_LABELS = 32;

    public JobFilter {
        if ((name + search + labels).indexOf('\0') >= 0) {
            throw new Refusal(
                    Refusal.Kind.BAD_PARAMETER, "name, search or label holds a NUL character, which no job can.");
        }
        if (labels.size() > MOST_LABELS || labels.stream().anyMatch(label -> split(label)[0].isBlank())) {
            throw new Refusal(
                    Refusal.Kind.BAD_PARAMETER,
                    "label must be a name and a value, such as label=site:north, or a name alone. Give it at most %d times."
                            .formatted(MOST_LABELS));
        }
    }

    public JobFilter(
            @Nullable List<JobState> states,
            @Nullable Outcome outcome,
            @Nullable String name,
            @Nullable String search,
            @Nullable UUID sweepId,
            @Nullable Instant createdFrom,
            @Nullable Instant createdBefore) {
        this(states, outcome, name, search, sweepId, createdFrom, createdBefore, List.of());
    }

    Specification<JobEntity> toSpecification() {
        return (job, query, criteria) -> {
            var where = (HibernateCriteriaBuilder) criteria;
            List<Predicate> all = new ArrayList<>();
            if (states != null && !states.isEmpty()) {
                all.add(job.get("state").in(states));
            }
            if (outcome != null) {
                all.add(where.equal(job.get("outcome"), outcome));
            }
            if (name != null) {
                all.add(where.equal(job.get("name"), name));
            }
            if (search != null) {
                all.add(
                        search.length() > LONGEST_SEARCH
                                ? where.disjunction()
                                : holds(where, "? ~ ?", job.get("name"), AnyCase.pattern(search)));
            }
            labels.forEach(label -> all.add(hasLabel(where, job.get("labels"), split(label))));
            if (sweepId != null) {
                all.add(where.equal(job.get("sweepId"), sweepId));
            }
            if (createdFrom != null) {
                all.add(where.greaterThanOrEqualTo(job.<UUID>get("id"), Ids.firstAt(createdFrom)));
            }
            if (createdBefore != null) {
                all.add(where.lessThan(job.<UUID>get("id"), Ids.firstAt(createdBefore)));
            }
            return criteria.and(all);
        };
    }

    private static String[] split(String label) {
        return label.split("[:=]", 2);
    }

    private static Predicate hasLabel(HibernateCriteriaBuilder where, Expression<?> labels, String[] label) {
        return label.length == 1
                ? holds(where, "jsonb_exists(?, ?)", labels, label[0])
                : holds(
                        where,
                        "? @> cast(? as jsonb)",
                        labels,
                        Json.MAPPER.writeValueAsString(Map.of(label[0], label[1])));
    }

    private static Predicate holds(HibernateCriteriaBuilder where, String test, Expression<?> column, String value) {
        return where.isTrue(where.sql("(" + test + ")", Boolean.class, column, where.value(value)));
    }
}
