package io.headroom.web.clearing.run;

import io.headroom.core.auction.AreaResult;
import io.headroom.core.auction.ClearingResult;
import io.headroom.core.auction.Winnings;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Worked;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Listing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares a run's outcome with another, which is a what-if or a later run: the totals, each area, and the units that gain or lose. */
public record Comparison(
        ClearingResult before, ClearingResult after, List<RunUnit> units, List<Listing.Difference> changes) {
    /** One figure in both outcomes and its change, formatted for display. */
    public record Row(String name, String before, String after, String change) {}

    public record Shift(RunUnit unit, Winnings before, Winnings after) {
        public Winnings change() {
            return after.minus(before);
        }

        /**
         * Returns 1 if the unit gains, -1 if it loses and 0 if neither. The payment decides; if the payment is
         * unchanged, the cleared MW decide.
         */
        int direction() {
            return change().euro().signum() != 0
                    ? change().euro().signum()
                    : change().cleared().decimal().signum();
        }
    }

    public static Comparison of(RunRecord earlier, RunRecord later) {
        Map<String, RunUnit> either = new TreeMap<>();
        Stream.of(earlier, later)
                .forEach(record -> record.input().units().forEach(unit -> either.put(unit.code(), unit)));

        return new Comparison(
                earlier.result(),
                later.result(),
                List.copyOf(either.values()),
                InputChanges.between(earlier.input(), later.input()).differences());
    }

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>(List.of(
                money(before.clearingPrice(), after.clearingPrice()),
                money(before.cost(), after.cost()),
                money(before.welfare(), after.welfare()),
                capacity(
                        before.cleared().step().name(),
                        before.cleared().value(),
                        after.cleared().value()),
                capacity(
                        before.shortfall().step().name(),
                        before.shortfall().value(),
                        after.shortfall().value())));

        for (AreaResult now : after.areas()) {
            String name = now.constraint().name();
            before.areas().stream()
                    .filter(was -> was.constraint().name().equals(name))
                    .forEach(was -> rows.add(capacity("Cleared in " + name, was.cleared(), now.cleared())));
        }
        return rows;
    }

    public String priceMoved() {
        return moved(before.clearingPrice().value(), after.clearingPrice().value());
    }

    public String costMoved() {
        return moved(before.cost().value(), after.cost().value());
    }

    public List<Shift> gainers() {
        return shifts(1);
    }

    public List<Shift> losers() {
        return shifts(-1);
    }

    /** The units that gain (1) or lose (-1), with the largest change in payment first. */
    private List<Shift> shifts(int direction) {
        return units.stream()
                .map(unit -> new Shift(unit, before.winningsOf(unit.code()), after.winningsOf(unit.code())))
                .filter(shift -> shift.direction() == direction)
                .sorted(Comparator.comparing(
                                (Shift shift) -> shift.change().euro().abs())
                        .reversed())
                .toList();
    }

    private static String moved(BigDecimal was, BigDecimal now) {
        return was.compareTo(now) == 0
                ? "stayed at " + Formats.euro(now)
                : (now.compareTo(was) > 0 ? "rose" : "fell") + " from " + Formats.euro(was) + " to "
                        + Formats.euro(now);
    }

    private static Row money(Worked<BigDecimal> was, Worked<BigDecimal> now) {
        return new Row(
                was.step().name() + " (€)",
                Formats.money(was.value()),
                Formats.money(now.value()),
                Formats.signed(now.value().subtract(was.value())));
    }

    private static Row capacity(String name, Megawatts was, Megawatts now) {
        return new Row(name + " (MW)", was.toString(), now.toString(), Formats.signed(now.minus(was)));
    }
}
