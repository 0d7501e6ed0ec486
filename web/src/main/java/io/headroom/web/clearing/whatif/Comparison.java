package io.headroom.web.clearing.whatif;

import io.headroom.core.auction.AreaResult;
import io.headroom.core.auction.ClearingResult;
import io.headroom.core.auction.Winnings;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Worked;
import io.headroom.web.clearing.run.RunRecord;
import io.headroom.web.clearing.run.RunUnit;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Listing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Compares the outcome of a what-if with the real run: the totals, each area, and the units that gain or lose. */
public record Comparison(RunRecord real, ClearingResult tried, List<Listing.Difference> changes) {
    /** One figure in both outcomes and its change, formatted for display. */
    public record Row(String name, String real, String tried, String change) {}

    public record Shift(RunUnit unit, Winnings real, Winnings tried) {
        public Winnings change() {
            return tried.minus(real);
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

    public List<Row> rows() {
        ClearingResult was = real.result();
        List<Row> rows = new ArrayList<>(List.of(
                money(was.clearingPrice(), tried.clearingPrice()),
                money(was.cost(), tried.cost()),
                money(was.welfare(), tried.welfare()),
                capacity(
                        was.cleared().step().name(),
                        was.cleared().value(),
                        tried.cleared().value()),
                capacity(
                        was.shortfall().step().name(),
                        was.shortfall().value(),
                        tried.shortfall().value())));
        for (int i = 0; i < was.areas().size(); i++) {
            AreaResult area = was.areas().get(i);
            rows.add(capacity(
                    "Cleared in " + area.constraint().name(),
                    area.cleared(),
                    tried.areas().get(i).cleared()));
        }
        return rows;
    }

    public List<Shift> gainers() {
        return shifts(1);
    }

    public List<Shift> losers() {
        return shifts(-1);
    }

    /** The units that gain (1) or lose (-1), with the largest change in payment first. */
    private List<Shift> shifts(int direction) {
        return real.input().units().stream()
                .map(unit -> new Shift(unit, real.result().winningsOf(unit.code()), tried.winningsOf(unit.code())))
                .filter(shift -> shift.direction() == direction)
                .sorted(Comparator.comparing(
                                (Shift shift) -> shift.change().euro().abs())
                        .reversed())
                .toList();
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
