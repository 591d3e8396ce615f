-- Both may be null, so instances of the release before go on working beside this one.
alter table job
    -- The caller's own names and values.
    add column labels jsonb,
    -- Of the result's one solution, or of a front's compromise.
    add column cost   double precision;

create index job_by_labels on job using gin (labels) where labels is not null;
