package io.headroom.web.qualification.application;

import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.registration.unit.MarketUnitGate;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/**
 * Saves a participant's complete set of answers, from an upload or the API, in place of the draft, and submits them if
 * asked. It calls the same actions as the forms.
 */
@ApplicationScoped
public class ApplyWithAnswers {
    private final AuctionGate auctions;
    private final MarketUnitGate units;
    private final Applications applications;
    private final Assessor assessor;
    private final StartApplication start;
    private final SaveDraft save;
    private final SubmitApplication submit;

    ApplyWithAnswers(
            AuctionGate auctions,
            MarketUnitGate units,
            Applications applications,
            Assessor assessor,
            StartApplication start,
            SaveDraft save,
            SubmitApplication submit) {
        this.auctions = auctions;
        this.units = units;
        this.applications = applications;
        this.assessor = assessor;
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
        Application application = save.replace(actor, id, answers);
        if (submitted) {
            submit.run(actor, id, assessor.draft(application).revision());
        }
        return application;
    }
}
