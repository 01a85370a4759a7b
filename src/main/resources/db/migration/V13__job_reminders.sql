-- Which mail reminded a job's owner of which due date. The mail may be in another study's outbox.
create table job_reminder (
  id bigint primary key,
  study_id varchar(36) not null references study,
  public_id varchar(12) not null,
  due date not null,
  mail_id bigint not null references outbox
);

create index job_reminder_of_job on job_reminder (public_id, due);
create index job_reminder_of_mail on job_reminder (mail_id);
