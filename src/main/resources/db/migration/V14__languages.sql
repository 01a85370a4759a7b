-- The language of a person's mail, as a tag such as de-CH: the one that their browser last asked for,
-- and before that the one that a coordinator chose for their seat. Empty where there is none.
alter table contact add column mail_language varchar(40) default '' not null;
alter table study_member add column mail_language varchar(40) default '' not null;
