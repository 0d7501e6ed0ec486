package io.headroom.web.setup.auction;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.platform.form.Form;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class TimetableTest extends Market {
    @Test
    void anExtensionReopensApplications() {
        String auction = openAuction();
        Screen check = checked(alder, auction, turbine(alder), "1500");
        closeApplications();
        Screen amend = regulator
                .open(auction + "/timetable/amend")
                .fill("APPLICATIONS_CLOSE.date", "2027-01-26")
                .press("Publish");
        assertThat(amend.errorAt("reason")).isNotEmpty();
        amend.fill("reason", "A storm").press("Publish").ok();
        assertThat(alder.open(auction + "/timetable").text())
                .contains("Reason: A storm", "Mon 25 January 2027 at 17:00 Tue 26 January 2027 at 17:00");
        assertThat(check.press("Submit").ok().text()).contains("Application received");
    }

    @Test
    void anAmendmentCannotMakeAReceiptLate() {
        String auction = openAuction();
        submitted(alder, auction, turbine(alder));
        Screen refused = regulator
                .open(auction + "/timetable/amend")
                .fill("APPLICATIONS_CLOSE.date", "2027-01-11", "APPLICATIONS_CLOSE.time", "9:58", "reason", "Early")
                .press("Publish");
        assertThat(refused.errorAt("APPLICATIONS_CLOSE.date"))
                .isEqualTo("Applications must close after the last was received, on Mon 11 January 2027 at 10:00");
    }

    @Test
    void aDeadlineCannotBeBackdated() {
        assertThat(regulator
                        .open(openAuction() + "/timetable/amend")
                        .fill(
                                "APPLICATIONS_CLOSE.date",
                                "2027-01-11",
                                "APPLICATIONS_CLOSE.time",
                                "9:00",
                                "reason",
                                "Early")
                        .press("Publish")
                        .errorAt("APPLICATIONS_CLOSE.date"))
                .startsWith("A deadline cannot be moved into the past");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-28, 01:30, time, does not exist",
        "2027-10-31, 01:30, time, comes twice",
        "2027-02-30, 17:00, date, must be a real date",
        "2027-06-01, 5pm, time, 24-hour clock",
        "2027-01-01, 17:00, date, must come after"
    })
    void anImpossibleTimeIsNamedAtItsField(String date, String time, String field, String cause) {
        Screen refused = regulator
                .open("/auctions/new")
                .fill("capacityYear", "2097/98", "yearsAhead", "T-2", "RESULTS.date", date, "RESULTS.time", time)
                .press("Create");
        assertThat(refused.errorAt("RESULTS." + field)).contains(cause);
    }

    @Test
    void aSummerDeadlineIsAnHourEarlierInUtc() {
        Form form = Form.of(Map.of("date", "2027-07-15", "time", "17:00"));

        assertThat(MomentForm.read(form, "the deadline")).contains(Instant.parse("2027-07-15T16:00:00Z"));
    }
}
