package io.headroom.web.qualification.exceptionrequest;

import static io.headroom.core.auction.CapacityPair.Capacity.EXISTING;
import static io.headroom.web.launcher.demo.DemoLogin.PARTICIPANT;
import static io.headroom.web.testing.SmallMarket.TURBINE;
import static io.headroom.web.testing.SmallMarket.pair;
import static io.headroom.web.testing.SmallMarket.sized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.testing.EmptyMarket;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LongerAwardTest extends EmptyMarket {
    @Test
    void existingCapacityWinsFiveYearsOnceThatIsGranted() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        long auction = open(2032, 4);
        long application = market.apply(auction, "GT", 1, sized("100", "100"));
        String exception = "/applications/" + application + "/exceptions/existing-duration";
        toOffers(auction);
        List<CapacityPair> offer = List.of(pair(EXISTING, Megawatts.of("88"), 20_000, 5));
        assertThatThrownBy(() -> market.offer(application, offer))
                .hasMessageContaining("An existing pair lasts one year");
        assertThat(alder.open(exception)
                        .fill("amount", "6", "reason", "A refit")
                        .press("Send")
                        .errorAt("amount"))
                .endsWith("from 2 to 5 years");

        alder.open(exception)
                .fill("amount", "5", "reason", "A refit")
                .press("Send")
                .ok();
        regulator
                .open(exception)
                .fill("ruling", "Grant", "reason", "It is needed")
                .press("Save")
                .ok();
        alder.open("/offers/" + application)
                .fill("pairs[0].price", "20000", "pairs[0].flexibility", "Flexible", "pairs[0].years", "5")
                .press("Check")
                .press("Submit")
                .ok();
        finish(auction);

        assertThat(alder.open("/register").rows("Register"))
                .hasSize(5)
                .last()
                .asString()
                .contains("2036/37", "Existing, year 5 of 5");
        long later = open(2036, 4);
        long again = market.apply(later, "GT", 1, sized("100", "100"));
        toOffers(later);
        assertThat(market.offering(again).hasCapacity()).isFalse();
    }

    @Test
    void anAreaIsExemptedAtOnceAndNewCapacitysDurationIsAskedOnlyInTheApplication() {
        market.unit(PARTICIPANT, "DUBLIN", "D1", TURBINE, null);
        market.unit(PARTICIPANT, "BUILT", "D2", TURBINE, null);
        market.unit(PARTICIPANT, "NORTH", "N1", TURBINE, null);
        long auction = open(2032, 4);
        long dublin = market.apply(auction, "DUBLIN", 10, sized("0", "100"));
        market.apply(auction, "BUILT", 1, sized("40", "40"));
        long north = market.apply(auction, "NORTH", 7, sized("0", "100"));

        Screen done = regulator
                .open("/auctions/" + auction + "/exceptions")
                .fill("area", "Dublin", "reason", "Dublin is short")
                .press("Exempt");

        assertThat(done.text()).contains("You have exempted 1 unit in Dublin");
        assertThat(done.rows("Durations")).containsExactly("DUBLIN (DUBLIN)|10|–", "NORTH (NORTH)|7|–");
        assertThat(alder.open("/applications/" + dublin + "/exceptions/duration")
                        .html()
                        .select("main form"))
                .isEmpty();
        toOffers(auction);
        assertThat(market.offering(dublin).isExempt()).isTrue();
        assertThat(market.offering(north).isExempt()).isFalse();
    }
}
