package io.headroom.core.auction;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import java.math.BigDecimal;
import java.util.List;

/**
 * The Demand Curve: the price that the market will pay for each further MW of capacity (F.8.2.1(a)). Its points start
 * at 0 MW, are joined by straight lines, and never rise in price. Two points at the same MW make a vertical drop.
 */
public record DemandCurve(List<Point> points) {

    public DemandCurve {
        points = List.copyOf(points);
    }

    /** A point on the curve. The price is in euro per de-rated MW per year. */
    public record Point(Megawatts mw, BigDecimal price) {}

    /** Returns every fault in the curve. Fault paths start at {@code demandCurve}. */
    public List<Fault> faults() {
        Faults faults = new Faults();
        if (points.size() < 2) {
            faults.add("demandCurve", "The Demand Curve needs at least two points");
        } else if (points.stream().allMatch(point -> point.mw().isZero())) {
            faults.add("demandCurve", "The Demand Curve needs a point above 0 MW");
        }
        for (int i = 0; i < points.size(); i++) {
            String path = "demandCurve[" + i + "].";
            Point point = points.get(i);
            boolean mwInRange =
                    faults.upTo(path + "mw", "A point's quantity", point.mw().decimal(), Limits.MARKET_MW, " MW");
            boolean priceInRange = faults.price(path + "price", "A point's price", point.price());
            if (i == 0) {
                if (mwInRange && !point.mw().isZero()) {
                    faults.add(path + "mw", "The Demand Curve must start at 0 MW");
                }
                continue;
            }
            Point before = points.get(i - 1);
            if (mwInRange && before.mw().isAbove(point.mw())) {
                faults.add(path + "mw", "Quantities cannot fall: " + point.mw() + " MW follows " + before.mw() + " MW");
            }
            if (priceInRange && point.price().compareTo(before.price()) > 0) {
                faults.add(
                        path + "price",
                        "Prices cannot rise: " + Decimals.show(point.price(), 2) + " follows "
                                + Decimals.show(before.price(), 2));
            }
        }
        return faults.list();
    }
}
