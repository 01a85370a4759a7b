-- A photo or PDF of an asset of the register study_id.
create table asset_photo (
  id bigint primary key,
  study_id varchar(36) not null references asset_register,
  asset_id integer not null,
  name varchar not null,
  media_type varchar(80) not null,
  byte_count integer not null,
  hash varchar(64) not null,
  content bytea not null
);
create index asset_photo_of_asset on asset_photo (study_id, asset_id);
