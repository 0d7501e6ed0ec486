package io.headroom.web.qualification.portfolio;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Outcome;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.StartApplication;
import io.headroom.web.qualification.application.StartingAnswers;
import io.headroom.web.qualification.application.SubmitApplication;
import io.headroom.web.qualification.finding.Check;
import io.headroom.web.qualification.finding.Checks;
import io.headroom.web.qualification.finding.Finding;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A participant applies for many units at once, with the answers that each last submitted in another auction, brought up to
 * date with what has been built. It calls the same actions as the forms.
 */
@ApplicationScoped
public class ApplyAgain {
    /**
     * What one unit would apply with.
     *
     * @param gross null if its answers are no longer complete, so that it can only be started as a draft
     * @param warnings what the applicant should check
     */
    public record Repeat(
            MarketUnit unit,
            Application last,
            @Nullable Megawatts gross,
            List<Listing.Difference> changes,
            List<String> warnings,
            String revision) {
        public Megawatts lastGross() {
            return requireNonNull(last.submission()).assessment().figures().grossTotal();
        }

        /** Answers that the System Operators have overruled are repeated only if the applicant chooses that. */
        public boolean wasOverruled() {
            return last.releasedDecision() != null && last.releasedDecision().outcome() != Outcome.ACCEPTED;
        }
    }

    private final AuctionGate gate;
    private final MarketUnits marketUnits;
    private final Applications applications;
    private final Companies companies;
    private final OptOuts optOuts;
    private final StartingAnswers starting;
    private final Assessor assessor;
    private final Checks checks;
    private final StartApplication start;
    private final SubmitApplication submit;

    ApplyAgain(
            AuctionGate gate,
            MarketUnits marketUnits,
            Applications applications,
            Companies companies,
            OptOuts optOuts,
            StartingAnswers starting,
            Assessor assessor,
            Checks checks,
            StartApplication start,
            SubmitApplication submit) {
        this.gate = gate;
        this.marketUnits = marketUnits;
        this.applications = applications;
        this.companies = companies;
        this.optOuts = optOuts;
        this.starting = starting;
        this.assessor = assessor;
        this.checks = checks;
        this.start = start;
        this.submit = submit;
    }

    /** Lists the units that applied in another auction, and have neither started nor opted out in this one. */
    List<Repeat> preview(Actor actor, Auction auction) {
        Map<Long, List<Application>> byUnit = applications.ownedBy(actor.companies()).stream()
                .collect(Collectors.groupingBy(
                        application -> application.marketUnit().id()));
        Set<Long> optedOut = optOuts.in(auction).keySet();
        Map<Application, Application> lastOfDraft = new LinkedHashMap<>();
        Map<Application, Answers> complete = new HashMap<>();
        for (MarketUnit unit : marketUnits.ownedBy(actor.companies())) {
            List<Application> ofUnit = byUnit.getOrDefault(unit.id(), List.of());
            StartApplication.lastSubmitted(ofUnit.stream(), auction)
                    .filter(any -> !optedOut.contains(unit.id())
                            && ofUnit.stream()
                                    .noneMatch(
                                            application -> application.auction().id() == auction.id()))
                    .ifPresent(last -> {
                        Application unsaved = new Application(auction, unit);
                        unsaved.redraft(starting.fromAnswers(unit, last.submittedAnswers(), last.auction(), auction));
                        lastOfDraft.put(unsaved, last);
                        assessor.draft(unsaved)
                                .answers()
                                .filter(answers -> assessor.figuresFor(unsaved, answers, false)
                                        .missing()
                                        .isEmpty())
                                .ifPresent(answers -> complete.put(unsaved, answers));
                    });
        }
        Map<Application, List<Finding>> found = checks.forUpload(auction, complete);
        return lastOfDraft.entrySet().stream()
                .map(each -> repeat(
                        each.getKey(),
                        each.getValue(),
                        complete.get(each.getKey()),
                        found.getOrDefault(each.getKey(), List.of())))
                .toList();
    }

    /** Starts a draft for each chosen unit, and submits those that are complete if asked. Returns how many it submitted. */
    @Transactional
    int run(Actor actor, long auctionId, Predicate<MarketUnit> chosen, boolean submitted, String revision) {
        Auction auction = gate.share(actor, Action.EDIT_APPLICATION, auctionId);
        applications.lockOwn(auction, actor.companies());
        actor.companies().stream().sorted().map(companies::findById).forEach(companies::lock);
        List<Repeat> repeats = preview(actor, auction).stream()
                .filter(repeat -> chosen.test(repeat.unit()))
                .toList();
        if (repeats.isEmpty()) {
            throw new Refusal("units", "Choose at least one unit");
        }
        if (!repeats.stream().allMatch(repeat -> revision.contains(repeat.revision()))) {
            throw new Conflict(
                    "A unit or the pack changed after you opened this page, so nothing was saved. Check the list again");
        }
        int count = 0;
        for (Repeat repeat : repeats) {
            long id = start.run(actor, auctionId, repeat.unit().id(), true);
            if (submitted && repeat.gross() != null) {
                submit.run(actor, id, assessor.draft(applications.findById(id)).revision());
                count++;
            }
        }
        return count;
    }

    private Repeat repeat(Application unsaved, Application last, @Nullable Answers answers, List<Finding> findings) {
        CodeVersion version = unsaved.auction().codeVersion();
        return new Repeat(
                unsaved.marketUnit(),
                last,
                answers == null
                        ? null
                        : assessor.qualify(unsaved, answers, false).grossTotal().value(),
                answers == null
                        ? List.of()
                        : AnswerListing.of(answers, version).since(AnswerListing.of(last.submittedAnswers(), version)),
                findings.stream()
                        .filter(finding -> finding.check() != Check.LAST_APPLICATION)
                        .map(Finding::sentence)
                        .toList(),
                Digest.of(unsaved.marketUnit().id() + assessor.draft(unsaved).revision())
                        .substring(0, 16));
    }
}
