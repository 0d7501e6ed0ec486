package io.headroom.web.testing;

import io.headroom.core.code.CapacityYear;
import io.headroom.web.launcher.demo.DemoLogin;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The demo's users, and the steps that tests share. Each test makes its own auction and units, through the pages. */
public abstract class Market {
    private static final AtomicInteger SERIAL = new AtomicInteger();
    private static final AtomicInteger AUCTIONS = new AtomicInteger();

    @TestHTTPResource("/")
    protected URI site;

    @Inject
    protected FrozenClock clock;

    protected User regulator;
    protected User operator;
    protected User secondOperator;
    protected User alder;
    protected User birch;

    @BeforeEach
    void signIn() {
        clock.set(FrozenClock.START);
        regulator = new User(site, DemoLogin.REGULATOR);
        operator = new User(site, DemoLogin.OPERATOR);
        secondOperator = new User(site, DemoLogin.OPERATOR2);
        alder = new User(site, DemoLogin.PARTICIPANT);
        birch = new User(site, DemoLogin.PARTICIPANT2);
    }

    /** Frees the years and types that the test took, and keeps its auctions off every later test's home page. */
    @AfterEach
    void cancelUnfinishedAuctions() throws SQLException {
        try (Connection connection = Database.login("postgres", "postgres").connect();
                Statement sql = connection.createStatement()) {
            sql.execute("""
                    update auction a set halt = 'CANCELLED', halted_at = '2140-01-01'
                    where id > 5 and halt is distinct from 'CANCELLED' and not exists (select from auction_run where id = a.run_id and status = 'APPROVED')""");
        }
    }

    /** An auction with a draft copy of the demo's parameters. Applications run from today until 25 January at 17:00. */
    protected String draftAuction() {
        int serial = AUCTIONS.incrementAndGet();
        // The demo's awards run until 2040, and tests that award capacity have the years from 2046.
        return draftAuction(new CapacityYear(2041 + serial / 5 % 5), 1 + serial % 5);
    }

    protected String draftAuction(CapacityYear year, int yearsAhead) {
        return regulator
                .open("/auctions/new")
                .fill("capacityYear", year.toString(), "yearsAhead", "T-" + yearsAhead, "copyFrom", "T-4 2031/32")
                .press("Create")
                .ok()
                .path()
                .replace("/parameters/draft", "");
    }

    protected String openAuction() {
        String auction = draftAuction();
        regulator.open(auction + "/parameters/draft").press("Publish").ok();
        operator.open(auction + "/areas")
                .fill("source", "T-4 2031/32")
                .press("Copy")
                .ok()
                .follow("Preview the Initial")
                .press("Publish")
                .ok();
        return auction;
    }

    /** Publishes new parameters in which a 1,500-hour limit has a factor of 0.5, and returns the preview of the reissue. */
    protected Screen amendBands(String auction) {
        regulator
                .open(auction + "/parameters/draft/arhl-bands")
                .fill("arhlBands[1].factor", "0.5")
                .press("Save")
                .fill("reason", "A correction")
                .press("Publish")
                .ok();
        return operator.open(auction + "/packs/initial/next").ok();
    }

    protected void releaseAndApprove(String auction) {
        closeApplications();
        operator.open(auction + "/release").press("Release").ok();
        regulator.open(auction + "/approve").press("Approve").ok();
    }

    protected void closeApplications() {
        clock.set(Instant.parse("2027-01-25T17:00:00Z"));
    }

    /** Returns the unit's name. The demo's Gas Turbine curve gives 0.892 above 75 and up to 100 MW. */
    protected String turbine(User owner) {
        String name = uniqueName();
        register(owner, "GENERATOR", name)
                .fill("technologyClass", "Gas Turbine", "combustion", "Yes")
                .press("Register")
                .ok();
        return name;
    }

    protected static String uniqueName() {
        return "Test" + (1000 + SERIAL.incrementAndGet());
    }

    protected Screen register(User owner, String kind, String name) {
        return owner.open("/units/new/" + kind)
                .fill("code", name, "name", name, "node", "Heron Point", "currency", "Euro");
    }

    protected Screen start(User owner, String auction, String unit) {
        return owner.open(auction + "/applications").press("Start for " + unit).ok();
    }

    /** Fills in a new 100 MW turbine, and returns the page on which it is checked. */
    protected Screen checked(User owner, String auction, String unit, String runHours) {
        return start(owner, auction, unit)
                .follow(unit)
                .fill(
                        "holding",
                        "New",
                        "total.mw",
                        "100",
                        "total.limit",
                        "The same",
                        "total.yearlyHours",
                        runHours,
                        "firmAccessMw",
                        "0")
                .press("Save and continue")
                .ok()
                .fill("years", "10")
                .press("Save and continue")
                .ok();
    }

    /** Returns the application's path. */
    protected String submitted(User owner, String auction, String unit) {
        return checked(owner, auction, unit, "1500").press("Submit").ok().path().replace("/submissions/1", "");
    }

    protected static String review(String application) {
        return application.replace("/applications/", "/queue/");
    }

    protected void accept(String application) {
        pressOverFindings(operator.open(review(application)).fill("outcome", "Accept"), "Save")
                .ok();
    }

    /** Sends a form that qualifies a unit, with a reason for any findings. Test units are mostly twins of each other. */
    protected static Screen pressOverFindings(Screen form, String button) {
        Screen sent = withFindingsReason(form).press(button);
        return sent.html().select("#findingsReason-error").isEmpty()
                ? sent
                : withFindingsReason(sent).press(button);
    }

    protected static Screen withFindingsReason(Screen form) {
        return form.html().select("[name=findingsReason]").isEmpty()
                ? form
                : form.fill("findingsReason", "Checked on site");
    }

    /** Puts a concern to the applicant, with a week to reply, and returns its path. Each topic is the start of a label. */
    protected String concern(String application, String... topics) {
        Screen form = operator.open(review(application))
                .follow("Raise a concern")
                .fill("title", "A doubt", "reason", "Please explain");
        Stream.of(topics).forEach(topic -> form.fill("topics", topic));
        return form.press("Send")
                .ok()
                .html()
                .select("main a[href*=/concerns/]:not([href*=new])")
                .last()
                .attr("href");
    }

    protected static Screen reply(User owner, String concern, String text) {
        return owner.open(concern).fill("reason", text).upload("Send the reply", "", new byte[0]);
    }

    /** Raises a concern and has it answered, so that a decision can rest on it. */
    protected void heard(User owner, String application, String... topics) {
        reply(owner, concern(application, topics), "We stand by it").ok();
    }

    /** Cites the first concern, on a mandatory ground. */
    protected static Screen grounded(Screen form) {
        return form.fill("concerns", "Concern 1", "ground", "Mandatory");
    }

    protected Screen rejecting(User decider, String application, String reason) {
        return grounded(decider.open(review(application))).fill("outcome", "Reject", "reason", reason);
    }

    protected static void waiveReview(User owner, String application) {
        owner.open(application + "/decision")
                .fill("waive", "I give up")
                .press("Waive")
                .ok();
    }

    /** Has one operator propose what an award's page shows, and another confirm it. */
    protected Screen settle(Screen award) {
        String path = award.path();
        award.fill("understood", "I understand").press("Propose").ok();
        return secondOperator
                .open(path)
                .fill("understood", "I understand")
                .press("Confirm")
                .ok();
    }
}
