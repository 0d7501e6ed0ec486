package io.headroom.web.clearing.run;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Offer;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.web.clearing.offer.OfferSource;
import io.headroom.web.clearing.offer.OfferingUnit;
import io.headroom.web.platform.calculation.AuctionJson;
import io.headroom.web.setup.snapshot.PackSnapshot;
import io.headroom.web.setup.snapshot.Snapshots;
import java.util.List;

/**
 * F.8.2.1: all that one run is made from, frozen when it starts. Bundles hold this form.
 *
 * @param auction what the engine is given, as {@code calc auction} takes it
 */
public record RunInput(Heading heading, PackCopy finalPack, List<RunUnit> units, JsonNode auction) {
    public record Heading(
            long auctionId,
            String auction,
            String capacityYear,
            int run,
            String startedAt,
            String lotSeed,
            boolean demonstration) {}

    /** The JSON is kept as text, since the published SHA-256 is that of its very bytes. */
    public record PackCopy(int version, String sha256, String json) {}

    static RunInput of(Heading heading, Pack pack, Snapshots.Read read, List<OfferingUnit> offeringUnits) {
        PackSnapshot snapshot = read.snapshot();
        AuctionInput input = new AuctionInput(
                snapshot.heading().codeVersion(),
                read.parameters().demandCurve(),
                snapshot.terms().offerPriceClearanceRatio(),
                heading.lotSeed(),
                snapshot.terms().gbpPerEur(),
                snapshot.netConstraints(),
                offeringUnits.stream()
                        .filter(offeringUnit -> offeringUnit.source() != OfferSource.NONE)
                        .map(offeringUnit -> offer(offeringUnit, snapshot))
                        .toList());
        return new RunInput(
                heading,
                new PackCopy(pack.number(), pack.digest(), pack.snapshot()),
                offeringUnits.stream().map(RunUnit::of).toList(),
                AuctionJson.write(input));
    }

    private static Offer offer(OfferingUnit offeringUnit, PackSnapshot pack) {
        return new Offer(
                offeringUnit.unit().code(),
                pack.areaOf(offeringUnit.answers().nodes().get(0)).orElse(null),
                offeringUnit.limits().currency(),
                offeringUnit.answers().isClean(),
                offeringUnit.isExempt(),
                offeringUnit.pairs().stream().map(CapacityPair::pair).toList());
    }
}
