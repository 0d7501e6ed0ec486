package io.headroom.core.auction;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The curve pays 100 up to 40 MW, so the pairs at 10, 20, 30 and 40 are scheduled, and the clearing price is 40. */
class OutcomeCheckTest {
    private static final AuctionInput INPUT = new AuctionInput(
            CodeVersion.latest(),
            new DemandCurve(List.of(
                    new DemandCurve.Point(Megawatts.ZERO, new BigDecimal(100)),
                    new DemandCurve.Point(Megawatts.of("40"), new BigDecimal(100)))),
            new BigDecimal("0.3"),
            "",
            null,
            List.of(new NetConstraint("North", null, Megawatts.of("5"), Megawatts.of("8"))),
            List.of(
                    offer("CHEAP", null, false, pair(10, true, 1)),
                    offer("STEPS", null, false, pair(20, true, 1), pair(30, false, 1)),
                    offer("NORTH", "North", false, pair(40, true, 1)),
                    offer("EXEMPT", null, true, pair(50, true, 10)),
                    offer("BARRED", null, false, pair(60, true, 10))));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NORTH  | 8      | ",
                "CHEAP  | 10.001 | F.8.4.4(a), F.8.4.4(c)",
                "STEPS  | -1 0   | F.8.4.4(a)",
                "STEPS  | 10 5   | F.8.4.4(b)",
                "CHEAP  | 9.999  | F.8.4.4(c)",
                "STEPS  | 9 10   | F.8.4.4(d)",
                "NORTH  | 4.999  | F.8.4.4(e)(i)",
                "NORTH  | 8.001  | F.8.4.4(e)(ii)",
                "EXEMPT | 1      | F.8.4.4(f)",
                "BARRED | 1      | F.8.4.4",
                "GHOST  | 1      | F.8.2.1(c)"
            })
    void aBrokenOutcomeFailsItsOwnLimb(String unit, String megawatts, String clauses) {
        Map<String, List<Megawatts>> cleared =
                new HashMap<>(Map.of("CHEAP", amounts("10"), "STEPS", amounts("10 10"), "NORTH", amounts("8")));
        cleared.put(unit, amounts(megawatts));
        assertThat(OutcomeCheck.breaches(INPUT, cleared).stream()
                        .map(Fault::clause)
                        .collect(Collectors.joining(", ")))
                .isEqualTo(requireNonNullElse(clauses, ""));
    }

    private static List<Megawatts> amounts(String megawatts) {
        return Stream.of(megawatts.split(" ", -1)).map(Megawatts::of).toList();
    }

    private static Offer offer(String unit, String area, boolean exempt, Offer.Pair... pairs) {
        return new Offer(unit, area, Currency.EUR, false, exempt, List.of(pairs));
    }

    private static Offer.Pair pair(int price, boolean flexible, int years) {
        return new Offer.Pair(new BigDecimal(price), Megawatts.of("10"), flexible, years);
    }
}
