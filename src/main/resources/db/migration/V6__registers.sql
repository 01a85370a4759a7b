-- A register is a scope. Its basis (year, rate, currency and classes) is a document.
create table asset_register (
  id varchar(36) primary key references scope,
  title varchar not null,
  follows_calendar boolean not null,
  figures_year integer not null,
  basis varchar(64) not null,
  summary varchar not null,
  last_asset integer not null,
  created_at timestamp(6) with time zone not null
);

-- An asset as it is now. The columns after facts repeat them and their score, for the list.
create table asset (
  id bigint primary key,
  study_id varchar(36) not null references asset_register,
  asset_id integer not null,
  since bigint not null,
  facts varchar not null,
  tag varchar not null,
  tag_key varchar not null,
  name varchar not null,
  asset_class varchar not null,
  station varchar not null,
  family varchar not null,
  words varchar not null,
  installed integer,
  inspected date,
  retired boolean not null,
  health double precision,
  health_lower double precision,
  health_upper double precision,
  criticality integer,
  failures double precision,
  risk double precision,
  risk_lower double precision,
  risk_upper double precision,
  long_term_risk double precision,
  until2 integer,
  until3 integer,
  until4 integer,
  until5 integer,
  incomplete boolean not null,
  out_of_date boolean not null,
  unique (study_id, asset_id),
  unique (study_id, tag_key)
);

-- The list's usual orders. Every further index slows an import.
create index asset_by_risk on asset (study_id, risk desc nulls last, asset_id);
create index asset_by_health on asset (study_id, health desc nulls last, asset_id);

-- Facts that an asset had from the trail entry "since" on, and has no longer.
create table asset_version (
  id bigint primary key,
  study_id varchar(36) not null references asset_register,
  asset_id integer not null,
  since bigint not null,
  facts varchar not null,
  unique (study_id, asset_id, since)
);
