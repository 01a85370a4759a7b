-- A failure of an asset of the register study_id. Its note is a text of the trail entry "noted".
create table asset_failure (
  id bigint primary key,
  study_id varchar(36) not null references asset_register,
  failure_id integer not null,
  asset_id integer not null,
  failed_on date not null,
  cost double precision,
  first_day date not null,
  state varchar(20) not null,
  noted bigint not null,
  since bigint not null,
  unique (study_id, failure_id)
);
create index asset_failure_of_asset on asset_failure (study_id, asset_id);

-- A job whose change an asset of the register study_id has not followed yet.
create table waiting_work (
  id bigint primary key,
  study_id varchar(36) not null references asset_register,
  job varchar(40) not null,
  asset_id integer not null,
  unique (study_id, job, asset_id)
);
