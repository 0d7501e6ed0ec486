package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Request;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code headroom bench scale}: an auction of ten times the market's size, and the largest portfolio, in a browser. */
@Tag("scale")
class ScaleBenchmark extends MarketJourney {
    private static final int UNITS = Integer.getInteger("units", 2_000);
    private static final int SHOWN_ABOVE_MILLIS = 500;
    private static Demo demo;

    @BeforeAll
    static void start() {
        demo = Demo.forBenchmark("").start();
    }

    @AfterAll
    static void stop() {
        demo.stop();
    }

    @Override
    String address() {
        return demo.address();
    }

    /** Prints each step that is not quick. A step runs from the click until the last byte of the page that it leads to. */
    @Override
    Person person(boolean plain) {
        Person person = super.person(plain);
        person.page.setDefaultTimeout((double) Duration.ofMinutes(10).toMillis());
        person.page.onRequestFinished(last -> {
            Request first = last.redirectedFrom() == null ? last : last.redirectedFrom();
            double millis = last.timing().startTime + last.timing().responseEnd - first.timing().startTime;
            if (last.isNavigationRequest() && last.response().status() / 100 != 3 && millis > SHOWN_ABOVE_MILLIS) {
                System.out.printf(
                        "%6.1f s  %s %s%n",
                        millis / 1_000, first.method(), URI.create(first.url()).getPath());
            }
        });
        return person;
    }

    @Test
    void aWholeAuction() {
        System.out.printf("An auction of %d units%n", UNITS);
        Person alder = signIn("participant");
        confirms(operator.open("/opening-position")
                .upload("Workbook or CSV", MadeUpFleet.built(UNITS, "Alder Power (fictional)")));
        announces("2080/81", "T-4", "300", UNITS * 2);
        applies(alder, auction, MadeUpFleet.applicationsOfBuilt(UNITS));
        operator.open(auction + "/queue")
                .open(auction + "/accept")
                .click("Accept those")
                .sees("Accepted " + UNITS / 1_000);
        opensOffers();
        List<String> qualified = demo.query("""
                select m.code || ',' || x.net_existing from application a join market_unit m on m.id = a.market_unit_id
                join decision d on d.id = a.approved_decision_id join assessment x on x.id = d.assessment_id
                where m.code like 'GU\\_B%' order by m.id""");
        assertThat(qualified).hasSize(UNITS);
        confirms(alder.open(auction + "/offers")
                .open(auction + "/offers/upload")
                .upload("Workbook or CSV", MadeUpFleet.offers(qualified)));
        Steps.bringForward(regulator, auction, "Gate closure");

        long started = System.nanoTime();
        operator.open(auction + "/run").click("Run the auction");
        operator.page.getByText("Proven, not yet released").first().waitFor();
        System.out.printf("%6.1f s  From starting the run to its proven result%n", (System.nanoTime() - started) / 1e9);
        operator.click("Release the provisional results");
        alder.open(auction + "/results/own");
        regulator
                .open(operator.path())
                .tick("I understand")
                .click("Approve the results")
                .sees("the awards are in the register");
        visitor().open(auction + "/results");
        System.out.println("Awards: " + demo.query("select count(*) from register_entry where start_year = 2080"));
    }

    @Test
    void theLargestPortfolio() {
        System.out.printf("A portfolio of %d rows%n", MadeUpFleet.LARGEST_ROWS);
        Person birch = signIn("participant2");
        confirms(birch.open("/units/upload").upload("Workbook or CSV", MadeUpFleet.largestPortfolio()));
        applies(birch, "/auctions/3", MadeUpFleet.largestApplications());
        birch.sees("%,d applications were submitted".formatted(MadeUpFleet.LARGEST_UNITS));
    }

    private static void applies(Person owner, String auction, Path file) {
        confirms(owner.open(auction + "/applications/upload")
                .upload("Workbook or CSV", file)
                .tick("Submit the applications"));
    }

    private static void confirms(Person uploader) {
        uploader.click("Preview").sees("Confirm").click("Confirm").sees("The upload is saved");
    }
}
