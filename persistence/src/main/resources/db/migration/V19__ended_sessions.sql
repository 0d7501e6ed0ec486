-- Keycloak sessions that a sign-out or a new password has ended. A session's cookie would otherwise work until its token expired.
create table ended_session (
    id       text primary key,
    ended_at timestamptz not null default now()
);
