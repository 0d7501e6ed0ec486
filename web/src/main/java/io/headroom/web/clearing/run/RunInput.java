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
 * Every input to one run of an auction (F.8.2.1), frozen when the run starts. Bundles hold the input in this form.
 *
 * @param auction the clearing engine's input, in the format that {@code calc auction} reads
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

    /** A copy of the Final pack. Its JSON is kept as text, because the published SHA-256 is of those exact bytes. */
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
