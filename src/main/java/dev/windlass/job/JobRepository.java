package dev.windlass.job;

import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;

interface JobRepository extends JpaRepository<JobEntity, UUID>, JpaSpecificationExecutor<JobEntity> {
    /** Declared here so that it runs as one statement, without the transaction of the inherited finders. */
    @Query("from Job where id = :id")
    Optional<JobEntity> read(UUID id);

    /** One array parameter: Hibernate would translate a query with a list afresh on every call. */
    @NativeQuery("select * from job where id = any(:ids)")
    List<JobEntity> readAll(UUID[] ids);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("from Job where id = :id")
    Optional<JobEntity> lock(UUID id);

    @Query("from Job where caller = :caller and idempotencyKey = :key")
    Optional<JobEntity> withKey(String caller, String key);

    @Query("from Job where sweepId in :sweeps order by sweepId, sweepRow")
    List<JobEntity> ofSweeps(Collection<UUID> sweeps);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("from Job where sweepId = :sweep order by sweepRow")
    List<JobEntity> lockSweep(UUID sweep);
}
