-- What a register has been told about the columns, values and scales of its files.
create table import_memory (
  study_id varchar(36) primary key references asset_register,
  memory varchar not null
);

-- A file between its upload and its import.
create table import_upload (
  id varchar(36) primary key,
  study_id varchar(36) not null references asset_register,
  name varchar not null,
  content bytea not null,
  preview varchar not null,
  created_at timestamp(6) with time zone not null
);
