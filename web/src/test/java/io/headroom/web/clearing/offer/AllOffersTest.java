package io.headroom.web.clearing.offer;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AllOffersTest extends Bidding {
    @Test
    void allUnitsAreOfferedFromOnePageOrNoneIs() {
        openOffers(draftAuction());

        Screen wrong = priced("56000", "140").press("Check");
        assertThat(wrong.status()).isEqualTo(422);
        assertThat(wrong.errorAt(field(oldSouth, "price"))).contains("€55,000.00");
        assertThat(wrong.value(field(newSouth, "price"))).isEqualTo("140");

        // 89.2 MW × €30,000 + 89.2 MW × €140.
        Screen check =
                wrong.fill(field(oldSouth, "price"), "30000").press("Check").ok();
        assertThat(check.text())
                .contains(
                        "178.400 MW in 2 offers",
                        "at least €2,688,488.00",
                        "If you meant that per kW, the price is €140,000.00.");

        offer(newSouth, "89.2 100000 Flexible 3");
        Screen clash = check.press("Submit 2 offers");
        assertThat(clash.text()).contains(newSouth.name() + ". A colleague changed this offer");
        assertThat(alder.open(oldSouth.offer() + "/receipts/1").status()).isEqualTo(404);

        assertThat(clash.press("Check").press("Submit 2 offers").ok().rows("Your offers"))
                .hasSize(2)
                .allMatch(row -> row.contains("Submitted"));
        assertThat(alder.open(newSouth.offer() + "/receipts/2").text()).contains("€140.00");
        assertThat(alder.open(auction + "/offers/all").press("Check").text()).contains("Nothing differs");

        Screen late = priced("31000", "150000").press("Check").ok();
        clock.set(GATE_CLOSURE);
        Screen refused = late.press("Submit");
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.value(field(oldSouth, "price"))).isEqualTo("31000");
        assertThat(alder.open(oldSouth.offer() + "/receipts/2").status()).isEqualTo(404);
    }

    @Test
    void aDraftIsSealedKeepsMistakesAndIsNoOffer() {
        openOffers(draftAuction());

        assertThat(priced("41234", "about 90k").press("Save as drafts").ok().rows("Your offers"))
                .allMatch(row -> row.contains("Draft, not submitted") && row.contains("No offer"));
        assertThat(alder.open(newSouth.offer()).value("pairs[0].price")).isEqualTo("about 90k");
        assertThat(query("select encode(sealed_fields, 'escape') from offer_draft"))
                .hasSizeGreaterThan(1)
                .noneMatch(stored -> stored.contains("41234"));
        assertThat(birch.forge(newSouth.offer(), Map.of("button", "discard")).status())
                .isEqualTo(404);

        offer(oldSouth, "89.2 30000 Inflexible");
        alder.open(newSouth.offer()).press("Discard the draft").ok();
        assertThat(alder.open(auction + "/offers/all").text()).doesNotContain("Draft, not submitted");
        assertThat(alder.open(oldSouth.offer()).value("pairs[0].price")).isEqualTo("30000");
    }

    @Test
    void oneOfferAtAPricePerKilowattIsQuestionedAndShowsItsMoney() {
        openOffers(draftAuction());

        assertThat(typed(newSouth, "89.2 140 Flexible 3").press("Check").ok().text())
                .contains("Allowed, but unlikely", "€12,488.00 in the first year, and €37,464.00 in all")
                .doesNotContain("Breaks no rule");
        assertThat(regulator
                        .open(auction + "/parameters/draft/terms")
                        .fill("gbpPerEur", "1.25")
                        .press("Save")
                        .text())
                .contains("the rate is 0.8.");
    }

    private Screen priced(String old, String added) {
        return alder.open(auction + "/offers/all")
                .ok()
                .fill(
                        field(oldSouth, "price"),
                        old,
                        field(oldSouth, "flexibility"),
                        "Inflexible",
                        field(newSouth, "price"),
                        added,
                        field(newSouth, "flexibility"),
                        "Flexible");
    }

    private static String field(Bidder bidder, String name) {
        return "offer" + idOf(bidder.offer()) + ".pairs[0]." + name;
    }
}
