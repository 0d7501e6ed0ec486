package io.headroom.web.home;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Applications;
import io.headroom.persistence.application.Status;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.auction.Milestone;
import io.headroom.persistence.auction.ParameterSets;
import io.headroom.persistence.auction.Stage;
import io.headroom.persistence.unit.MarketUnit;
import io.headroom.persistence.unit.MarketUnits;
import io.headroom.web.access.Actor;
import io.headroom.web.application.Portfolio;
import io.headroom.web.page.Formats;
import io.headroom.web.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What is waiting for someone, soonest first. */
@ApplicationScoped
public class Agenda {
    public record Item(String title, String detail, String link, Instant due) {}

    private final MarketUnits marketUnits;
    private final Applications applications;
    private final ParameterSets parameterSets;
    private final MarketClock clock;

    Agenda(MarketUnits marketUnits, Applications applications, ParameterSets parameterSets, MarketClock clock) {
        this.marketUnits = marketUnits;
        this.applications = applications;
        this.parameterSets = parameterSets;
        this.clock = clock;
    }

    List<Item> of(Actor actor, List<Auction> auctions) {
        List<MarketUnit> units = actor.companies().isEmpty() ? List.of() : marketUnits.ownedBy(actor.companies());
        List<Application> own = actor.companies().isEmpty() ? List.of() : applications.ownedBy(actor.companies());
        List<Item> items = new ArrayList<>();
        for (Auction auction : auctions) {
            Adder add = (title, detail, path, due) -> items.add(new Item(
                    title + " for " + auction.name(),
                    detail,
                    "/auctions/" + auction.id() + path,
                    auction.timetable().at(due)));
            Stage stage = auction.stage(clock.now());
            switch (actor.role()) {
                case PARTICIPANT -> participant(add, stage, Portfolio.of(auction, units, own));
                case OPERATOR -> operator(add, stage, applications.counts(auction));
                case REGULATOR -> regulator(add, stage, auction);
                default -> {}
            }
        }
        items.sort(Comparator.comparing(Item::due));
        return items;
    }

    private interface Adder {
        void item(String title, String detail, String path, Milestone due);
    }

    private static void participant(Adder add, Stage stage, Portfolio portfolio) {
        long unsubmitted =
                portfolio.lines().stream().filter(line -> !line.isSubmitted()).count();
        List<Application> submitted = portfolio.lines().stream()
                .filter(Portfolio.Line::isSubmitted)
                .map(line -> requireNonNull(line.application()))
                .toList();
        long changed = submitted.stream().filter(Application::draftChanged).count();
        if (stage == Stage.APPLICATIONS && (unsubmitted > 0 || submitted.isEmpty())) {
            add.item(
                    "Apply",
                    portfolio.lines().isEmpty()
                            ? "Register a unit first"
                            : Formats.of(unsubmitted, "unit") + " with no application submitted",
                    "/applications",
                    Milestone.APPLICATIONS_CLOSE);
        }
        if (stage == Stage.APPLICATIONS && changed > 0) {
            add.item(
                    "Submit your changes",
                    Formats.of(changed, "application") + " changed since you last submitted",
                    "/applications",
                    Milestone.APPLICATIONS_CLOSE);
        }
        if (stage == Stage.PROVISIONAL && !submitted.isEmpty()) {
            add.item(
                    "Read the provisional decisions",
                    Formats.of(submitted.size(), "decision"),
                    "/applications",
                    Milestone.REVIEWS_CLOSE);
        }
    }

    private static void operator(Adder add, Stage stage, Map<Status, Long> counts) {
        long waiting = counts.getOrDefault(Status.SUBMITTED, 0L) + counts.getOrDefault(Status.SENT_BACK, 0L);
        long unreleased = counts.getOrDefault(Status.DECIDED, 0L);
        Milestone due = stage == Stage.PROVISIONAL ? Milestone.FINAL_DECISIONS : Milestone.PROVISIONAL_DECISIONS;
        if (waiting > 0) {
            add.item("Decide applications", Formats.of(waiting, "application") + " waiting", "/queue", due);
        } else if (stage == Stage.ASSESSMENT || (stage == Stage.PROVISIONAL && unreleased > 0)) {
            add.item("Release provisional decisions", Formats.of(unreleased, "decision") + " ready", "/release", due);
        }
    }

    private void regulator(Adder add, Stage stage, Auction auction) {
        parameterSets
                .draft(auction)
                .ifPresent(draft -> add.item(
                        "Publish the parameters",
                        "Version " + draft.number() + " is a draft",
                        "/parameters/draft",
                        draft.number() == 1 ? Milestone.INITIAL_PACK : Milestone.FINAL_PACK));
        if (stage == Stage.PROVISIONAL) {
            add.item(
                    "Approve the final decisions",
                    Formats.of(applications.counts(auction).getOrDefault(Status.RELEASED, 0L), "decision")
                            + " released",
                    "/approve",
                    Milestone.FINAL_DECISIONS);
        }
    }
}
