package io.headroom.web.overview.simulation;

import static io.headroom.core.auction.CapacityPair.Capacity.EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.CapacityPair;
import io.headroom.core.code.CapacityYear;
import io.headroom.web.clearing.offer.OfferSource;
import io.headroom.web.clearing.run.RunInput;
import io.headroom.web.clearing.run.RunUnit;
import io.headroom.web.overview.simulation.Ledger.Entry;
import io.headroom.web.overview.simulation.Ledger.Plant;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.IrishTime;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What must hold after any sequence of allowed actions, as docs/market.md lists it. Each check looks at the records that
 * are new since the last step.
 */
final class Invariants {
    private final Ledger ledger;

    private final Map<String, Integer> tally;
    private final Map<Long, Long> held = new HashMap<>();
    private final Map<String, Long> seen = new HashMap<>();

    /**  {@code tally} counts how often each check had something to check. */
    Invariants(Ledger ledger, Map<String, Integer> tally) {
        this.ledger = ledger;

        this.tally = tally;
    }

    void check(Instant now) {
        List<Entry> entries = ledger.entries();
        Set<Long> fresh = Set.copyOf(added("register_entry"));
        entries.stream()
                .filter(entry -> fresh.contains(entry.id()) && entry.auction() > 0)
                .forEach(entry -> paidOnce(entry, entries));
        // A correction that gives an entry MW must still fit within the unit's last award for that year.
        for (Entry entry : entries) {
            Long was = held.put(entry.id(), entry.holds());
            if (was != null && entry.holds() > was) {
                entries.stream()
                        .filter(other ->
                                other.unit().equals(entry.unit()) && other.year() == entry.year() && other.holds() > 0)
                        .max(Comparator.comparing(Entry::id))
                        .ifPresent(last -> paidOnce(last, entries));
                count("1: an entry given MW by a correction");
            }
        }
        added("settlement").forEach(id -> settled(id, entries));
        added("pack").forEach(id -> packSumsItsAreas(id, entries));
        added("decision").forEach(this::nothingDoubtfulPassedUnseen);
        awardsAreWithTheirUnits(entries, CapacityYear.holding(now).startYear());
        theRecordAddsUp();
    }

    /** 1. */
    private void paidOnce(Entry won, List<Entry> entries) {
        Set<String> codes = new HashSet<>(Set.of(won.unit()));
        ledger.plants(won.answers()).forEach(plant -> codes.add(plant.unitCode()));
        List<Entry> ofYear =
                inOrder(entries.stream().filter(entry -> codes.contains(entry.unit()) && entry.year() == won.year()));
        long earlier = ledger.numbers(
                        "select coalesce(sum(mw), 0) * 1000 from earlier_award where not removed and first_year = %d and unit_code in ('%s')"
                                .formatted(won.year(), String.join("', '", codes)))
                .get(0);
        assertThat(ofYear.stream().mapToLong(Entry::holds).sum() + earlier)
                .as("all that %s holds", won)
                .isLessThanOrEqualTo(won.grossExisting() + won.grossNew());
        if (won.isNew()) {
            assertThat(standing(ofYear.stream().filter(Entry::isNew).toList(), won, Entry::holds).stream()
                            .mapToLong(mw -> mw)
                            .sum())
                    .as("the undelivered awards beside %s", won)
                    .isLessThanOrEqualTo(won.grossNew());
        }
        count(ofYear.size() > 1 ? "1: an award beside another" : "1: an award alone");
    }

    /** 2 and 3. */
    private void settled(long settlement, List<Entry> entries) {
        List<Long> award = ledger.rows(
                        "select entry_id, sizes_id from settlement s left join delivery_assessment d on d.id = s.assessment_id where s.id = "
                                + settlement,
                        row -> List.of(row.getLong(1), row.getLong(2)))
                .get(0);
        if (award.get(1) == 0) {
            assertThat(ledger.texts("""
                    select cause from settlement s where id = %d and proposed_by <> confirmed_by and (
                        cause = 'NOTICE' and exists (select from award_event v where v.entry_id = s.entry_id and kind = 'NOTICE_GIVEN')
                        or cause = 'FINANCE' and exists (select from entry_status t join register_entry e on e.id = t.entry_id
                            where t.at = s.confirmed_at and t.cause = 'FINANCE' and t.completion <> 'SUBSTANTIAL'))""".formatted(settlement)))
                    .as("the ground of early termination %d", settlement)
                    .hasSize(1);
            count("2: an award ended early");
            return;
        }
        Map<String, Plant> built =
                ledger.plants(award.get(1)).stream().collect(Collectors.toMap(Plant::name, plant -> plant));
        for (Entry entry :
                entries.stream().filter(own -> own.award() == award.get(0)).toList()) {
            List<Entry> ofUnit = entries.stream()
                    .filter(other -> other.isNew() && other.unit().equals(entry.unit()))
                    .toList();
            List<Entry> ofYear = inOrder(ofUnit.stream().filter(other -> other.year() == entry.year()));
            if (isBuiltAsQualified(ofUnit, built)
                    && ledger.numbers(
                                    "select 1 from entry_amendment a join register_entry e on e.id = entry_id join market_unit m on m.id = market_unit_id where a.mw > e.mw and code = '"
                                            + entry.unit() + "'")
                            .isEmpty()) {
                assertThat(entry.holds())
                        .as("fully built %s, beside %s", entry, ofYear)
                        .isEqualTo(entry.awarded());
                count("2: an entry that was fully built");
            }
            if (entry.holds() > 0) {
                assertThat(9 * (entry.holds() + taken(entry, ofYear, built)))
                        .as("what %s keeps, beside %s", entry, ofYear)
                        .isLessThanOrEqualTo(10 * delivered(entry, built));
            }
            count(
                    entry.holds() == 0
                            ? "3: an entry terminated"
                            : entry.holds() < entry.awarded() ? "3: an entry reduced" : "3: an entry kept");
        }
    }

    private boolean isBuiltAsQualified(List<Entry> ofUnit, Map<String, Plant> built) {
        Map<String, List<Plant>> qualified = ofUnit.stream()
                .map(Entry::answers)
                .distinct()
                .flatMap(id -> ledger.plants(id).stream())
                .collect(Collectors.groupingBy(Plant::name));
        return qualified.entrySet().stream().allMatch(plant -> {
            Plant as = built.get(plant.getKey());
            return as != null
                    && as.total()
                            == plant.getValue().stream()
                                    .mapToLong(Plant::total)
                                    .max()
                                    .orElseThrow()
                    && plant.getValue().stream()
                                    .flatMap(then -> Stream.of(
                                            then.factorAt(as.total(), then.hours()),
                                            then.factorAt(as.total(), as.hours())))
                                    .distinct()
                                    .count()
                            == 1;
        });
    }

    private long delivered(Entry entry, Map<String, Plant> built) {
        return ledger.plants(entry.answers()).stream()
                        .filter(then -> built.containsKey(then.name()))
                        .mapToLong(then -> {
                            Plant as = built.get(then.name());
                            return then.factorAt(as.total(), as.hours())
                                    .multiply(BigDecimal.valueOf(as.total()))
                                    .setScale(0, RoundingMode.HALF_UP)
                                    .longValue();
                        })
                        .sum()
                - entry.grossExisting();
    }

    private long taken(Entry entry, List<Entry> ofYear, Map<String, Plant> built) {
        List<Entry> before = ofYear.subList(0, ofYear.indexOf(entry));
        List<Long> stands = asAtAuctionOf(entry, before);
        return IntStream.range(0, before.size())
                .mapToLong(i -> Math.min(stands.get(i), keeps(before.get(i), ofYear, built)))
                .sum();
    }

    private long keeps(Entry entry, List<Entry> ofYear, Map<String, Plant> built) {
        long sum = entry.awarded()
                + asAtAuctionOf(entry, ofYear.subList(0, ofYear.indexOf(entry))).stream()
                        .mapToLong(mw -> mw)
                        .sum();
        long delivered = delivered(entry, built);
        if (entry.settledOn() != null || 10 * delivered >= 9 * sum) {
            return entry.holds();
        }
        return 2 * delivered < sum
                ? 0
                : Math.min(entry.awarded(), Math.max(0, delivered - taken(entry, ofYear, built)));
    }

    private List<Long> asAtAuctionOf(Entry later, List<Entry> before) {
        LocalDate held = IrishTime.day(later.held());
        return standing(
                before,
                later,
                entry -> entry.settledOn() != null
                                && entry.auction() != later.auction()
                                && !entry.settledOn().isAfter(held)
                        ? entry.holds()
                        : entry.awarded());
    }

    /** Leaves out of each entry the part that the later qualification counts as existing. */
    private static List<Long> standing(List<Entry> entries, Entry later, ToLongFunction<Entry> kilowatts) {
        List<Long> left = new ArrayList<>();
        long top = 0;
        for (Entry entry : entries) {
            long mw = kilowatts.applyAsLong(entry);
            if (mw > 0 && later.initialExisting() > entry.initialExisting()) {
                long bottom = Math.max(top, entry.grossExisting());
                top = bottom + mw;
                mw = Math.max(0, top - Math.max(bottom, later.grossExisting()));
            }
            left.add(mw);
        }
        return left;
    }

    /** 4, for a pack. */
    private void packSumsItsAreas(long id, List<Entry> entries) {
        JsonNode pack = Json.parse(
                ledger.texts("select snapshot from pack where id = " + id).get(0));
        int year = Integer.parseInt(pack.at("/heading/capacityYear").asText().substring(0, 4));
        for (JsonNode area : pack.path("areas")) {
            List<String> nodes = area.path("nodes").findValuesAsText("code");
            long earlier = ledger.numbers(
                            "select coalesce(sum(mw), 0) * 1000 from earlier_award a join node n on n.id = node_id where not removed and first_year = %d and n.code in ('%s')"
                                    .formatted(year, String.join("', '", nodes)))
                    .get(0);
            assertThat(area.path("awardedMw").decimalValue().movePointRight(3).longValueExact())
                    .as("%s in pack %d", area.path("name"), id)
                    .isEqualTo(earlier
                            + entries.stream()
                                    .filter(entry -> entry.year() == year && nodes.contains(entry.node()))
                                    .mapToLong(Entry::holds)
                                    .sum());
        }
        count("4: a pack");
    }

    /** 4, for the units. A node's area is the first letter of its code. */
    private void awardsAreWithTheirUnits(List<Entry> entries, int thisYear) {
        Map<String, Set<Character>> areas = new HashMap<>();
        // Where each unit is in force, and where any auction that is under way has qualified it.
        ledger.rows(
                """
                select unnest(array[u.code, m.code]), n.code from unit u join market_unit m on m.id = u.market_unit_id
                join node n on n.id = (select node_id from approved_registration where unit_id = u.id order by id desc limit 1)
                union select r.unit_code, r.node_code from application a join decision d on d.id = a.approved_decision_id
                join assessment x on x.id = d.assessment_id join answer r on r.answer_set_id = x.answer_set_id
                where not exists (select from auction_run where auction_id = a.auction_id and status = 'APPROVED')
                and not exists (select from auction where id = a.auction_id and halt = 'CANCELLED')""",
                row -> areas.computeIfAbsent(row.getString(1), unit -> new HashSet<>())
                        .add(row.getString(2).charAt(0)));
        entries.stream()
                .filter(entry -> entry.year() >= thisYear && entry.holds() > 0)
                .forEach(entry -> assertThat(areas.get(entry.unit()))
                        .as("the areas of the unit that holds %s", entry)
                        .containsExactly(entry.node().charAt(0)));
        ledger
                .rows(
                        "select unit_code, n.code from earlier_award a join node n on n.id = node_id where not removed and first_year >= "
                                + thisYear,
                        row -> Map.entry(row.getString(1), row.getString(2).charAt(0)))
                .stream()
                .filter(award -> areas.containsKey(award.getKey()))
                .forEach(award -> assertThat(areas.get(award.getKey()))
                        .as("the areas of the unit with the earlier award %s", award)
                        .contains(award.getValue())
                        // Units in different areas can be combined, though they cannot then qualify.
                        .matches(own -> own.size() == 1 || !isPlain(award.getKey())));
    }

    private boolean isPlain(String code) {
        return !ledger.numbers("select id from unit where code = '" + code + "'")
                .isEmpty();
    }

    /** 5. {@code validAtGate} has the pairs of each offer that was then valid, by application. */
    void noValidOfferIsLost(RunInput run, Map<Long, List<CapacityPair>> validAtGate) {
        int year = Integer.parseInt(run.heading().capacityYear().substring(0, 4));
        for (RunUnit unit : run.units().stream()
                .filter(unit -> validAtGate.containsKey(unit.applicationId()))
                .toList()) {
            boolean holdsLater = ledger.entries().stream().anyMatch(entry -> entry.year() > year)
                    || !ledger.numbers("select id from earlier_award where first_year > " + year)
                            .isEmpty();
            boolean mayBeEmpty = validAtGate.get(unit.applicationId()).stream()
                    .allMatch(offered -> offered.capacity() == EXISTING
                            ? unit.netExistingMw().signum() == 0
                            : unit.netNewMw().signum() == 0 || (offered.pair().years() > 1 && holdsLater));
            assertThat(unit.source())
                    .as("the offer of %s", unit)
                    .isIn(mayBeEmpty ? Set.of(OfferSource.OFFER, OfferSource.NONE) : Set.of(OfferSource.OFFER));
            count(
                    unit.fitted() != null
                            ? "5: an offer fitted"
                            : unit.source() == OfferSource.OFFER
                                    ? "5: an offer whole"
                                    : "5: an offer with nothing left");
        }
        assertThat(run.units().stream().map(RunUnit::applicationId)).containsAll(validAtGate.keySet());
    }

    /** 6. */
    private void nothingDoubtfulPassedUnseen(long decision) {
        List<String> doubts = ledger.texts("""
                select unnest(array[
                    case when r.total_mw > r.existing_mw and r.existing_mw < (select mw from commissioned_size z where z.unit_id = r.unit_id
                        and z.component_id is not distinct from r.component_id order by id desc limit 1) then 'Built plant declared as new' end,
                    case when exists (select from unit o where o.id <> u.id and o.reference = coalesce(c.reference, u.reference))
                        or exists (select from component o where o.unit_id <> u.id and not o.removed and o.reference = c.reference) then 'meter point' end,
                    case when x.gross_new > 1 and not exists (select from answer o where o.answer_set_id = r.answer_set_id and o.total_mw > o.existing_mw) then 'warning' end])
                from decision d join assessment x on x.id = d.assessment_id join answer r on r.answer_set_id = x.answer_set_id
                join unit u on u.id = r.unit_id left join component c on c.id = r.component_id where d.id =\s""" + decision);
        List<String> recorded = ledger.texts(
                "select title from decision_finding f join decision d on d.id = decision_id where findings_reason <> '' and d.id = "
                        + decision);
        doubts.stream().filter(Objects::nonNull).forEach(doubt -> {
            assertThat(recorded).as("the findings of decision %d", decision).anyMatch(title -> title.contains(doubt));
            count("6: a doubtful application");
        });
    }

    /** 7. */
    private void theRecordAddsUp() {
        assertThat(ledger.texts("""
                select 'entry ' || e.id || ' has no approval' from register_entry e join auction_run r on r.id = e.run_id
                where r.ruled_by is null or not exists (select from audit_event where action = 'APPROVE_RESULTS' and record_id = r.auction_id)
                union all
                select 'entry ' || e.id || ' lost MW with no settlement' from register_entry e join entry_status s on s.entry_id = e.id
                where s.fate in ('REDUCED', 'TERMINATED') and not exists (select from settlement t join audit_event v
                    on v.action = 'SETTLE_AWARD' and v.record_id = e.market_unit_id and v.at = t.confirmed_at and v.actor_name = t.confirmed_by
                    where t.confirmed_at = s.at and t.terminated > 0 and t.working <> '' and t.proposed_by <> t.confirmed_by)
                union all
                select 'entry ' || e.id || ' was corrected with no reason' from register_entry e
                join (select entry_id, at from entry_status where cause = 'SET_ASIDE' union select entry_id, at from entry_amendment) c on c.entry_id = e.id
                where not exists (select from audit_event v where v.action = 'CORRECT_RECORD' and v.record_id = e.market_unit_id and v.at = c.at and v.reason <> '')
                union all
                select 'entry ' || e.id || ' was imported by nobody' from register_entry e where e.run_id is null
                    and not exists (select from audit_event v where v.action = 'IMPORT_POSITION' and v.record_id = e.market_unit_id and v.at = e.entered_at)
                union all
                select 'entry ' || m.entry_id || ' moved with no reason' from entry_move m
                where not exists (select from entry_status s where s.entry_id = m.entry_id and s.fate = 'TERMINATED') and not exists (select from audit_event v where v.at = m.at and v.record_type = 'UNIT' and v.summary like '%awards%' and v.reason <> '')""")).isEmpty();
        added("entry_move").forEach(move -> count("7: an entry moved"));
    }

    private List<Entry> inOrder(Stream<Entry> entries) {
        return entries.sorted(
                        Comparator.comparing((Entry entry) -> entry.held()).thenComparing(Entry::price))
                .toList();
    }

    private List<Long> added(String table) {
        List<Long> ids = ledger.numbers(
                "select id from %s where id > %d order by id".formatted(table, seen.getOrDefault(table, 0L)));
        ids.forEach(id -> seen.put(table, id));
        return ids;
    }

    private void count(String what) {
        tally.merge(what, 1, Integer::sum);
    }
}
