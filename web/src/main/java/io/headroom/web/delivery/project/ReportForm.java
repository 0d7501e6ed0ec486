package io.headroom.web.delivery.project;

import io.headroom.core.derating.Size;
import io.headroom.persistence.delivery.project.DeliveryReport;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.GivenAnswer;
import io.headroom.web.qualification.application.SizeForm;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Fills in and reads the delivery report form, which asks for the commissioned size of each plant. */
public final class ReportForm {
    private ReportForm() {}

    /**
     * Fills the form from the last report or, failing that, with each plant as it qualified. In that case the MW field
     * is left blank, unless the plant is all Existing Capacity.
     */
    static Form write(Project project) {
        Form form = Form.empty().revision(project.lastReport());
        Optional<Answers> last = project.reports().stream().findFirst().map(DeliveryReport::sizes);
        for (ProjectPlant plant : project.plants()) {
            Optional<Size> reported =
                    last.flatMap(sizes -> sizes.about(plant.subject())).map(Answer::total);
            SizeForm.write(form.at(plant.subject().key()), reported.orElse(plant.planned()), project.durationYears())
                    .set(
                            "mw",
                            reported.map(Size::mw)
                                    .orElse(
                                            plant.existing()
                                                            .equals(plant.planned()
                                                                    .mw())
                                                    ? plant.existing()
                                                    : null));
        }
        return form;
    }

    static Answers read(Form form, Project project) {
        return project.sizes(plant -> Answer.ofSizes(
                plant.subject(),
                Size.NONE,
                SizeForm.read(
                        form.at(plant.subject().key()), plant.questions(), "Commissioned", project.durationYears())));
    }

    /** Checks sizes sent through the API with the form's own rules, and leaves any errors on the form. */
    public static Answers given(Form form, Project project, List<Answer> sizes) {
        sizes.forEach(size -> SizeForm.write(form.at(size.subject().key()), size.total(), project.durationYears()));
        for (int i = 0; i < sizes.size(); i++) {
            GivenAnswer.unasked(
                    form.at(sizes.get(i).subject().key()),
                    project.plants().get(i).questions(),
                    sizes.get(i).total());
        }
        return read(form, project);
    }

    /** Calculates the live preview of a form that may be incomplete. If the form has errors, the preview lists them. */
    static DeliveryStatement preview(Form typed, Project project, Instant now) {
        Form form = Form.of(typed.values());
        Answers sizes = read(form, project);
        return form.hasErrors()
                ? new DeliveryStatement(
                        project.version(),
                        List.of(),
                        List.of(),
                        form.problems().stream().map(Form.Problem::message).toList())
                : DeliveryStatement.of(project, sizes, project.version(), now);
    }

    static Listing listing(Answers sizes) {
        return AnswerListing.ofSizes(sizes, "Grid Code Commissioned Capacity");
    }
}
