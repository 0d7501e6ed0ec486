-- The id in Keycloak of a login that replaced a deleted one. The subject stays, since records name the user by it.
alter table account add login text unique;

-- A name or a meter point as PlantId.plain gives it. The indexes let one application be checked without reading the whole market.
create function plain_text(written text) returns text
    language sql immutable strict parallel safe
    return ltrim(regexp_replace(searchable(written), '[^a-z0-9]', '', 'g'), '0');

create index on unit (plain_text(reference)) where reference is not null;
create index on component (plain_text(reference)) where reference is not null;
create index on approved_registration (plain_text(reference)) where reference is not null;
create index on approved_part (plain_text(reference)) where reference is not null;
create index on answer (plain_text(reference)) where reference is not null;
create index on unit (plain_text(name));
create index on component (plain_text(name));
create index on answer (plain_text(name));
create index on answer (unit_id);
create index on answer (node_id);
create index on assessment (answer_set_id);
create index on submission (assessment_id);
