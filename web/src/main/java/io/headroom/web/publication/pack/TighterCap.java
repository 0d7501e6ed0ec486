package io.headroom.web.publication.pack;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.auction.LaterYears;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Worked;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.registration.unit.MarketUnit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A price cap of one unit that a reissued Final pack would lower, in the unit's own currency. It is worked out from the
 * unit's final decision, so no offer is opened.
 */
public record TighterCap(MarketUnit unit, String capacity, Megawatts mw, String now, String next) {
    static List<TighterCap> of(List<Application> live, AuctionTerms now, AuctionTerms next) {
        return live.stream()
                .flatMap(application -> application.qualified().stream().flatMap(decided -> {
                    OfferLimits before = limits(application, decided, now);
                    OfferLimits after = limits(application, decided, next);
                    return Stream.concat(
                            of(
                                    application,
                                    "Existing",
                                    before.netExisting(),
                                    before.existingCap(),
                                    after.existingCap()),
                            of(application, "New", before.netNew(), before.newCap(), after.newCap()));
                }))
                .toList();
    }

    private static Stream<TighterCap> of(
            Application application, String capacity, Megawatts mw, Worked<BigDecimal> now, Worked<BigDecimal> next) {
        return mw.isZero() || next.value().compareTo(now.value()) >= 0
                ? Stream.empty()
                : Stream.of(new TighterCap(
                        application.marketUnit(),
                        capacity,
                        mw,
                        now.step().result(),
                        next.step().result()));
    }

    private static OfferLimits limits(Application application, Assessment decided, AuctionTerms terms) {
        Figures figures = decided.figures();
        return new OfferLimits(
                decided.answers().subjects().get(0).currency(),
                decided.answers().isDemandSide(),
                figures.firmOfferRequirement(),
                figures.netExisting(),
                figures.netNew(),
                1,
                new LaterYears(application.auction().capacityYear(), figures.grossTotal(), Map.of()),
                terms,
                application.grants().ownCap());
    }
}
