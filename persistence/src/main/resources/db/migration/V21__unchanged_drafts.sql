-- True while the draft is known to be what was last submitted, so that a list of applications need not compare them.
alter table application add draft_is_submitted boolean not null default false;
