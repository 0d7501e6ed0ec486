package io.headroom.web.delivery.opening;

import static io.headroom.web.delivery.opening.OpeningBook.AUCTION;
import static io.headroom.web.delivery.opening.OpeningBook.AUCTIONS;
import static io.headroom.web.delivery.opening.OpeningBook.BANDS;
import static io.headroom.web.delivery.opening.OpeningBook.CURVES;
import static io.headroom.web.delivery.opening.OpeningBook.EXCHANGE;
import static io.headroom.web.delivery.opening.OpeningBook.FACTOR;
import static io.headroom.web.delivery.opening.OpeningBook.FROM;
import static io.headroom.web.delivery.opening.OpeningBook.HELD_ON;
import static io.headroom.web.delivery.opening.OpeningBook.RATES;
import static io.headroom.web.delivery.opening.OpeningBook.SECURITY;
import static io.headroom.web.delivery.opening.OpeningBook.TERMINATION;
import static io.headroom.web.delivery.opening.OpeningBook.UP_TO_HOURS;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.delivery.RateSchedule;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.persistence.clearing.award.PastAuction;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.Effect;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.PlanStep;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.setup.parameters.CurveFile;
import io.headroom.web.setup.snapshot.DeRating;
import io.headroom.web.setup.snapshot.PackSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of past auctions, with their curves, run-hour bands and rates, and plans what they add. What was imported before is never replaced. */
final class AuctionSheets {
    /** Unstored copies of the past auctions, as they will be once the file is saved. */
    private final Map<String, PastAuction> auctions = new LinkedHashMap<>();

    private final Map<String, Integer> changed = new LinkedHashMap<>();
    private final FileReading reading;
    private final Set<String> ownNames;
    private final LocalDate today;

    /** {@code ownNames} has the names of Headroom's own auctions. */
    AuctionSheets(FileReading reading, List<PastAuction> stored, List<String> ownNames, LocalDate today) {
        this.reading = reading;
        this.ownNames = ownNames.stream().map(Column::plain).collect(Collectors.toSet());
        this.today = today;
        for (PastAuction auction : stored) {
            PastAuction copy = new PastAuction(auction.name(), auction.heldOn());
            copy.complete(auction.gbpPerEur(), auction.deRating(), auction.rates());
            auctions.put(Column.plain(auction.name()), copy);
        }
    }

    List<PlanStep> read(UnaryOperator<String> spelt, SaveOpeningPosition.Saver save) {
        OpeningBook.rows(reading, AUCTIONS).forEach(this::auction);
        Map<PastAuction, List<ArhlBand>> bands = new LinkedHashMap<>();
        Map<PastAuction, Row> bandRows = new LinkedHashMap<>();
        byAuction(BANDS).forEach((auction, rows) -> {
            bands.put(auction, rows.stream().map(AuctionSheets::band).toList());
            bandRows.put(auction, rows.get(0));
        });
        byAuction(CURVES).forEach((auction, rows) -> {
            curves(
                    auction,
                    rows,
                    new DeRatingPack(
                            CurveFile.of(reading, rows, spelt).stream()
                                    .map(CurveFile.Found::curve)
                                    .toList(),
                            bands.getOrDefault(auction, List.of()),
                            List.of()));
            bandRows.remove(auction);
        });
        bandRows.values().forEach(row -> row.reject(AUCTION, "Give its curves in the same workbook"));
        byAuction(RATES).forEach(this::rates);
        return changed.entrySet().stream()
                .map(row -> {
                    PastAuction auction = requireNonNull(auctions.get(row.getKey()));
                    return new PlanStep(
                                    row.getValue(),
                                    new Effect("Add or complete an auction", "auction", "recorded", true),
                                    auction.name())
                            .noting(describe(auction))
                            .doing(() -> save.auction(auction));
                })
                .toList();
    }

    static String describe(PastAuction auction) {
        return "Held on " + IrishTime.show(auction.heldOn())
                + (auction.deRating() == null ? ", with no curves" : ", with curves")
                + (auction.rates() == null ? " and no rates" : " and rates");
    }

    /** Returns the auction that a row names, or records a fault. */
    Optional<PastAuction> of(Row row) {
        Optional<PastAuction> auction = Optional.ofNullable(auctions.get(Column.plain(row.text(AUCTION))));
        if (row.require(AUCTION) && auction.isEmpty()) {
            row.reject(AUCTION, "It is not on the sheet Auctions, and was not imported before");
        }
        return auction;
    }

    /** Returns an auction as it will be once the file is saved. */
    PastAuction after(PastAuction stored) {
        return requireNonNull(auctions.get(Column.plain(stored.name())));
    }

    private Map<PastAuction, List<Row>> byAuction(Importer.Part sheet) {
        Map<PastAuction, List<Row>> rows = new LinkedHashMap<>();
        OpeningBook.rows(reading, sheet)
                .forEach(row -> of(row).ifPresent(auction ->
                        rows.computeIfAbsent(auction, any -> new ArrayList<>()).add(row)));
        return rows;
    }

    private void auction(Row row) {
        Stream.of(AUCTION, HELD_ON).forEach(row::require);
        String key = Column.plain(row.text(AUCTION));
        LocalDate held = row.date(HELD_ON);
        BigDecimal exchange = row.number(EXCHANGE, Measure.EXCHANGE_RATE);
        if (exchange != null && (exchange.signum() <= 0 || exchange.compareTo(BigDecimal.TEN) > 0)) {
            row.reject(EXCHANGE, "It must be above 0 and at most 10, like 0.86");
        }
        if (held == null || key.isEmpty()) {
            return;
        }
        if (held.isAfter(today)) {
            row.reject(HELD_ON, "A past auction cannot be held after today");
        }
        if (!auctions.containsKey(key)) {
            if (ownNames.contains(key)) {
                row.reject(
                        AUCTION,
                        "That is one of Headroom's own auctions, whose awards reach the register when its results are approved");
            }
            auctions.put(key, new PastAuction(row.text(AUCTION), held));
            changed.put(key, row.number());
        }
        PastAuction auction = requireNonNull(auctions.get(key));
        if (!auction.heldOn().equals(held)) {
            row.reject(HELD_ON, "It is already given as " + IrishTime.show(auction.heldOn()));
        }
        if (exchange != null
                && isNew(
                        row,
                        auction,
                        "exchange rate",
                        auction.gbpPerEur() == null ? null : Formats.shown(auction.gbpPerEur()),
                        Formats.shown(exchange))) {
            auction.complete(exchange, null, null);
        }
    }

    private void curves(PastAuction auction, List<Row> rows, DeRatingPack pack) {
        if (reading.fileFaults().isEmpty()) {
            pack.faults(CodeVersion.latest())
                    .forEach(fault -> rows.get(0).reject(auction.name() + ": " + fault.message()));
            String json = Json.canonical(DeRating.of(CodeVersion.latest(), pack));
            if (isNew(rows.get(0), auction, "curves", auction.deRating(), json)) {
                auction.complete(null, json, null);
            }
        }
    }

    private void rates(PastAuction auction, List<Row> rows) {
        RateSchedule rates = new RateSchedule(rows.stream()
                .map(row -> new RateSchedule.Rate(
                        row.date(FROM), needed(row, SECURITY, Measure.EURO), needed(row, TERMINATION, Measure.EURO)))
                .toList());
        rates.faults()
                .forEach(fault -> rows.get(Integer.parseInt(fault.path().replaceAll("\\D", "")))
                        .reject(fault.message()));
        String json = Json.canonical(PackSnapshot.ratesOf(rates));
        if (isNew(rows.get(0), auction, "rates", auction.rates(), json)) {
            auction.complete(null, null, json);
        }
    }

    /** Whether the auction lacks this part. If it has the part already, the file must agree. */
    private boolean isNew(Row row, PastAuction auction, String what, @Nullable String stored, String given) {
        if (stored == null) {
            changed.putIfAbsent(Column.plain(auction.name()), row.number());
        } else if (!stored.equals(given)) {
            row.reject("This differs from the " + what + " that " + auction.name()
                    + " was imported with, which cannot be replaced");
        }
        return stored == null;
    }

    private static ArhlBand band(Row row) {
        return new ArhlBand(row.number(UP_TO_HOURS, Measure.RUN_HOURS), needed(row, FACTOR, Measure.FACTOR));
    }

    private static BigDecimal needed(Row row, Column column, Measure measure) {
        row.require(column);
        return requireNonNullElse(row.number(column, measure), BigDecimal.ZERO);
    }
}
