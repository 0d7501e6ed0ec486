package io.headroom.web.qualification.application;

import io.headroom.core.qualification.DemandSite;
import io.headroom.core.working.Fault;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.text.Digest;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An application's draft answers together with its questions, which show what is done and what is left to do.
 *
 * @param obstacles the faults that prevent the unit from applying, whatever the answers
 */
public record Draft(Application application, Questionnaire questionnaire, List<Fault> obstacles) {
    public record Task(String key, String title, String hint, String status, boolean done) {}

    /** The key of the one task that stands for many Demand Sites. */
    private static final String SITES = "sites";

    private static final int MOST_SITES_LISTED = 5;

    public List<Questions> sites() {
        return questionnaire.all().stream()
                .filter(questions -> questions.subject().isSite())
                .toList();
    }

    public Form form() {
        return Form.of(application.draft());
    }

    /**
     * Returns a digest of one task's saved fields. Each task has its own revision, so that colleagues can work on
     * different tasks at once.
     */
    public String revision(String key) {
        return Digest.of(form().at(key).values().toString());
    }

    /** Returns a digest of everything that a submission would contain, and of the version that it would follow. */
    public String revision() {
        Submission last = application.submission();
        return Digest.of(List.of(
                        application.draft(),
                        Subject.of(application.marketUnit()),
                        application.auction().initialPack().id(),
                        last == null ? 0 : last.number(),
                        application.status().isLive())
                .toString());
    }

    public List<Task> tasks() {
        Form form = form();
        questionnaire.read(form);
        List<Task> tasks = new ArrayList<>();
        List<Subject> sites = sites().stream().map(Questions::subject).toList();
        boolean inGrid = sites.size() > MOST_SITES_LISTED;
        questionnaire.all().stream()
                .map(Questions::subject)
                .filter(subject -> !inGrid || !subject.isSite())
                .forEach(subject -> tasks.add(task(form, subject.key(), subject.name(), subject.role())));
        if (inGrid) {
            long left = sites.stream()
                    .filter(site -> !task(form, site.key(), "", "").done())
                    .count();
            tasks.add(new Task(
                    SITES,
                    Formats.of(sites.size(), "Demand Site"),
                    "All in one grid",
                    left == 0 ? "Completed" : left + " to complete",
                    left == 0));
        }
        if (questionnaire.asksDuration(form)) {
            tasks.add(task(form, Questionnaire.DURATION, "Duration", "How long an award of New Capacity may last"));
        }
        return tasks;
    }

    /** Units that cannot apply until they have a generator or a site. */
    public List<Unit> emptyUnits() {
        return application.marketUnit().units().stream()
                .filter(unit -> unit.hasComponents() && unit.components().isEmpty())
                .toList();
    }

    /** [A20] Suggests a Demand Side Unit's ARHL De-Rating Factor. It is empty until all the unit's sites are answered. */
    public Optional<BigDecimal> suggestedArhlFactor(Questions unit) {
        int years = Questionnaire.duration(form());
        Form form = form();
        List<DemandSite> sites = questionnaire.all().stream()
                .filter(site -> unit.asksFactor()
                        && site.subject().isSite()
                        && site.subject().unitId() == unit.subject().unitId())
                .map(site -> AnswerForm.read(form, site, years).site())
                .toList();
        return form.hasErrors() ? Optional.empty() : DemandSite.suggestedArhlFactor(unit.pack(), sites, years);
    }

    public boolean isComplete() {
        return obstacles.isEmpty() && answers().isPresent();
    }

    /** Whether there is anything to submit that the System Operators do not already hold. */
    public boolean differsFromSubmission() {
        Submission last = application.submission();
        if (last != null
                && application.draftIsSubmitted()
                && last.assessment().pack().id()
                        == application.auction().initialPack().id()
                && !registrationDiffers()) {
            return false;
        }
        return last == null
                || !answers()
                        .map(answers ->
                                AnswerListing.of(answers, application.auction().codeVersion()))
                        .equals(Optional.of(AnswerListing.of(last.assessment())));
    }

    /**
     * Whether the registration of a unit, generator or site has changed since the last submission. Discarding the draft
     * answers cannot undo such a change.
     */
    public boolean registrationDiffers() {
        Submission last = application.submission();
        return last != null && !last.assessment().answers().subjects().equals(Subject.of(application.marketUnit()));
    }

    public Optional<Answers> answers() {
        return questionnaire.all().isEmpty() || !emptyUnits().isEmpty()
                ? Optional.empty()
                : questionnaire.tryRead(form());
    }

    private static Task task(Form form, String key, String title, String hint) {
        Form part = form.at(key);
        if (part.values().isEmpty()) {
            return new Task(key, title, hint, "Not started", false);
        }
        return new Task(key, title, hint, part.hasErrors() ? "Incomplete" : "Completed", !part.hasErrors());
    }
}
