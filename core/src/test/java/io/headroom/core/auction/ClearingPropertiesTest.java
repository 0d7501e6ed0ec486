package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks the clearing engine on seeded auctions. {@link ClearingSweepTest} repeats this on ten times as many. */
class ClearingPropertiesTest {
    /** How many small auctions are tried. The other kinds are tried in proportion. */
    int auctions() {
        return 600;
    }

    @Test
    void smallAuctionsAgreeWithEnumeration() {
        Map<String, Integer> covered = new TreeMap<>();
        for (int seed = 0; seed < auctions(); seed++) {
            AuctionInput input = SmallAuctions.of(seed);
            Enumeration expected = new Enumeration(input);
            if (expected.best.isEmpty()) {
                assertThatThrownBy(() -> Clearing.run(input, Supervisor.NONE))
                        .as("seed %d", seed)
                        .hasMessageContaining("must clear");
                continue;
            }
            ClearingResult result = Clearing.run(input, Supervisor.NONE);
            assertThat(result.clearingPrice().value()).as("seed %d", seed).isEqualByComparingTo(expected.clearingPrice);
            assertThat(Judge.cleared(result)).as("seed %d", seed).isEqualTo(expected.best.get(0));
            assertThat(result.welfare().value())
                    .as("seed %d", seed)
                    .isEqualTo(Judge.of(input, expected.best.get(0)).welfare().rounded(2));
            result.pairs()
                    .forEach(pair -> assertThat(isTrue(input, expected, pair))
                            .as("seed %s: %s", input.lotSeed(), pair)
                            .isTrue());
            ClearingResult stopped = Clearing.run(input, progress -> Supervisor.Order.CANCEL);
            assertThat(stopped.welfare().value().add(stopped.gap().welfare()))
                    .as("the gap at seed %d", seed)
                    .isGreaterThanOrEqualTo(result.welfare().value());
            features(input, expected, result).forEach(feature -> covered.merge(feature, 1, Integer::sum));
        }
        checkCoverage(covered);
    }

    /** Takes how often each kind of case came up. A short run need not meet the rare ones. */
    void checkCoverage(Map<String, Integer> covered) {
        assertThat(covered.get("cleared")).isGreaterThanOrEqualTo(auctions() / 3);
    }

    @Test
    void crowdedAuctionsAgreeWithEnumerationWithTablesAndWithout() {
        for (int seed = 0; seed < auctions() / 10; seed++) {
            AuctionInput input = SmallAuctions.crowded(seed);
            Map<String, List<Megawatts>> expected = new Enumeration(input).best.get(0);
            assertThat(Judge.cleared(Clearing.run(input, Supervisor.NONE, 0)))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            assertThat(Judge.cleared(Clearing.run(input, Supervisor.NONE, Integer.MAX_VALUE)))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
        }
    }

    @Test
    void tiesAmongPairsOfRealSizeAgreeWithEnumeration() {
        for (int seed = 0; seed < auctions() / 10; seed++) {
            AuctionInput input = SmallAuctions.tied(seed);
            assertThat(Judge.cleared(Clearing.run(input, Supervisor.NONE)))
                    .as("seed %d", seed)
                    .isEqualTo(new Enumeration(input).best.get(0));
        }
    }

    @Test
    void tablesChangeNoOutcomeWhereSeveralAreasAreCrowded() {
        for (int seed = 0; seed < auctions() / 100; seed++) {
            AuctionInput input = Shape.NEAR.auction(90, seed);
            assertThat(Clearing.run(input, Supervisor.NONE, 0))
                    .as("seed %d", seed)
                    .isEqualTo(Clearing.run(input, Supervisor.NONE, Integer.MAX_VALUE));
        }
    }

    @ParameterizedTest
    @EnumSource
    void midSizedAuctionsReachAtLeastThePeersWelfare(Shape shape) {
        for (int seed = 0; seed < 5; seed++) {
            AuctionInput input = shape.auction(40, seed);
            ClearingResult result = Clearing.run(input, Supervisor.NONE);
            Peer.Answer peer = Peer.solve("SCIP", input, result.clearingPrice().value(), Duration.ofSeconds(2));
            assertThat(OutcomeCheck.breaches(input, peer.cleared()))
                    .as("seed %d", seed)
                    .allMatch(breach -> breach.clause().equals("F.8.4.4(e)(i)"));
            assertThat(Judge.of(input, Judge.cleared(result)))
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(Judge.of(input, peer.cleared()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theOrderOfTheInputDoesNotMatter(Shape shape) {
        AuctionInput input = shape.auction(200, 1);
        List<Offer> offers = new ArrayList<>(input.offers());
        List<NetConstraint> areas = new ArrayList<>(input.constraints());
        Collections.shuffle(offers, new Random(1));
        Collections.reverse(areas);
        assertThat(Clearing.run(
                        new AuctionInput(
                                input.version(),
                                input.demandCurve(),
                                input.offerPriceClearanceRatio(),
                                input.lotSeed(),
                                null,
                                areas,
                                offers),
                        Supervisor.NONE))
                .isEqualTo(Clearing.run(input, Supervisor.NONE));
    }

    /** Checks the reasons that claim something about other outcomes, or about the curve. */
    private static boolean isTrue(AuctionInput input, Enumeration expected, PairResult pair) {
        long total = expected.best.get(0).values().stream()
                .flatMap(List::stream)
                .mapToLong(Megawatts::kilowatts)
                .sum();
        BiFunction<Long, Long, Rational> gain = (from, to) -> Judge.area(input.demandCurve(), to)
                .minus(Judge.area(input.demandCurve(), from))
                .minus(Rational.of(pair.euroPrice()).times(new Megawatts(to - from).exact()));
        return switch (pair.reason()) {
            case LOST_TIE ->
                expected.best.stream()
                        .anyMatch(other -> other.get(pair.offer().unit())
                                .get(pair.number() - 1)
                                .isAbove(pair.cleared()));
            case ABOVE_CURVE -> Rational.ZERO.isAbove(gain.apply(total, total + 1));
            case TOO_LARGE ->
                !pair.pair().flexible()
                        && Rational.ZERO.isAbove(
                                gain.apply(total, total + pair.pair().mw().kilowatts()));
            case FILLS_ROOM ->
                !Rational.ZERO.isAbove(gain.apply(total - pair.cleared().kilowatts(), total));
            case IN_MERIT ->
                pair.cleared().equals(pair.pair().mw()) && pair.euroPrice().compareTo(expected.clearingPrice) <= 0;
            default -> true;
        };
    }

    private static Set<String> features(AuctionInput input, Enumeration expected, ClearingResult result) {
        Set<String> features = result.pairs().stream()
                .map(pair -> pair.reason().name())
                .collect(Collectors.toCollection(HashSet::new));
        features.add("cleared");
        if (expected.best.size() > 1) {
            features.add("tie");
        }
        if (!result.shortfall().value().isZero()) {
            features.add("shortfall");
        }
        if (result.pairs().stream()
                .anyMatch(pair -> !pair.cleared().isZero()
                        && pair.pair().years() > 1
                        && pair.euroPrice().compareTo(expected.clearingPrice) > 0)) {
            features.add("exempt pair cleared");
        }
        if (input.constraints().stream()
                .anyMatch(outer -> outer.netMaximum() != null
                        && outer.netMaximum().kilowatts()
                                < input.constraints().stream()
                                        .filter(inner -> outer.name().equals(inner.within()))
                                        .mapToLong(inner -> inner.netRequired().kilowatts())
                                        .sum())) {
            features.add("inner requirements above the outer maximum");
        }
        return features;
    }
}
