-- Every commit with events waits for the chain's lock. So an event's digest is made when it is written, and the commit
-- only has to link the digests. The links are the same as before.
create table audit_unlinked (
    event_ids bigint[] not null,
    salts     text[]   not null,
    -- Each event's salted digest, followed by its audience.
    digests   bytea[]  not null
);

create function digest_events(ids bigint[]) returns audit_unlinked language sql as $$
    with salted as materialized (select *, gen_random_uuid()::text as salt from audit_event where id = any (ids))
    select array_agg(id order by id), array_agg(salt order by id),
           array_agg(sha256(convert_to(salt || (
               select string_agg(coalesce(octet_length(field) || ':' || field, '-'), '' order by place)
               from unnest(array[id::text, (extract(epoch from at) * 1000000)::bigint::text, actor_subject, actor_name, action,
                                 record_type, record_id::text, audience, summary, reason]) with ordinality as fields (field, place)
           ), 'UTF8')) || convert_to(audience, 'UTF8') order by id)
    from salted
$$;

create function link_events(events audit_unlinked) returns void language plpgsql as $$
declare
    last audit_link;
    digest bytea;
    hashes bytea[];
begin
    perform pg_advisory_xact_lock(1, 1);
    select * into last from audit_link order by position desc limit 1;
    foreach digest in array events.digests loop
        last.hash := sha256(coalesce(last.hash, '') || digest);
        hashes := array_append(hashes, last.hash);
    end loop;
    insert into audit_link (position, event_id, hash, salt)
    select coalesce(last.position, 0) + place, event_id, hash, salt
    from unnest(events.event_ids, hashes, events.salts) with ordinality as links (event_id, hash, salt, place);
end $$;

-- These two run as the owner, since the application's role can write neither a digest nor a link.
create function digest_new_events() returns trigger language plpgsql security definer as $$
begin
    insert into audit_unlinked select * from digest_events(array(select id from written)) where event_ids is not null;
    return null;
end $$;

create function link_new_events() returns trigger language plpgsql security definer as $$
begin
    perform link_events(new);
    delete from audit_unlinked where ctid = new.ctid;
    return null;
end $$;

revoke all on function digest_events, link_events, digest_new_events, link_new_events from public;

do $$
begin
    execute format('alter function digest_new_events set search_path = %I, pg_temp', current_schema());
    execute format('alter function link_new_events set search_path = %I, pg_temp', current_schema());
end $$;

drop trigger chained on audit_event;
drop function link_new_event, link_event;

create trigger digested after insert on audit_event referencing new table as written for each statement execute function digest_new_events();
-- At the commit, so that the chain's lock is the last that a transaction takes, and is held only for a moment.
create constraint trigger chained after insert on audit_unlinked deferrable initially deferred for each row execute function link_new_events();
