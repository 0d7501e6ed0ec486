package io.headroom.web.demo;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.auction.Auctions;
import io.headroom.persistence.auction.Milestone;
import io.headroom.persistence.auction.PackKind;
import io.headroom.persistence.auction.Parameters;
import io.headroom.persistence.company.Companies;
import io.headroom.persistence.unit.MarketUnit;
import io.headroom.web.access.Actor;
import io.headroom.web.auction.AuctionDetails;
import io.headroom.web.auction.CreateAuction;
import io.headroom.web.page.Site;
import io.headroom.web.parameters.EditParameters;
import io.headroom.web.parameters.ParameterDrafts;
import io.headroom.web.parameters.PublishParameters;
import io.headroom.web.parameters.Section;
import io.headroom.web.time.IrishTime;
import io.headroom.web.time.MarketClock;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Loads the demo into an empty database, in one transaction: all of it or none. */
@ApplicationScoped
class DemoMarket {
    private static final int LOAD_SECONDS = 900;
    private static final int DAYS_OPEN = 28;
    private static final int DAYS_BETWEEN = 14;

    private final Site site;
    private final MarketClock clock;
    private final Companies companies;
    private final Auctions auctions;
    private final ParameterDrafts drafts;
    private final DemoCast cast;
    private final DemoQualification qualification;
    private final CreateAuction create;
    private final EditParameters edit;
    private final PublishParameters publish;
    private final DemoPacks packs;

    DemoMarket(
            Site site,
            MarketClock clock,
            Companies companies,
            Auctions auctions,
            ParameterDrafts drafts,
            DemoCast cast,
            DemoQualification qualification,
            CreateAuction create,
            EditParameters edit,
            PublishParameters publish,
            DemoPacks packs) {
        this.site = site;
        this.clock = clock;
        this.companies = companies;
        this.auctions = auctions;
        this.drafts = drafts;
        this.cast = cast;
        this.qualification = qualification;
        this.create = create;
        this.edit = edit;
        this.publish = publish;
        this.packs = packs;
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
        List<DemoPlant> units = DemoPlant.units();
        Map<String, DemoPlant> plants = units.stream()
                .flatMap(unit -> Stream.concat(Stream.of(unit), unit.components().stream()))
                .collect(Collectors.toMap(DemoPlant::name, plant -> plant));
        on(today.minusDays(400), () -> {
            cast.register(units);
            packs.recordAwards(today.getYear());
        });
        List<MarketUnit> own = qualification.unitsOf(DemoLogin.PARTICIPANT);
        List<MarketUnit> others = Stream.of(DemoLogin.PARTICIPANT2, DemoLogin.AGENT)
                .flatMap(login -> qualification.unitsOf(login).stream())
                .toList();
        List<MarketUnit> all = Stream.concat(own.stream(), others.stream()).toList();

        LocalDate lastYear = today.minusDays(380);
        Auction finished = announce(today.getYear() + 4, 4, lastYear);
        apply(finished, lastYear, all, plants);
        on(lastYear.plusDays(DAYS_OPEN + 5), () -> qualification.decide(finished, 0));
        on(lastYear.plusDays(DAYS_OPEN + DAYS_BETWEEN), () -> qualification.release(finished));
        on(lastYear.plusDays(DAYS_OPEN + 3 * DAYS_BETWEEN), () -> qualification.approve(finished));
        on(lastYear.plusDays(DAYS_OPEN + 3 * DAYS_BETWEEN + 2), () -> packs.submitQuantities(finished));
        on(lastYear.plusDays(DAYS_OPEN + 3 * DAYS_BETWEEN + 9), () -> packs.issueNotice(finished));
        on(lastYear.plusDays(DAYS_OPEN + 4 * DAYS_BETWEEN), () -> packs.publish(finished, PackKind.FINAL));

        LocalDate lastMonth = today.minusDays(DAYS_OPEN + 5);
        Auction assessing = announce(today.getYear() + 2, 1, lastMonth);
        apply(
                assessing,
                lastMonth,
                Stream.concat(own.stream().limit(3), others.stream().limit(6)).toList(),
                plants);
        on(today.minusDays(2), () -> qualification.decide(assessing, 2));

        LocalDate lastWeek = today.minusDays(7);
        apply(
                announce(today.getYear() + 5, 4, lastWeek),
                lastWeek,
                Stream.concat(own.stream().limit(1), others.stream().skip(2)).toList(),
                plants);
    }

    private Auction announce(int startYear, int yearsAhead, LocalDate opens) {
        Actor regulator = cast.actor(DemoLogin.REGULATOR);
        CapacityYear year = new CapacityYear(startYear);
        on(opens.minusDays(DAYS_BETWEEN + 1), () -> {
            Auction auction = auctions.findById(create.run(
                    regulator, new AuctionDetails(year, yearsAhead, CodeVersion.latest()), timetable(opens), null));
            Parameters wanted = DemoParameters.of(year);
            edit.run(
                    regulator,
                    auction.id(),
                    Section.CURVES,
                    Section.CURVES.revision(drafts.values(auction)),
                    values -> wanted);
            publish.run(regulator, auction.id(), drafts.revision(auction), "");
            packs.defineAreas(auction);
            packs.publish(auction, PackKind.INITIAL);
        });
        return auctions.named(year, yearsAhead).orElseThrow();
    }

    private void apply(Auction auction, LocalDate opens, List<MarketUnit> units, Map<String, DemoPlant> plants) {
        Instant at = noon(opens);
        for (MarketUnit unit : units) {
            at = at.plus(Duration.ofDays(5).dividedBy(units.size() + 1L)).truncatedTo(ChronoUnit.MINUTES);
            clock.at(at, () -> qualification.apply(auction.id(), unit, plants));
        }
    }

    private static Map<Milestone, Instant> timetable(LocalDate opens) {
        Map<Milestone, Instant> dates = new EnumMap<>(Milestone.class);
        LocalDate day = opens.minusDays(DAYS_BETWEEN);
        for (Milestone milestone : Milestone.values()) {
            dates.put(
                    milestone,
                    day.atTime(milestone == Milestone.APPLICATIONS_OPEN ? 9 : 17, 0)
                            .atZone(IrishTime.ZONE)
                            .toInstant());
            day = day.plusDays(milestone == Milestone.APPLICATIONS_OPEN ? DAYS_OPEN : DAYS_BETWEEN);
        }
        return dates;
    }

    private void on(LocalDate day, Runnable work) {
        clock.at(noon(day), work);
    }

    private static Instant noon(LocalDate day) {
        return day.atTime(LocalTime.NOON).atZone(IrishTime.ZONE).toInstant();
    }
}
