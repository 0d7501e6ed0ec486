package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.math.BigDecimal;
import java.util.Comparator;
import org.junit.jupiter.api.Test;

/** What a newcomer meets first. */
class TourJourneyTest extends Journey {
    @Test
    void aReturningParticipantAppliesAgainByKeyboardInThreeSteps() {
        person(true)
                .click("Apply again")
                .givesPassword("headroom-demo")
                .click("Start from T-")
                .click("Check your answers and submit")
                .click("Submit the application")
                .sees("Application received");
    }

    @Test
    void theLoginIsHeadroomsAndALongTableCanBeSearchedAndSorted() {
        Person monitor = visitor()
                .click("Inspect a run")
                .sees("The password of each is headroom-demo")
                .inspect("login");
        monitor.givesPassword("headroom-demo").sees("Every pair, in rising price");
        if (monitor.plain) {
            return;
        }
        Locator table = monitor.page.locator("[aria-label='Every pair']");
        Locator heading = table.getByText("Offered (MW)");
        heading.press("Enter");
        heading.press("Enter");
        assertThat(table.locator("tbody tr > :nth-child(4)").allTextContents().stream()
                        .map(mw -> new BigDecimal(mw.replace(",", "")))
                        .toList())
                .hasSizeGreaterThan(150)
                .isSortedAccordingTo(Comparator.reverseOrder());
        monitor.type("Find in Every pair", "gu_demo01");
        assertThat(table.locator("tbody tr:visible").allTextContents())
                .isNotEmpty()
                .allMatch(row -> row.contains("GU_DEMO01"));
    }

    /** Every journey relies on this check, so it must be able to fail. */
    @Test
    void theAccessibilityCheckFindsAFieldWithNoLabel() {
        Person visitor = person(false);
        visitor.page.evaluate("document.querySelector('main').append(document.createElement('input'))");
        assertThat(visitor.inspect("unlabelled").faults).containsExactly("unlabelled: label at <input>");
        visitor.faults.clear();
    }
}
