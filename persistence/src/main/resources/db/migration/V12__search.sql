-- Text as a search compares it: without accents, and in lower case.
create function searchable(written text) returns text
    language sql immutable strict parallel safe
    return lower(regexp_replace(normalize(written, nfd), '[\u0300-\u036f]', '', 'g'));
