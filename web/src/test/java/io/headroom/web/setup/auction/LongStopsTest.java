package io.headroom.web.setup.auction;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LongStopsTest extends Market {
    @Test
    void theRegulatorSetsAnAuctionsDatesWithReasons() {
        String auction = openAuction();
        Screen early = regulator
                .open(auction)
                .follow("Set the Long Stop")
                .fill("oneYear.date", "2027-04-18", "reason", "A shorter build")
                .press("Set");
        assertThat(early.errorAt("oneYear.date")).contains("cannot come before gate closure");
        early.fill("oneYear.date", "2035-06-30").press("Set").ok();
        assertThat(new User(site, null).open(auction).text())
                .contains("A one-year award Sat 30 June 2035 at 23:00", "A shorter build");
        assertThat(regulator.open("/auctions/1/long-stop").status()).isEqualTo(409);
    }
}
