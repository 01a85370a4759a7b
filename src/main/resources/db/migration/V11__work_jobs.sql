-- The jobs that a study's approvals yield. An imported record's bear the ids of their originals.
create table work_job (
  id bigint primary key,
  study_id varchar(36) not null references study,
  job_number integer not null,
  public_id varchar(12) not null,
  result_number integer not null,
  subject_id varchar not null,
  subject varchar not null,
  job_action varchar not null,
  kind varchar(20) not null,
  slot integer not null,
  passed_to varchar(36) not null,
  owner varchar not null,
  owner_key varchar not null,
  due date,
  estimate double precision,
  currency varchar not null,
  state varchar(20) not null,
  reason varchar not null,
  work_order varchar not null,
  done_on date,
  actual_cost double precision,
  successor_tag varchar not null,
  register_id varchar(36) not null,
  assets varchar not null,
  job_version integer not null,
  change_number bigint not null,
  constraint work_job_number unique (study_id, job_number)
);
create index work_job_by_id on work_job (public_id);
create index work_job_by_change on work_job (register_id, change_number);

-- The number of the last change of a job on the register study_id.
create table job_counter (
  study_id varchar(36) primary key references asset_register,
  last_change bigint not null
);

-- Whether an approved result's jobs are in work_job.
alter table study_result add column yielded boolean default false not null;
