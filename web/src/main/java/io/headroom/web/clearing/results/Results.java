package io.headroom.web.clearing.results;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.AreaResult;
import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.ClearingResult;
import io.headroom.core.auction.NetConstraint;
import io.headroom.core.auction.PairResult;
import io.headroom.core.auction.ShortfallCause;
import io.headroom.core.auction.Winnings;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import io.headroom.web.clearing.offer.StandingReceipts;
import io.headroom.web.clearing.run.RunInput;
import io.headroom.web.clearing.run.RunRecord;
import io.headroom.web.clearing.run.RunUnit;
import io.headroom.web.platform.proof.Lot;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a run's results that the public may see. The only prices are the clearing price and the prices paid to
 * winners. Approval freezes this record as signed JSON. Results that were approved before Headroom signed them have no runs, proof or signature.
 */
public record Results(
        int format,
        Heading heading,
        Sum totals,
        List<InArea> areas,
        List<ByTechnology> technologies,
        List<Won> awards,
        List<Warning> warnings,
        List<Step> working,
        @Nullable List<RunSummary> runs,
        @Nullable Proof proof,
        @Nullable String signature) {
    static final int FORMAT = 1;

    public record Heading(
            long auctionId,
            String auction,
            String capacityYear,
            CodeVersion codeVersion,
            int run,
            @Nullable String approvedAt,
            int finalPackVersion,
            String finalPackSha256,
            String lotSeed,
            String inputSha256,
            String resultSha256,
            @Nullable String auditHead,
            boolean demonstration) {}

    /** The totals for the whole auction. The price and the cost are in euro. */
    public record Sum(
            BigDecimal clearingPrice,
            BigDecimal clearedMw,
            BigDecimal existingMw,
            BigDecimal newMw,
            BigDecimal shortfallMw,
            BigDecimal totalCost) {}

    public record InArea(
            String name,
            @Nullable String within,
            BigDecimal netRequiredMw,
            @Nullable BigDecimal netMaximumMw,
            BigDecimal clearedMw,
            BigDecimal shortfallMw,
            AreaResult.Binding binding,
            @Nullable String shortfallCause) {}

    /**
     * What lets anyone check the lot, and any participant its own receipt. Receipts are given by their SHA-256.
     *
     * @param receiptList the list from gate closure; null for a run of format 1
     * @param receipts the receipts that the run was given
     */
    public record Proof(
            String publicKey,
            @Nullable String lotCommitment,
            @Nullable String lotSecret,
            @Nullable StandingReceipts receiptList,
            List<String> receipts,
            List<String> fitted,
            List<String> setAside) {
        static Proof of(RunInput input, String publicKey) {
            RunInput.Proof proof = input.proof();
            String secret = proof == null ? null : proof.lotSecret();

            return new Proof(
                    publicKey,
                    secret == null ? null : Lot.commitment(secret),
                    secret,
                    proof == null ? null : proof.receiptList(),
                    input.receipts(any -> true),
                    input.receipts(unit -> unit.fitted() != null),
                    input.receipts(RunUnit::hasOfferSetAside));
        }
    }

    /** The capacity awarded to one technology. The cost is in euro. */
    public record ByTechnology(
            String name, BigDecimal existingMw, BigDecimal newMw, BigDecimal clearedMw, BigDecimal cost) {}

    /** One pair that cleared. The price is in the unit's currency. */
    public record Won(
            String unit,
            String name,
            String company,
            String technology,
            @Nullable String area,
            int pair,
            CapacityPair.Capacity capacity,
            int years,
            BigDecimal mw,
            Currency currency,
            BigDecimal paymentPrice) {}

    static Results of(
            RunRecord record,
            @Nullable Instant approvedAt,
            @Nullable String auditHead,
            List<RunSummary> runs,
            @Nullable Proof proof) {
        RunInput.Heading from = record.input().heading();
        RunInput.PackCopy pack = record.input().finalPack();
        ClearingResult result = record.result();
        List<RunRecord.Line> awards = record.awards();
        ByTechnology all = sum("", awards, record);
        return new Results(
                FORMAT,
                new Heading(
                        from.auctionId(),
                        from.auction(),
                        from.capacityYear(),
                        record.auction().version(),
                        from.run(),
                        approvedAt == null
                                ? null
                                : approvedAt.truncatedTo(ChronoUnit.SECONDS).toString(),
                        pack.version(),
                        pack.sha256(),
                        from.lotSeed(),
                        record.run().inputDigest(),
                        requireNonNull(record.run().resultDigest()),
                        auditHead,
                        from.demonstration()),
                new Sum(
                        result.clearingPrice().value(),
                        result.cleared().value().decimal(),
                        all.existingMw(),
                        all.newMw(),
                        result.shortfall().value().decimal(),
                        result.cost().value()),
                result.areas().stream().map(area -> inArea(area, record)).toList(),
                awards.stream()
                        .collect(Collectors.groupingBy(
                                line -> line.unit().technology(), TreeMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(group -> sum(group.getKey(), group.getValue(), record))
                        .sorted(Comparator.comparing(ByTechnology::clearedMw).reversed())
                        .toList(),
                awards.stream().map(Results::won).toList(),
                result.warnings(),
                // Net Social Welfare is left out, because it would reveal the sum of the winners' offer prices.
                Stream.of(result.clearingPrice(), result.cleared(), result.shortfall(), result.cost())
                        .map(Worked::step)
                        .toList(),
                runs,
                proof,
                null);
    }

    private static ByTechnology sum(String name, List<RunRecord.Line> lines, RunRecord record) {
        Winnings all = record.winnings(lines);
        Winnings added = record.winnings(lines.stream()
                .filter(line -> line.capacity() == CapacityPair.Capacity.NEW)
                .toList());
        return new ByTechnology(
                name,
                all.minus(added).cleared().decimal(),
                added.cleared().decimal(),
                all.cleared().decimal(),
                all.euro());
    }

    private static InArea inArea(AreaResult area, RunRecord record) {
        NetConstraint limits = area.constraint();
        return new InArea(
                limits.name(),
                limits.within(),
                limits.netRequired().decimal(),
                limits.netMaximum() == null ? null : limits.netMaximum().decimal(),
                area.cleared().decimal(),
                area.shortfall().decimal(),
                area.binding(),
                area.shortfall().isZero()
                        ? null
                        : ShortfallCause.of(
                                        area,
                                        record.result().areas(),
                                        record.result().pairs())
                                + notOffered(limits.name(), record));
    }

    /** Says how much of an area's qualified capacity never entered the run, which the engine cannot know. */
    private static String notOffered(String area, RunRecord record) {
        Set<String> nodes = record.input().finalPack().read().outlines().stream()
                .filter(outline -> outline.name().equals(area))
                .flatMap(outline -> outline.nodes().stream())
                .collect(Collectors.toSet());
        Megawatts qualified = record.input().units().stream()
                .filter(unit -> nodes.contains(unit.node()))
                .map(unit -> Megawatts.of(unit.netExistingMw().add(unit.netNewMw())))
                .reduce(Megawatts.ZERO, Megawatts::plus);
        Megawatts entered = record.lines().stream()
                .filter(line -> nodes.contains(line.unit().node()))
                .map(line -> line.result().pair().mw())
                .reduce(Megawatts.ZERO, Megawatts::plus);

        return qualified.isAbove(entered)
                ? " Another " + qualified.minus(entered) + " MW was qualified there, but had no valid offer."
                : "";
    }

    private static Won won(RunRecord.Line line) {
        RunUnit unit = line.unit();
        PairResult pair = line.result();
        return new Won(
                unit.code(),
                unit.name(),
                unit.company(),
                unit.technology(),
                pair.offer().area(),
                pair.number(),
                line.capacity(),
                pair.pair().years(),
                pair.cleared().decimal(),
                unit.currency(),
                requireNonNull(pair.paymentPrice()));
    }
}
