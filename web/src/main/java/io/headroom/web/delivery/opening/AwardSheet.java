package io.headroom.web.delivery.opening;

import static io.headroom.web.delivery.opening.OpeningBook.AUCTION;
import static io.headroom.web.delivery.opening.OpeningBook.AWARDS;
import static io.headroom.web.delivery.opening.OpeningBook.CAPACITY;
import static io.headroom.web.delivery.opening.OpeningBook.CURRENCY;
import static io.headroom.web.delivery.opening.OpeningBook.DELIVERED;
import static io.headroom.web.delivery.opening.OpeningBook.EARLIER;
import static io.headroom.web.delivery.opening.OpeningBook.FINANCE;
import static io.headroom.web.delivery.opening.OpeningBook.FIRST_YEAR;
import static io.headroom.web.delivery.opening.OpeningBook.LONG_STOP;
import static io.headroom.web.delivery.opening.OpeningBook.MW;
import static io.headroom.web.delivery.opening.OpeningBook.NUMBER;
import static io.headroom.web.delivery.opening.OpeningBook.PRICE;
import static io.headroom.web.delivery.opening.OpeningBook.STATE;
import static io.headroom.web.delivery.opening.OpeningBook.YEARS;
import static io.headroom.web.qualification.portfolio.UnitColumns.ID;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.delivery.Fate;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Faults;
import io.headroom.persistence.clearing.award.EarlierAward;
import io.headroom.persistence.clearing.award.PastAuction;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.web.delivery.opening.OpeningBook.State;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.Effect;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.PlanStep;
import io.headroom.web.platform.upload.Row;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sheet of awards, and plans which it adds. An award that is already in the register is left alone. */
final class AwardSheet {
    private static final int MOST_NUMBER = 9_999;

    private final FileReading reading;
    private final UnitSheets units;
    private final AuctionSheets auctions;
    private final Map<String, RegisterEntry> imported = new HashMap<>();
    private final Map<Long, EarlierAward> earlier = new LinkedHashMap<>();
    private final Map<String, Integer> rowsOfUnit = new HashMap<>();
    private final Map<String, Integer> seen = new HashMap<>();

    private final List<PastAward> all = new ArrayList<>();
    private final List<PastAward> added = new ArrayList<>();

    /** The MW that each unit's built plant is paid for in each year, by unit ID and year. */
    private final Map<String, Megawatts> paid = new HashMap<>();

    /** The entries that Headroom's own auctions made, by unit ID and year. Those auctions did not net off an award that is imported only now. */
    private final Map<String, RegisterEntry> wonHere = new HashMap<>();

    /** The unit ID, year and MW of every award so far. Another of the same size may be the same award. */
    private final Set<String> sizes = new HashSet<>();

    AwardSheet(
            FileReading reading,
            UnitSheets units,
            AuctionSheets auctions,
            List<RegisterEntry> entries,
            List<EarlierAward> earlierAwards) {
        this.reading = reading;
        this.units = units;
        this.auctions = auctions;
        for (RegisterEntry entry : entries) {
            RegisterEntry.Imported from = entry.imported();
            if (from != null && entry.yearOfAward() == 1) {
                imported.put(
                        key(
                                from.from().auction().name(),
                                entry.unit().code(),
                                entry.firstTerms().pair()),
                        entry);
            }
            if (from == null && !entry.mw().isZero()) {
                wonHere.put(entry.unit().code() + entry.capacityYear(), entry);
            }
            sizes.add(entry.unit().code() + entry.capacityYear() + " " + entry.mw());
            paid.merge(
                    entry.unit().code() + entry.capacityYear(),
                    entry.isUnfinished() ? Megawatts.ZERO : entry.mw(),
                    Megawatts::plus);
        }
        earlierAwards.forEach(award -> earlier.put(award.id(), award));
    }

    List<PlanStep> read(SaveOpeningPosition.Saver save) {
        List<PlanStep> steps = new ArrayList<>();
        for (Row row : OpeningBook.rows(reading, AWARDS)) {
            if (row.states(EARLIER) && row.isEmpty(PRICE) && row.isEmpty(CAPACITY)) {
                steps.add(new PlanStep(row.number(), Effect.none("earlier award"), row.text(ID))
                        .noting("It has no price, so it stays an earlier award"));
            } else {
                award(row).flatMap(award -> step(row, award, save)).ifPresent(steps::add);
            }
        }

        return steps;
    }

    /** Returns every award in the file. */
    List<PastAward> all() {
        return all;
    }

    List<PastAward> added() {
        return added;
    }

    private Optional<PlanStep> step(Row row, PastAward read, SaveOpeningPosition.Saver save) {
        String key = key(read.auction(), read.unit(), read.terms().pair());
        Integer twice = seen.putIfAbsent(key, row.number());
        RegisterEntry stored = imported.get(key);
        if (twice != null) {
            row.reject(NUMBER, "The unit has an award with this number in row " + twice + " too");
            return Optional.empty();
        }
        all.add(read);
        if (stored != null) {
            if (!read.isStoredAs(stored)) {
                row.reject("Award " + read.terms().pair() + " of " + read.unit()
                        + " in this auction was imported with other terms, as register entry " + stored.id()
                        + ". The regulator can amend that. If this is another award, give it another Award number");
            }
            return Optional.of(new PlanStep(row.number(), Effect.none("award"), read.unit())
                    .showing(new Cells().with(MW, read.terms().mw())));
        }
        Long completes = completed(row, read);
        PastAward award = new PastAward(
                read.auction(),
                read.unit(),
                read.node(),
                read.firstYear(),
                read.terms(),
                read.longStop(),
                read.financeDue(),
                read.state(),
                read.delivered(),
                completes);
        added.add(award);
        List<String> doubts = doubts(award);

        return Optional.of(new PlanStep(
                        row.number(),
                        completes == null
                                ? new Effect("Add an award", "award", "added", true)
                                : new Effect("Complete an earlier award", "earlier award", "completed", true),
                        award.unit())
                .showing(new Cells().with(MW, award.terms().mw()))
                .noting(award.describe())
                .warning(doubts)
                .doing(() -> save.award(award)));
    }

    /** Finds the earlier award that a row completes: the one that it names, or one with the same unit, years and MW. */
    private @Nullable Long completed(Row row, PastAward award) {
        Optional<EarlierAward> found = earlier.values().stream()
                .filter(other -> row.states(EARLIER)
                        ? row.text(EARLIER).equals("" + other.id())
                        : other.unitCode().equals(award.unit())
                                && other.firstYear().equals(award.firstYear())
                                && other.years() == award.terms().years()
                                && other.mw().equals(award.terms().mw()))
                .findFirst();
        if (found.isEmpty() && row.states(EARLIER)) {
            row.reject(
                    EARLIER,
                    "There is no such earlier award now, or another row completes it. Download the template again");
        }
        found.ifPresent(other -> earlier.remove(other.id()));
        return found.map(EarlierAward::id).orElse(null);
    }

    /** Lists what is lawful but unlikely. */
    private List<String> doubts(PastAward award) {
        List<String> doubts = new ArrayList<>();
        Megawatts commissioned = units.holder(award.unit()).stream()
                .map(OpeningUnit::commissioned)
                .reduce(Megawatts.ZERO, Megawatts::plus);
        Megawatts most = Collections.max(award.years().stream()
                .map(year -> paid.merge(award.unit() + year, award.built(), Megawatts::plus))
                .toList());
        if (!award.built().isZero() && most.isAbove(commissioned)) {
            doubts.add("Check: the unit would be paid for " + most + " MW of built plant in one year, but has "
                    + commissioned + " MW commissioned");
        }
        earlier.values().stream()
                .filter(other -> other.unitCode().equals(award.unit())
                        && other.yearsFrom(award.firstYear()).anyMatch(award.years()::contains))
                .forEach(other -> doubts.add("Check: it would count as well as the earlier award of " + other.describe()
                        + ". If it is that award, put " + other.id() + " under Earlier entry"));
        award.years().stream()
                .filter(any -> award.earlier() == null)
                .flatMap(year -> Stream.ofNullable(wonHere.get(award.unit() + year)))
                .findFirst()
                .ifPresent(entry -> doubts.add("Check: the unit won " + entry.mw() + " MW for " + entry.capacityYear()
                        + " in " + entry.auctionName()
                        + ", which did not net off this award. The same MW may be paid twice"));
        if (!sizes.addAll(award.years().stream()
                .map(year -> award.unit() + year + " " + award.terms().mw())
                .toList())) {
            doubts.add("Check: the unit has another award of the same MW for the same years. It may be entered twice");
        }
        if (award.terms().paymentPrice().compareTo(new BigDecimal(1_000)) < 0) {
            doubts.add("Check: the price is low for one MW for a year. It may be per kW");
        }

        return doubts;
    }

    private Optional<PastAward> award(Row row) {
        int faults = reading.fileFaults().count();
        Stream.of(ID, CAPACITY, FIRST_YEAR, YEARS, MW, PRICE).forEach(row::require);
        String code = row.identifier(ID).toUpperCase(Locale.ROOT);
        List<OpeningUnit> holder = units.holder(code);
        if (holder.isEmpty()) {
            row.reject(ID, "It is not registered, and the sheet Units does not add it");
            return Optional.empty();
        }
        Optional<PastAuction> auction = auctions.of(row);
        Currency currency = holder.get(0).registration().details().currency();
        row.constant(CURRENCY, Currency.class)
                .filter(stated -> stated != currency)
                .ifPresent(stated -> row.reject(
                        CURRENCY,
                        code + " is paid in " + Formats.label(currency).toLowerCase(Locale.ROOT)));
        Optional<CapacityYear> first = CapacityYear.parse(row.text(FIRST_YEAR));
        if (first.isEmpty()) {
            row.reject(FIRST_YEAR, "It must be two years in a row, like 2029/30");
        }
        Megawatts mw = requireNonNullElse(row.megawatts(MW), Megawatts.ZERO);
        BigDecimal price = requireNonNullElse(
                row.number(PRICE, currency == Currency.EUR ? Measure.EURO : Measure.STERLING), BigDecimal.ZERO);
        Faults ranges = new Faults();
        if (ranges.upTo("mw", "The award", mw.decimal(), Limits.PLANT_MW, " MW") && mw.isZero()) {
            ranges.add("mw", "The award must be more than zero");
        }
        ranges.price("price", "The price", price);
        ranges.list().forEach(fault -> row.reject(fault.path().equals("mw") ? MW : PRICE, fault.message()));
        RegisterEntry.Terms terms = new RegisterEntry.Terms(
                number(row, auction.map(PastAuction::name).orElse("") + " " + code),
                row.constant(CAPACITY, CapacityPair.Capacity.class).orElse(CapacityPair.Capacity.EXISTING),
                requireNonNullElse(row.years(YEARS), 1),
                mw,
                currency,
                price,
                price);
        if (reading.fileFaults().count() > faults) {
            return Optional.empty();
        }
        if (first.orElseThrow()
                        .compareTo(CapacityYear.holding(auction.orElseThrow().heldOn()))
                < 0) {
            row.reject(FIRST_YEAR, "That year had ended before the auction was held");
        }
        PastAward award = terms.capacity() == CapacityPair.Capacity.NEW
                ? ofNew(row, auction.orElseThrow(), holder, code, first.orElseThrow(), terms)
                : ofExisting(
                        row,
                        new PastAward(
                                auction.orElseThrow().name(),
                                code,
                                holder.get(0).node(),
                                first.orElseThrow(),
                                terms,
                                null,
                                null,
                                null,
                                Megawatts.ZERO,
                                null));
        return Optional.of(award).filter(any -> reading.fileFaults().count() == faults);
    }

    private static PastAward ofExisting(Row row, PastAward award) {
        Stream.of(LONG_STOP, FINANCE, DELIVERED)
                .filter(row::states)
                .forEach(column -> row.reject(column, "It is only for New Capacity"));
        row.constant(STATE, State.class)
                .filter(state -> state != State.DELIVERED)
                .ifPresent(state -> row.reject(STATE, "Existing Capacity is already delivered. Leave it empty"));
        return award;
    }

    private static PastAward ofNew(
            Row row,
            PastAuction auction,
            List<OpeningUnit> holder,
            String code,
            CapacityYear first,
            RegisterEntry.Terms terms) {
        row.require(STATE);
        State state = row.constant(STATE, State.class).orElse(State.NOT_DELIVERED);
        Megawatts delivered = state == State.DELIVERED ? terms.mw() : Megawatts.ZERO;
        if (state == State.PARTLY_DELIVERED && row.require(DELIVERED)) {
            delivered = requireNonNullElse(row.megawatts(DELIVERED), Megawatts.ZERO);
            if (!delivered.isAbove(Megawatts.ZERO) || !terms.mw().isAbove(delivered)) {
                row.reject(DELIVERED, "It must be above 0 and below the " + terms.mw() + " MW awarded");
            } else if (holder.stream().allMatch(unit -> unit.commissioned().isZero())) {
                row.reject(
                        STATE,
                        "Give the unit's Commissioned MW on the sheet Units, or it would be terminated as unbuilt");
            }
        } else if (row.states(DELIVERED) && !delivered.equals(row.megawatts(DELIVERED))) {
            row.reject(DELIVERED, "It is only for an award that is partly delivered");
        }
        boolean unfinished = state == State.NOT_DELIVERED || state == State.PARTLY_DELIVERED;
        if (unfinished && !holder.get(0).marketUnit().equals(code)) {
            row.reject(
                    ID,
                    "It is part of " + holder.get(0).marketUnit()
                            + ". Give that ID for an award that is still to be delivered");
        }
        if (terms.currency() == Currency.GBP && auction.rates() != null && auction.gbpPerEur() == null) {
            row.reject(
                    AUCTION, "Give its Pounds to the euro on the sheet Auctions, since security is lodged in sterling");
        }
        Instant longStop = requireNonNullElse(
                deadline(row, LONG_STOP, auction),
                Fate.defaultLongStop(first, terms.years() > 1)
                        .atZone(IrishTime.ZONE)
                        .toInstant());
        Instant financeDue = deadline(row, FINANCE, auction);
        if (financeDue != null && financeDue.isAfter(longStop)) {
            row.reject(FINANCE, "It is after the Long Stop Date");
        }
        return new PastAward(
                auction.name(), code, holder.get(0).node(), first, terms, longStop, financeDue, state, delivered, null);
    }

    private static @Nullable Instant deadline(Row row, Column column, PastAuction auction) {
        LocalDate day = row.date(column);
        if (day != null && day.isBefore(auction.heldOn())) {
            row.reject(column, "It is before the auction was held");
        }
        return day == null ? null : day.atTime(23, 0).atZone(IrishTime.ZONE).toInstant();
    }

    private int number(Row row, String auctionAndUnit) {
        int inOrder = rowsOfUnit.merge(auctionAndUnit, 1, Integer::sum);
        String typed = row.text(NUMBER);
        if (!typed.isEmpty() && !typed.matches("[1-9]\\d{0,3}")) {
            row.reject(NUMBER, "It must be a whole number from 1 to " + MOST_NUMBER);
            return inOrder;
        }
        return typed.isEmpty() ? inOrder : Integer.parseInt(typed);
    }

    private static String key(String auction, String unit, int number) {
        return auction + "\n" + unit + "\n" + number;
    }
}
