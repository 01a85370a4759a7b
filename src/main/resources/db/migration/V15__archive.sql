-- A study or register that is put away. It is no part of the scope's record.
create table archived_scope (
  study_id varchar(36) primary key references scope
);

-- The study study_id was copied while this rejection stood. Its text stays with the source.
create table inherited_rejection (
  study_id varchar(36) primary key references study,
  source_id varchar(36) not null references study,
  result_number integer not null
);
