-- SQL that H2 and PostgreSQL both accept. Lengths of users' text are checked by the application.

create sequence row_id start with 1 increment by 50;
create sequence ordered_id start with 1;

create table study (
  id varchar(36) primary key,
  method varchar(40) not null,
  title varchar not null,
  question varchar not null,
  second_approver boolean not null,
  names_in_reports boolean not null,
  promised boolean not null,
  imported boolean not null,
  model varchar(64) not null,
  model_version integer not null,
  created_at timestamp(6) with time zone not null
);

-- Immutable JSON, gzipped, under the SHA-256 of its text.
create table document (
  id bigint primary key,
  study_id varchar(36) not null references study,
  hash varchar(64) not null,
  content bytea not null,
  unique (study_id, hash)
);

create table study_member (
  id bigint primary key,
  study_id varchar(36) not null references study,
  pseudonym varchar(40) not null,
  member_role varchar(20) not null,
  name varchar not null,
  weight double precision not null,
  item_groups varchar not null,
  person varchar(255),
  account varchar not null,
  email varchar default '' not null,
  invitation varchar(64) unique,
  invitation_expires timestamp(6) with time zone,
  removed boolean not null,
  erased boolean default false not null,
  unique (study_id, pseudonym),
  unique (person, study_id)
);

create table installation_role (
  invitation varchar(64) primary key,
  person varchar(255) not null,
  granted_role varchar(20) not null
);
create index installation_role_person on installation_role (person);

-- An account that the command line wants erased. The row goes when the application has done it.
create table erasure_request (
  person varchar(255) primary key
);

-- Every change to a study locks its row here first.
create table trail_head (
  study_id varchar(36) primary key references study,
  seq bigint not null,
  hash varchar(64) not null
);

create table trail_entry (
  id bigint primary key,
  study_id varchar(36) not null references study,
  seq bigint not null,
  recorded_at timestamp(6) with time zone not null,
  actor varchar(40) not null,
  action varchar(40) not null,
  body varchar not null,
  hash varchar(64) not null,
  texts varchar not null,
  unique (study_id, seq)
);

create table trail_signature (
  id bigint primary key,
  study_id varchar(36) not null references study,
  seq bigint not null,
  signed_head varchar not null,
  unique (study_id, seq)
);

create table study_round (
  id bigint primary key,
  study_id varchar(36) not null references study,
  round_number integer not null,
  state varchar(20) not null,
  model varchar(64) not null,
  questions varchar(64) not null,
  withdrawn varchar not null,
  feedback varchar(64) not null,
  feedback_seen boolean not null,
  deadline timestamp(6) with time zone,
  reminder_due timestamp(6) with time zone,
  opened_at timestamp(6) with time zone not null,
  closed_at timestamp(6) with time zone,
  closing bigint not null,
  panel varchar(64),
  unique (study_id, round_number)
);

create index study_round_deadline on study_round (state, deadline);

create table assignment (
  id bigint primary key,
  study_id varchar(36) not null references study,
  round_number integer not null,
  expert varchar(40) not null,
  item_groups varchar not null,
  submitted_at timestamp(6) with time zone,
  submission bigint not null,
  receipt varchar(64),
  unique (study_id, round_number, expert)
);

create table answer (
  id bigint primary key,
  study_id varchar(36) not null references study,
  round_number integer not null,
  expert varchar(40) not null,
  question varchar(120) not null,
  answer_version integer not null,
  payload varchar not null,
  draft boolean not null,
  reason varchar not null,
  request_key varchar(80) not null,
  entered_by varchar(40) not null,
  seq bigint not null,
  unique (study_id, round_number, expert, question, answer_version)
);
create index answer_question on answer (study_id, question);

create table discussion_post (
  id bigint primary key,
  study_id varchar(36) not null references study,
  post_number integer not null,
  question varchar(120) not null,
  author varchar(40) not null,
  posted_at timestamp(6) with time zone not null,
  content varchar not null,
  hidden boolean not null,
  hidden_because varchar not null,
  request_key varchar(80) not null,
  unique (study_id, post_number)
);
create index discussion_post_question on discussion_post (study_id, question);

create table attachment (
  id bigint primary key,
  study_id varchar(36) not null references study,
  subject varchar(120) not null,
  name varchar not null,
  media_type varchar(80) not null,
  byte_count integer not null,
  hash varchar(64) not null,
  content bytea not null
);
create index attachment_subject on attachment (study_id, subject);

create table analysis_job (
  id bigint primary key,
  study_id varchar(36) not null references study,
  state varchar(20) not null,
  inputs varchar not null,
  requested_by varchar(40) not null,
  attempt integer not null,
  leased_until timestamp(6) with time zone not null,
  progress double precision not null,
  failure varchar not null,
  result_number integer
);
create index analysis_job_state on analysis_job (state);

create table study_result (
  id bigint primary key,
  study_id varchar(36) not null references study,
  result_number integer not null,
  snapshot varchar not null,
  hash varchar(64) not null,
  headline varchar not null,
  computed_at timestamp(6) with time zone not null,
  state varchar(20) not null,
  plan varchar(64),
  plan_version integer not null,
  submitted_by varchar(40),
  submitted_at timestamp(6) with time zone,
  submission_note varchar not null,
  decided_by varchar(40),
  decided_at timestamp(6) with time zone,
  decision_reason varchar not null,
  decision bigint not null,
  unique (study_id, result_number)
);

-- The zip that an imported record came in; origin is the study's id where it was made.
create table imported_bundle (
  id bigint primary key,
  study_id varchar(36) not null unique references study,
  origin varchar not null,
  head varchar(64) not null,
  importer varchar(255) not null,
  content bytea not null
);

-- What an account's token and browser last said about how to write to it.
create table contact (
  person varchar(255) primary key,
  email varchar not null,
  time_zone varchar not null
);

-- A mail is worded when it is sent. The secret is an invitation's link, kept only until then.
create table outbox (
  id bigint primary key,
  study_id varchar(36) not null references study,
  kind varchar(20) not null,
  recipient varchar(40) not null,
  caused_by varchar(40) not null,
  about integer not null,
  invitation varchar(64) not null,
  secret varchar not null,
  address varchar not null,
  state varchar(20) not null,
  attempts integer not null,
  queued_at timestamp(6) with time zone not null,
  due_at timestamp(6) with time zone not null,
  ended_at timestamp(6) with time zone,
  problem varchar not null
);
create index outbox_due on outbox (state, due_at);
create index outbox_study on outbox (study_id, queued_at);
