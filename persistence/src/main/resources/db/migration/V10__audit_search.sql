-- The audit trail as the monitor and the regulator may search it, each event with the name of its record.
-- A company's own events are left out, but for its offers' once their auction has been run.
create view audit_line as
select e.id, e.at, e.actor_name, e.record_type, e.record_id, e.summary, e.reason, u.id as auction_id,
       coalesce(m.name || ' (' || m.code || ')', t.name || ' (' || t.code || ')', p.name, n.name || ' (' || n.code || ')', '') as record_name,
       c.name as company_name,
       'T-' || u.years_ahead || ' ' || u.start_year || '/' || right((u.start_year + 1)::text, 2) as auction_name
from audit_event e
left join application a on e.record_type in ('APPLICATION', 'OFFER') and a.id = e.record_id
left join opt_out o on e.record_type = 'OPT_OUT' and o.id = e.record_id
left join unit t on e.record_type = 'UNIT' and t.id = e.record_id
left join account p on e.record_type = 'ACCOUNT' and p.id = e.record_id
left join node n on e.record_type = 'NODE' and n.id = e.record_id
left join market_unit m on m.id = coalesce(a.market_unit_id, o.market_unit_id, case when e.record_type in ('DELIVERY', 'MIX') then e.record_id end)
left join company c on c.id = coalesce(m.company_id, t.company_id, case when e.record_type = 'COMPANY' then e.record_id end)
left join auction u on u.id = coalesce(a.auction_id, o.auction_id, case when e.record_type = 'AUCTION' then e.record_id end)
where e.audience <> 'COMPANY' or (e.record_type = 'OFFER' and u.run_id is not null);
