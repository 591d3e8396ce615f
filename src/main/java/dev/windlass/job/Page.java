package dev.windlass.job;

import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;

/**
 * Part of a list, newest first.
 *
 * @param nextCursor where the next page starts; null on the last
 */
public record Page<T>(List<T> items, @Nullable UUID nextCursor) {
    private static final int LONGEST = 200;

    /** Reads a page of a caller's entities, by key and not by offset, so that a deep page costs what the first does. */
    static <E> Page<E> read(
            JpaSpecificationExecutor<E> repository,
            Specification<E> filter,
            Caller caller,
            @Nullable UUID cursor,
            int limit,
            Function<E, UUID> id) {
        if (limit < 1 || limit > LONGEST) {
            throw new Refusal(
                    Refusal.Kind.BAD_PARAMETER,
                    "limit is %d. Give 1 to %d, and follow nextCursor for more.".formatted(limit, LONGEST));
        }
        Specification<E> visible = filter.and((row, query, where) -> where.and(
                caller.admin() ? where.conjunction() : where.equal(row.get("caller"), caller.name()),
                cursor == null ? where.conjunction() : where.lessThan(row.<UUID>get("id"), cursor)));
        List<E> found = repository.findBy(
                visible,
                query -> query.sortBy(Sort.by("id").descending())
                        .limit(limit + 1)
                        .all());
        return found.size() <= limit
                ? new Page<>(found, null)
                : new Page<>(found.subList(0, limit), id.apply(found.get(limit - 1)));
    }

    public <U> Page<U> map(Function<T, U> change) {
        return new Page<>(items.stream().map(change).toList(), nextCursor);
    }
}
