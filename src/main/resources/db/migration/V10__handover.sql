-- The tokens of other systems. A secret is kept only as its hash.
create table scope_token (
  id bigint primary key,
  study_id varchar(36) not null references asset_register,
  pseudonym varchar(40) not null unique,
  name varchar not null,
  hash varchar(64) not null unique,
  made_by varchar(40) not null,
  made_at timestamp(6) with time zone not null,
  expires timestamp(6) with time zone not null,
  revoked boolean not null,
  used_at timestamp(6) with time zone
);

-- What a register's work system calls its columns and states.
create table handover_terms (
  study_id varchar(36) primary key references asset_register,
  terms varchar not null
);
