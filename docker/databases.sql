-- Runs once, when PostgreSQL's volume is new. GridPanel's account is no superuser.
\getenv gridpanel_password DB_PASSWORD

create user gridpanel password :'gridpanel_password';
create database gridpanel owner gridpanel;
revoke connect on database gridpanel from public;
