-- The SHA-256 of the offer key that was first used, so that another is refused before it seals anything.
create table offer_key (
    only_row boolean primary key default true check (only_row),
    digest   text not null
);
create trigger frozen before update or delete on offer_key for each row execute function refuse_change();
