package io.headroom.web.qualification.portfolio;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.upload.Batch;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Effect;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.platform.upload.PlanStep;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.ApplyWithAnswers;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.Draft;
import io.headroom.web.qualification.application.LapseExceptions;
import io.headroom.web.qualification.application.Questionnaire;
import io.headroom.web.qualification.application.Questions;
import io.headroom.web.qualification.finding.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Works out what an upload would do to each application, and lays that out for the preview. */
final class ApplicationSteps {
    private static final String NOUN = "application";
    private static final String GROSS = "Gross De-Rated Capacity (MW)";
    private static final Effect NO_ANSWERS = new Effect("No answers", "unit", "left out, with no answers", false);
    private static final Effect STAYS_A_DRAFT =
            new Effect("Not submitted", "unchanged draft", "left unsubmitted", false);
    private static final Effect SAVE = new Effect("Save a draft", "draft", "saved", true);
    private static final Effect RESET = new Effect("Reset the draft", "draft", "reset to what was submitted", true);
    private static final Effect SUBMIT = new Effect("Submit", NOUN, "submitted", true);
    private static final Effect SUBMIT_AGAIN = new Effect("Submit again", NOUN, "submitted again", true);

    private final Assessor assessor;
    private final LapseExceptions lapses;
    private final Batch<ApplyWithAnswers.Given> batch;
    private final boolean submit;
    private final boolean draftsToo;
    private final Set<Long> optedOut;
    private final List<PlanStep> steps = new ArrayList<>();
    private final Map<Application, Answers> given = new HashMap<>();
    private final Map<Application, PlanStep> changing = new HashMap<>();
    private int heldBack;

    /**
     * @param draftsToo whether to submit a draft that the file leaves as it is. The template holds every draft, so its
     *     being in the file does not show that the user chose it
     */
    ApplicationSteps(
            Assessor assessor,
            LapseExceptions lapses,
            Batch<ApplyWithAnswers.Given> batch,
            boolean submit,
            boolean draftsToo,
            Set<Long> optedOut) {
        this.assessor = assessor;
        this.lapses = lapses;
        this.batch = batch;
        this.submit = submit;
        this.draftsToo = draftsToo;
        this.optedOut = optedOut;
    }

    void add(Application application, List<UnitRows> found, ApplicationRows file) {
        MarketUnit unit = application.marketUnit();
        Row first = found.get(0).first();
        if (found.stream().allMatch(UnitRows::isBlank)) {
            steps.add(new PlanStep(first.number(), NO_ANSWERS, unit.label()));
            return;
        }
        Draft draft = assessor.draft(application);
        List<Questions> plants = draft.questionnaire().all();
        file.byPlant(unit, plants, found).ifPresent(rows -> {
            Optional<Answers> drafted = application.draft().isEmpty() ? Optional.empty() : draft.answers();
            if (drafted.isEmpty() && isAsDrafted(plants, rows, draft.form())) {
                steps.add(new PlanStep(first.number(), Effect.none("unfinished draft"), unit.label())
                        .noting("Its draft is unfinished, and the file adds nothing to it"));
                return;
            }
            file.answers(
                            first,
                            plants,
                            rows,
                            () -> submit && application.status().isLive()
                                    ? Questionnaire.write(application.submittedAnswers())
                                    : draft.form())
                    .ifPresent(answers -> add(first, draft, drafted, answers, rows));
        });
    }

    /** {@code checks} is run once, for the whole file. */
    Plan plan(Function<Map<Application, Answers>, Map<Application, List<Finding>>> checks) {
        Map<Application, List<Finding>> found = checks.apply(given);
        changing.forEach((application, step) -> step.warning(requireNonNull(found.get(application)).stream()
                .map(Finding::sentence)
                .toList()));
        return Plan.of(steps, batch)
                .offering(heldBack == 0 ? "" : "Also submit " + Formats.of(heldBack, "unchanged draft"));
    }

    private static boolean isAsDrafted(List<Questions> plants, Map<Subject, Row> rows, Form draft) {
        return plants.stream()
                .allMatch(plant -> Stream.ofNullable(rows.get(plant.subject()))
                        .allMatch(row ->
                                row.holds(AnswerColumns.fill(new Cells(), plant, draft), AnswerColumns.ANSWERS)));
    }

    private void add(Row first, Draft draft, Optional<Answers> drafted, Answers answers, Map<Subject, Row> rows) {
        Application application = draft.application();
        Optional<Megawatts> gross = gross(application, answers);
        if (gross.isEmpty()) {
            assessor.figuresFor(application, answers, false).missing().forEach(first::reject);
            return;
        }
        Optional<Answers> before = submit
                ? Optional.of(application)
                        .filter(held -> held.status().isLive())
                        .map(Application::submittedAnswers)
                : drafted;
        boolean same = isSame(application, before, answers);
        boolean reissued = same
                && submit
                && assessor.reissueEffect(
                                application,
                                requireNonNull(application.submission()).assessment())
                        .isPresent();
        Effect effect = same && !reissued
                ? (submit && draft.differsFromSubmission() ? RESET : Effect.none(NOUN))
                : !submit
                        ? SAVE
                        : !draftsToo && isSame(application, drafted, answers)
                                ? STAYS_A_DRAFT
                                : before.isPresent() ? SUBMIT_AGAIN : SUBMIT;
        int kept = draft.questionnaire().all().size() - rows.size();
        PlanStep step = new PlanStep(
                        first.number(), effect, application.marketUnit().label())
                .noting(
                        kept == 0
                                ? ""
                                : "Not in the file, with answers kept: " + kept + " of its " + (kept + rows.size())
                                        + " rows");
        step.detailedLater(draft.revision(), () -> layOut(step, draft, before, answers, rows, gross.get()));
        steps.add(step);
        given.put(application, answers);
        heldBack += effect.equals(STAYS_A_DRAFT) ? 1 : 0;
        if (!effect.changes()) {
            return;
        }
        boolean submits = submit && !effect.equals(RESET);
        changing.put(
                application,
                step.doing(batch.of(
                        new ApplyWithAnswers.Given(application.marketUnit().id(), answers, submits))));
        if (effect.equals(RESET)) {
            step.warning(List.of("These answers stand already. Changes that were never submitted are discarded."));
        } else if (reissued) {
            step.noting("The same answers, on the reissued pack");
        } else if (submits
                && before.filter(held -> !held.subjects().equals(answers.subjects()))
                        .isPresent()) {
            step.warning(
                    List.of("Its registered details have changed since it was submitted, and this submits them too."));
        }
        if (submits) {
            step.warning(lapses.wouldLapse(application, answers).stream()
                            .map(lapse -> "This ends its exception: "
                                    + lapse.ruling().grant().kind().label() + ".")
                            .toList())
                    .warning(
                            optedOut.contains(application.marketUnit().id())
                                    ? List.of("This ends its opt-out.")
                                    : List.of());
        }
    }

    private Optional<Megawatts> gross(Application application, Answers answers) {
        try {
            return Optional.of(
                    assessor.qualify(application, answers, false).grossTotal().value());
        } catch (Refusal notValidOnThePack) {
            return Optional.empty();
        }
    }

    private static boolean isSame(Application application, Optional<Answers> earlier, Answers answers) {
        CodeVersion version = application.auction().codeVersion();
        return earlier.filter(held -> AnswerListing.of(answers, version)
                        .since(AnswerListing.of(held, version))
                        .isEmpty())
                .isPresent();
    }

    /** The first row has the total, and the answers of a unit that is not combined. Each other plant in the file has a row of its own. */
    private void layOut(
            PlanStep step,
            Draft draft,
            Optional<Answers> before,
            Answers answers,
            Map<Subject, Row> rows,
            Megawatts gross) {
        Application application = draft.application();
        List<Questions> plants = draft.questionnaire().all();
        Form now = Questionnaire.write(answers);
        Optional<Form> was = before.map(Questionnaire::write);
        boolean onFirstRow = application.marketUnit().units().size() == 1
                && plants.get(0).subject().componentId() == null;
        Function<Form, Cells> own =
                form -> onFirstRow ? AnswerColumns.fill(new Cells(), plants.get(0), form) : new Cells();
        Optional<Megawatts> grossBefore = before.flatMap(held -> submit
                ? Optional.of(requireNonNull(application.submission())
                        .assessment()
                        .figures()
                        .grossTotal())
                : gross(application, held));
        List<PlanStep> parts = plants.stream()
                .skip(onFirstRow ? 1 : 0)
                .filter(plant -> rows.containsKey(plant.subject()))
                .map(plant -> {
                    Cells after = AnswerColumns.fill(named(plant), plant, now);
                    Cells earlier = was.map(form -> AnswerColumns.fill(named(plant), plant, form))
                            .orElse(null);
                    return new PlanStep(
                                    requireNonNull(rows.get(plant.subject())).number(),
                                    (earlier != null && after.sameAs(earlier) ? Effect.none("") : step.effect())
                                            .uncounted(),
                                    plant.subject().unitCode())
                            .comparing(earlier, after);
                })
                .toList();
        step.comparing(
                        was.map(form -> own.apply(form).with(GROSS, grossBefore.orElse(null)))
                                .orElse(null),
                        own.apply(now).with(GROSS, gross))
                .withParts(parts);
    }

    private static Cells named(Questions plant) {
        return new Cells()
                .with(
                        UnitColumns.PART,
                        plant.subject().componentId() == null
                                ? null
                                : plant.subject().name());
    }
}
