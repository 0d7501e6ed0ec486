package io.headroom.web.overview.home;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Bidding;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RemindersTest extends Bidding {
    @Inject
    Reminders reminders;

    @Test
    void aReminderComesThreeDaysBeforeAndOnTheLastDayAndOnlyOnce() {
        String unit = turbine(birch);
        String concern = concern(submitted(birch, openAuction(), unit), "Evidence");
        Instant due = Instant.parse("2027-01-18T17:00:00Z");
        Function<Duration, List<String>> givenAt = before -> {
            clock.set(due.minus(before));
            reminders.remind(DemoLogin.PARTICIPANT2.subject());
            return query("select title from message where occasion is not null and link = '" + concern + "'");
        };

        assertThat(givenAt.apply(Duration.ofHours(73))).isEmpty();
        assertThat(givenAt.apply(Duration.ofDays(3)))
                .singleElement()
                .asString()
                .startsWith("Due by Mon 18 January 2027 at 17:00: Answer a concern about " + unit);
        assertThat(givenAt.apply(Duration.ofHours(25))).hasSize(1);
        assertThat(givenAt.apply(Duration.ofHours(24))).hasSize(2);
        assertThat(givenAt.apply(Duration.ofHours(1))).hasSize(2);
    }

    @Test
    void noReminderTellsThatAnOfferHasBecomeInvalid() {
        openOffers(draftAuction());
        offer(oldNorth, "45.2 47000 Flexible");
        reissueWith("existingCapacityPriceCap", "40000");
        clock.set(GATE_CLOSURE.minusSeconds(60));

        reminders.remind(DemoLogin.PARTICIPANT2.subject());

        assertThat(birch.open("/").text()).contains("Replace offers that are no longer valid");
        assertThat(query("select title from message where link = '" + auction + "/offers'"))
                .singleElement()
                .asString()
                .contains("Submit offers");
    }
}
