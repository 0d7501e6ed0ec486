-- Client credentials are an account of one company, whose login is a client in Keycloak.
alter table account add client_id text unique check (client_id is null or role = 'PARTICIPANT');

create table idempotency_key (
    subject     text        not null,
    key         text        not null,
    fingerprint text        not null, -- keyed, since a plain digest of an offer would give its prices away
    version     integer, -- the number of what was submitted; set in the same transaction
    used_at     timestamptz not null,
    primary key (subject, key)
);
