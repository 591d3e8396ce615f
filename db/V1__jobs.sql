-- Documents are json, not jsonb: they are served byte for byte, and format_version says how to read them.

create table sweep (
    id              uuid primary key,
    caller          text        not null,
    name            text,
    idempotency_key text,
    created_at      timestamptz not null
);
create index sweep_by_caller on sweep (caller, id);
create unique index sweep_by_idempotency_key on sweep (caller, idempotency_key) where idempotency_key is not null;

-- Ids are version 7 UUIDs that hold created_at, so the order of ids is the order of creation.
create table job (
    id                    uuid primary key,
    caller                text             not null,
    name                  text,
    idempotency_key       text,
    sweep_id              uuid references sweep on delete cascade,
    sweep_row             integer,
    objective             text             not null,
    algorithm             text             not null,
    shortfall_probability double precision,
    unit_count            integer          not null,
    period_count          integer          not null,
    priority              integer          not null,
    state                 text             not null
        check (state in ('queued', 'running', 'succeeded', 'failed', 'cancelled')),
    attempts              integer          not null,
    -- The queue entry's version when the job was last claimed. Only that claim may write to the job.
    fence                 bigint           not null,
    cancel_requested      boolean          not null,
    progress              double precision not null,
    best_value            double precision,
    bound                 double precision,
    gap                   double precision,
    outcome               text,
    failure               text,
    created_at            timestamptz      not null,
    started_at            timestamptz,
    finished_at           timestamptz
);
create index job_by_caller on job (caller, id);
create index job_by_caller_and_state on job (caller, state, id);
create index job_by_state on job (state, id);
create index job_by_outcome on job (outcome, id) where outcome is not null;
create index job_by_name on job (name, id) where name is not null;
create index job_by_sweep on job (sweep_id, sweep_row) where sweep_id is not null;
create unique index job_by_idempotency_key on job (caller, idempotency_key) where idempotency_key is not null;

create table job_request (
    job_id         uuid primary key references job on delete cascade,
    format_version integer not null,
    document_bytes integer not null,
    document       json    not null
);

-- The result without its solutions. The key is what makes a second result for one job impossible.
create table job_result (
    job_id           uuid primary key references job on delete cascade,
    solution_count   integer not null,
    compromise_index integer,
    format_version   integer not null,
    document         json    not null,
    -- The job's line in its sweep's table.
    sweep_summary    json
);

-- A schedule, or one point of a Pareto front.
create table solution (
    job_id         uuid             not null references job_result on delete cascade,
    solution_index integer          not null,
    cost           double precision not null,
    emission       double precision not null,
    revenue        double precision,
    profit         double precision,
    bound          double precision not null,
    gap            double precision not null,
    total_index    double precision,
    mcf            double precision,
    format_version integer          not null,
    document_bytes integer          not null,
    document       json             not null,
    primary key (job_id, solution_index)
);

-- The queue, in the layout that db-scheduler expects.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000);
create index scheduled_tasks_by_priority on scheduled_tasks (priority desc, execution_time);
create index scheduled_tasks_by_heartbeat on scheduled_tasks (last_heartbeat);

-- On every instance, a queued job wakes the workers and an ended one its waiting clients.
-- PostgreSQL delivers it on commit.
create function announce_job() returns trigger language plpgsql as $$
begin
    perform pg_notify('windlass_job', case new.state when 'queued' then 'queued' else new.id::text end);
    return null;
end
$$;
create trigger job_created after insert on job for each row execute function announce_job();
create trigger job_moved after update on job for each row
    when (old.state <> new.state and new.state <> 'running') execute function announce_job();
