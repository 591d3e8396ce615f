package dev.windlass.job;

import dev.windlass.study.Outcome;
import jakarta.persistence.criteria.Predicate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/**
 * Which jobs to list. A null part lets every job pass.
 *
 * @param search a part of the name, in any case
 */
public record JobFilter(
        @Nullable List<JobState> states,
        @Nullable Outcome outcome,
        @Nullable String name,
        @Nullable String search,
        @Nullable UUID sweepId,
        @Nullable Instant createdFrom,
        @Nullable Instant createdBefore) {

    public JobFilter {
        if ((name + search).indexOf('\0') >= 0) {
            throw new Refusal(Refusal.Kind.BAD_PARAMETER, "name or search holds a NUL character, which no name can.");
        }
    }

    Specification<JobEntity> toSpecification() {
        return (job, query, where) -> {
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
                String pattern = "%" + search.replaceAll("[\\\\%_]", "\\\\$0") + "%";
                all.add(((org.hibernate.query.criteria.HibernateCriteriaBuilder) where)
                        .ilike(job.get("name"), pattern, '\\'));
            }
            if (sweepId != null) {
                all.add(where.equal(job.get("sweepId"), sweepId));
            }
            if (createdFrom != null) {
                all.add(where.greaterThanOrEqualTo(job.<UUID>get("id"), Ids.firstAt(createdFrom)));
            }
            if (createdBefore != null) {
                all.add(where.lessThan(job.<UUID>get("id"), Ids.firstAt(createdBefore)));
            }
            return where.and(all);
        };
    }
}
