package io.headroom.web.qualification.decision;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.DecisionStep;
import io.headroom.persistence.qualification.application.ReviewRequest;
import io.headroom.web.platform.export.Pdf;
import io.headroom.web.qualification.application.AnswerListing;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The PDF letter that gives a released decision. Everything in the letter was fixed by the time of release, so it reads
 * the same whenever it is downloaded.
 *
 * @param request the request for a review that this decision answers, or null if it was not made on review
 */
public record DecisionLetter(
        Application application,
        DecisionView view,
        DecisionStep release,
        @Nullable ReviewRequest request,
        String disclaimer) {
    @CheckedTemplate(basePath = "qualification/decision")
    static class Templates {
        static native TemplateInstance letter(DecisionLetter letter, DecisionView view);
    }

    public String reference() {
        return view.decision().submission().reference() + "-D" + view.decision().id();
    }

    public Map<String, String> figures() {
        Assessment decided = view.decision().assessment();
        return decided == null
                ? Map.of()
                : AnswerListing.of(decided.figures()).groups().get(0).rows();
    }

    byte[] pdf() {
        return Pdf.of(Templates.letter(this, view));
    }
}
