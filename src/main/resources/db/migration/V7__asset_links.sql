-- A study that is about the assets of the register study_id. Its links are a document there.
create table linked_study (
  linked_study varchar(36) primary key references study,
  study_id varchar(36) not null references asset_register,
  links varchar(64) not null
);
create index linked_study_of_register on linked_study (study_id);

-- The same links, pair by pair.
create table asset_link (
  linked_study varchar(36) not null references linked_study,
  subject_id varchar not null,
  asset_id integer not null,
  study_id varchar(36) not null references asset_register,
  primary key (linked_study, subject_id, asset_id)
);
create index asset_link_of_asset on asset_link (study_id, asset_id);
