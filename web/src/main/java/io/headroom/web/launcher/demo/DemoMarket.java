package io.headroom.web.launcher.demo;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.audit.AuditEvents;
import io.headroom.persistence.platform.inbox.Messages;
import io.headroom.persistence.platform.inbox.Outbox;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.platform.help.EditHelp;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.MarketClock;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * Loads the fictional market when the demo starts with an empty database. The load is one transaction, so a failure
 * leaves the database empty.
 */
@ApplicationScoped
class DemoMarket {
    private static final int LOAD_SECONDS = 900;

    private final Site site;
    private final MarketClock clock;
    private final Companies companies;
    private final DemoCast cast;
    private final EditHelp help;
    private final DemoPacks packs;
    private final DemoQualification qualification;
    private final DemoAuction auction;
    private final DemoDelivery delivery;
    private final Messages messages;
    private final Outbox outbox;
    private final DemoCases cases;
    private final AuditEvents events;
    private final DemoRegister register;
    private final DemoAwards awards;
    private final DemoRemedies remedies;

    DemoMarket(
            Site site,
            MarketClock clock,
            Companies companies,
            DemoCast cast,
            DemoPacks packs,
            DemoQualification qualification,
            DemoAuction auction,
            DemoDelivery delivery,
            Messages messages,
            Outbox outbox,
            DemoCases cases,
            AuditEvents events,
            DemoRegister register,
            DemoAwards awards,
            DemoRemedies remedies,
            EditHelp help) {
        this.site = site;
        this.clock = clock;
        this.companies = companies;
        this.cast = cast;
        this.help = help;
        this.packs = packs;
        this.qualification = qualification;
        this.auction = auction;
        this.delivery = delivery;
        this.messages = messages;
        this.outbox = outbox;
        this.cases = cases;
        this.events = events;
        this.register = register;
        this.awards = awards;
        this.remedies = remedies;
    }

    void onStart(@Observes StartupEvent start) {
        if (site.isDemo()) {
            QuarkusTransaction.requiringNew().timeout(LOAD_SECONDS).run(() -> {
                if (companies.count() == 0) {
                    load(clock.today());
                }
            });
        }
    }

    private void load(LocalDate today) {
        events.chainNow();
        // The tables are empty when the queries are first planned, and this transaction would keep those plans.
        events.getEntityManager()
                .createNativeQuery("set local enable_seqscan = off")
                .executeUpdate();
        // The load benchmark sets this scale to get a larger market.
        int scale = ConfigProvider.getConfig().getValue("headroom.demo-scale", Integer.class);
        List<DemoPlant> units = IntStream.rangeClosed(1, scale)
                .boxed()
                .flatMap(number -> DemoPlant.units().stream().map(unit -> unit.copy(number)))
                .toList();
        Map<String, DemoPlant> plants = units.stream()
                .flatMap(unit -> Stream.concat(Stream.of(unit), unit.components().stream()))
                .collect(Collectors.toMap(DemoPlant::name, plant -> plant));
        auction.on(today.minusYears(6), () -> {
            cast.register(units);
            packs.recordAwards(today.getYear());
        });
        help.run(
                cast.actor(DemoLogin.ADMINISTRATOR),
                "The fictional market desk: desk@demo.example. Nobody reads that address.",
                "In a real market, this says what a new company must send, and to whom. In the demo, sign in with a login from the home page.");
        List<Long> own = qualification.unitsOf(DemoLogin.PARTICIPANT);
        List<Long> others = Stream.of(DemoLogin.PARTICIPANT2, DemoLogin.AGENT)
                .flatMap(login -> qualification.unitsOf(login).stream())
                .toList();
        List<Long> all = Stream.concat(own.stream(), others.stream()).toList();

        DemoAuction.Calendar finished = auction.announce(today.getYear() + 3, 7650, 250, today.minusDays(400));
        auction.apply(finished, all, plants);
        auction.qualify(finished);
        // A few units submit no offer, so that the run uses their default offers.
        auction.offer(
                finished,
                IntStream.range(0, all.size())
                        .filter(i -> i % 40 != 39)
                        .mapToObj(all::get)
                        .toList());
        auction.finish(finished, 1);

        // The first auction's multi-year awards already meet part of the requirement in the later auctions.
        DemoAuction.Calendar offering = auction.announce(
                today.getYear() + 4, 7800, 900, DemoAuction.openingFor(Milestone.OFFERS_OPEN, today.minusDays(4)));
        auction.apply(offering, all, plants);
        auction.qualify(offering);
        auction.offer(
                offering,
                Stream.concat(own.stream().limit(2), others.stream().skip(2)).toList());

        DemoAuction.Calendar applying = auction.announce(today.getYear() + 5, 7900, 900, today.minusDays(7));
        remedies.closeExceptionsWithFinalDecisions(applying);
        auction.apply(
                applying,
                Stream.concat(own.stream().limit(1), others.stream().skip(2).limit(40))
                        .toList(),
                plants);

        auction.on(today.minusDays(2), () -> cases.leaveOpen(applying.id(), own.get(0)));

        auction.on(today.minusDays(1), () -> register.load(applying.id()));
        delivery.load(today, plants);
        auction.on(today.minusDays(2), () -> awards.importPosition(today));
        auction.on(today.minusDays(1), () -> awards.load(today));
        for (int number = 5; number <= scale; number++) {
            auction.apply(
                    auction.announce(today.getYear() + 1 + number, 7900, 900, today.minusDays(7)),
                    all.subList(0, all.size() / scale),
                    plants);
        }

        remedies.announceAndCancel(new CapacityYear(today.getYear() + 2), today.minusDays(90));

        // Send no e-mail about the demo's past events, and leave only the last week's notifications unread.
        outbox.deleteAll();
        messages.renumberByDate();
        messages.update("read = true where at < ?1", clock.now().minus(Duration.ofDays(8)));
    }
}
