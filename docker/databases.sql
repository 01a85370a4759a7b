-- Runs once, when PostgreSQL's volume is new. Neither account is a superuser or can read the other's data.
\getenv gridpanel_password DB_PASSWORD
\getenv keycloak_password KEYCLOAK_DB_PASSWORD

create user gridpanel password :'gridpanel_password';
create database gridpanel owner gridpanel;
create user keycloak password :'keycloak_password';
create database keycloak owner keycloak;
revoke connect on database gridpanel, keycloak from public;
