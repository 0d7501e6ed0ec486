package io.headroom.web.clearing.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Offer;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.web.clearing.offer.OfferSource;
import io.headroom.web.clearing.offer.OfferingUnit;
import io.headroom.web.clearing.offer.StandingReceipts;
import io.headroom.web.platform.calculation.AuctionJson;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.setup.snapshot.PackSnapshot;
import io.headroom.web.setup.snapshot.Snapshots;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every input to one run of an auction (F.8.2.1), frozen when the run starts. Bundles hold the input in this form.
 *
 * @param format the format of the run's bundle; null for format 1, whose input does not state it
 * @param auction the clearing engine's input, in the format that {@code calc auction} reads
 * @param proof null in format 1, as are the award terms
 */
public record RunInput(
        @Nullable Integer format,
        Heading heading,
        PackCopy finalPack,
        List<RunUnit> units,
        JsonNode auction,
        @Nullable Proof proof,
        @Nullable AwardTerms awardTerms) {
    /** The format that new runs write. */
    public static final int FORMAT = 2;

    public record Heading(
            long auctionId,
            String auction,
            String capacityYear,
            int run,
            String startedAt,
            String lotSeed,
            boolean demonstration) {}

    /** A copy of the Final pack. Its JSON is kept as text, because the published SHA-256 is of those exact bytes. */
    public record PackCopy(int version, String sha256, String json) {
        static PackCopy of(Pack pack) {
            return new PackCopy(pack.number(), pack.digest(), pack.snapshot());
        }

        public PackSnapshot read() {
            return Json.read(json, PackSnapshot.class);
        }
    }

    /**
     * What ties the run to the things that were published before it.
     *
     * @param lotSecret null if no Final pack committed to a secret
     * @param packAtGate the Final pack at gate closure, if it has been reissued since
     */
    public record Proof(
            String publicKey,
            @Nullable String lotSecret,
            StandingReceipts receiptList,
            @Nullable PackCopy packAtGate) {}

    /** What the Initial pack binds the winners to. It changes no outcome, but the offers were priced for it. */
    public record AwardTerms(List<PackSnapshot.Rate> rates, String deRatingSha256) {
        static AwardTerms of(PackSnapshot initial) {
            return new AwardTerms(initial.rates(), Digest.of(Json.canonical(requireNonNull(initial.pack()))));
        }
    }

    static RunInput of(
            Heading heading,
            Pack pack,
            Snapshots.Read read,
            List<OfferingUnit> offeringUnits,
            Proof proof,
            AwardTerms awardTerms) {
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
                FORMAT,
                heading,
                PackCopy.of(pack),
                offeringUnits.stream().map(RunUnit::of).toList(),
                AuctionJson.write(input),
                proof,
                awardTerms);
    }

    /** Reads the engine's input from a run of this format. Format 1 was run with an earlier reading of A14, and is repeated that way. */
    public static AuctionInput engineInput(int format, JsonNode auction) {
        AuctionInput input = AuctionJson.read(auction);
        return format == 1 ? input.waitingBehindExempt() : input;
    }

    AuctionInput engineInput() {
        return engineInput(bundleFormat(), auction);
    }

    public int bundleFormat() {
        return format == null ? 1 : format;
    }

    /** Returns the sorted digests of the receipts of these units. */
    public List<String> receipts(Predicate<RunUnit> which) {
        return units.stream()
                .filter(which)
                .flatMap(unit -> Stream.ofNullable(unit.receiptSha256()))
                .sorted()
                .toList();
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
