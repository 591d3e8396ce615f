package dev.windlass.job;

import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

interface JobRepository extends JpaRepository<JobEntity, UUID>, JpaSpecificationExecutor<JobEntity> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("from Job where id = :id")
    Optional<JobEntity> lock(UUID id);

    @Query("from Job where sweepId in :sweeps order by sweepId, sweepRow")
    List<JobEntity> ofSweeps(Collection<UUID> sweeps);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("from Job where sweepId = :sweep order by sweepRow")
    List<JobEntity> lockSweep(UUID sweep);
}
