-- The id in Keycloak of a login that replaced a deleted one. The subject stays, since records name the user by it.
alter table account add login text unique;
