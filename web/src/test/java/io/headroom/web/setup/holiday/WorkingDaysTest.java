package io.headroom.web.setup.holiday;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.SmallMarket;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class WorkingDaysTest extends Market {
    @Inject
    WorkingDays workingDays;

    /** In 2027, Easter is on 28 March, and Christmas Day is a Saturday. */
    @Test
    void theListBeginsWithBothJurisdictionsHolidays() {
        assertThat(PublicHolidays.in(2027).keySet())
                .map(day -> day.toString().substring(5))
                .containsExactly(
                        "01-01", "02-01", "03-17", "03-26", "03-29", "05-03", "05-31", "06-07", "07-12", "08-02",
                        "08-30", "10-25", "12-27", "12-28");
        assertThat(PublicHolidays.in(2030)).containsEntry(LocalDate.of(2030, 2, 1), "St Brigid's Day (Ireland)");
        assertThat(Stream.of("2024-04-01", "2025-04-21", "2026-04-06", "2038-04-26", "2049-04-19")
                        .map(LocalDate::parse))
                .allMatch(day ->
                        "Easter Monday".equals(PublicHolidays.in(day.getYear()).get(day)));
    }

    @ParameterizedTest
    @CsvSource({
        "2027-01-15T16:00:00Z, 2, 2027-01-19T16:00:00Z",
        "2027-01-16T10:00:00Z, 2, 2027-01-20T10:00:00Z",
        // Good Friday, Easter Monday and the change of clocks all fall in this one.
        "2027-03-25T17:00:00Z, 2, 2027-03-31T16:00:00Z",
        "2027-12-23T17:00:00Z, 5, 2028-01-04T17:00:00Z"
    })
    void aPeriodSkipsDaysOff(Instant start, int days, Instant end) {
        assertThat(SmallMarket.in(() -> workingDays.after(start, days))).isEqualTo(end);
    }

    @Test
    void theRegulatorsHolidayLengthensTheTimeToReplyAndIsQuestioned() {
        String application = submitted(alder, openAuction(), turbine(alder));
        holiday("Add").ok();
        try {
            assertThat(holiday("Add").errorAt("day")).contains("already a holiday");
            Screen form = operator.open(review(application))
                    .follow("Raise a concern")
                    .fill("title", "A doubt", "reason", "Why?", "topics", "Evidence");

            assertThat(form.fill("reply.date", "2027-01-13").press("Send").errorAt("reply.date"))
                    .contains("two working days: until Thu 14 January 2027 at 10:00");
            Screen asked = form.fill("reply.date", "2027-02-01").press("Send");
            assertThat(asked.errorAt("onHoliday")).contains("Mon 1 February 2027, which is a holiday: St Brigid's Day");
            asked.fill("onHoliday", "I mean").press("Send").ok();
        } finally {
            holiday("Make it a working day").ok();
        }
    }

    @Test
    void optOutsAndExceptionsCloseOnDatesOfTheirOwn() {
        String auction = openAuction();
        String application = submitted(alder, auction, turbine(alder));
        Screen asked = regulator
                .open(auction + "/timetable/amend")
                .fill(
                        "OPT_OUTS_CLOSE.date",
                        "2027-01-30",
                        "OPT_OUTS_CLOSE.time",
                        "17:00",
                        "EXCEPTIONS_CLOSE.date",
                        "2027-01-20",
                        "EXCEPTIONS_CLOSE.time",
                        "17:00",
                        "reason",
                        "As in the Code")
                .press("Publish");
        assertThat(asked.problems()).singleElement().asString().contains("Sat 30 January 2027, which is at a weekend");
        asked.fill("onHoliday", "I mean").press("Publish").ok();

        closeApplications();
        assertThat(alder.forge(application + "/exceptions/price-cap", Map.of("amount", "70000", "reason", "Costs"))
                        .text())
                .contains("closed on Wed 20 January 2027 at 17:00");
        Screen optOut = alder.open(auction + "/applications").follow("Opt out").fill("reason", "It is closing");
        Screen another = alder.open(optOut.path()).fill("reason", "It is closing");
        optOut.press("Opt").ok();

        clock.set(Instant.parse("2027-01-30T17:00:00Z"));
        assertThat(another.press("Opt").text()).contains("closed on Sat 30 January 2027 at 17:00");
        assertThat(alder.get("/api/v1" + auction + "/timetables").at("/items/0/otherDates/0/milestone"))
                .isEqualTo("OPT_OUTS_CLOSE");
    }

    private Screen holiday(String button) {
        return regulator
                .open("/holidays")
                .fill("day", "2027-01-12", "name", "A day of mourning", "reason", "By order")
                .press(button);
    }
}
