-- Each event's hash covers its fields and the hash before it. AuditChain checks this with code of its own.
create table audit_link (
    position bigint primary key,
    event_id bigint not null unique references audit_event,
    hash     bytea  not null
);
create trigger frozen before update or delete on audit_link for each row execute function refuse_change();

create function link_event(event audit_event) returns void language plpgsql as $$
declare
    last audit_link;
begin
    perform pg_advisory_xact_lock(1, 1);
    select * into last from audit_link order by position desc limit 1;
    insert into audit_link
    select coalesce(last.position, 0) + 1, event.id,
           sha256(coalesce(last.hash, '') || convert_to(string_agg(coalesce(octet_length(field) || ':' || field, '-'), '' order by place), 'UTF8'))
    from unnest(array[event.id::text, (extract(epoch from event.at) * 1000000)::bigint::text, event.actor_subject, event.actor_name, event.action,
                      event.record_type, event.record_id::text, event.audience, event.summary, event.reason]) with ordinality as fields (field, place);
end $$;
revoke all on function link_event from public;

-- It runs as the owner, since the application's role cannot write a link.
create function link_new_event() returns trigger language plpgsql security definer as $$
begin
    perform link_event(new);
    return null;
end $$;
revoke all on function link_new_event from public;

do $$
declare
    event audit_event;
begin
    execute format('alter function link_new_event set search_path = %I, pg_temp', current_schema());
    for event in select * from audit_event order by id loop
        perform link_event(event);
    end loop;
end $$;

-- At the commit, so that the chain's lock is the last that a transaction takes, and is held only for a moment.
create constraint trigger chained after insert on audit_event deferrable initially deferred for each row execute function link_new_event();
