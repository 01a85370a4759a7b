-- What an imported zip has beyond the start that imported_bundle holds, in the order of the ids.
create table bundle_part (
  id bigint primary key,
  study_id varchar(36) not null references study,
  content bytea not null
);
create index bundle_part_study on bundle_part (study_id);
