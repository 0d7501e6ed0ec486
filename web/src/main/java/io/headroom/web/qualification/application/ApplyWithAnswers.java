package io.headroom.web.qualification.application;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.registration.unit.MarketUnitGate;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Saves a participant's complete sets of answers, from an upload or the API, in place of the drafts, and submits them if
 * asked. It calls the same actions as the forms.
 */
@ApplicationScoped
public class ApplyWithAnswers {
    public record Given(long marketUnitId, Answers answers, boolean submitted) {}

    private final AuctionGate auctions;
    private final ApplicationGate gate;
    private final MarketUnitGate units;
    private final MarketUnits marketUnits;
    private final Companies companies;
    private final Applications applications;
    private final StartApplication start;
    private final SaveDraft save;
    private final SubmitApplication submit;

    ApplyWithAnswers(
            AuctionGate auctions,
            ApplicationGate gate,
            MarketUnitGate units,
            MarketUnits marketUnits,
            Companies companies,
            Applications applications,
            StartApplication start,
            SaveDraft save,
            SubmitApplication submit) {
        this.auctions = auctions;
        this.gate = gate;
        this.units = units;
        this.marketUnits = marketUnits;
        this.companies = companies;
        this.applications = applications;
        this.start = start;
        this.save = save;
        this.submit = submit;
    }

    /** Starts the application if there is none, replaces its draft, and submits it if {@code submitted} is true. */
    @Transactional
    public Application run(Actor actor, long auctionId, long marketUnitId, Answers answers, boolean submitted) {
        long id = applications
                .of(auctions.read(actor, auctionId), units.read(actor, Action.EDIT_APPLICATION, marketUnitId))
                .map(Application::id)
                .orElseGet(() -> start.empty(actor, auctionId, marketUnitId));
        Application application = gate.lock(actor, Action.EDIT_APPLICATION, id);
        companies.share(application.marketUnit().company());
        all(actor, auctionId, List.of(new Given(marketUnitId, answers, submitted)));
        return application;
    }

    /** Does the same for many units. The caller shares the auction's lock, and holds those of the companies and their applications. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void all(Actor actor, long auctionId, List<Given> given) {
        Auction auction = auctions.before(actor, Action.EDIT_APPLICATION, auctionId);
        List<Long> unitIds = given.stream().map(Given::marketUnitId).toList();
        Map<Long, MarketUnit> byId =
                marketUnits.list("id in ?1", unitIds).stream().collect(Collectors.toMap(MarketUnit::id, unit -> unit));
        Map<Long, Application> started = applications.ofUnits(auction, unitIds);
        List<Application> toSubmit = new ArrayList<>();
        for (Given one : given) {
            MarketUnit unit = requireNonNull(byId.get(one.marketUnitId()));
            actor.requireOwner(unit.company());
            if (!one.answers().subjects().equals(Subject.of(unit))) {
                throw new Conflict("The registration of " + unit.code() + " has just changed. Check it, and try again");
            }
            Application application = started.get(unit.id());
            if (application == null) {
                application = new Application(auction, unit);
                applications.persist(application);
            }
            if (one.submitted()) {
                // The submission's own event says more than one for its draft would.
                application.redraft(Questionnaire.write(one.answers()).values());
                toSubmit.add(application);
            } else {
                save.replace(actor, application, one.answers());
            }
        }
        if (!toSubmit.isEmpty()) {
            submit.all(actor, auction, toSubmit);
        }
    }
}
