package io.headroom.web.application;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.persistence.application.Assessment;
import io.headroom.web.calc.Json;
import io.headroom.web.calc.WorkingJson;
import io.headroom.web.form.Form;
import java.util.List;

/** Figures with their working, for a page. Where there are none, {@code missing} says what stands in the way. */
public record Worth(List<Step> figures, List<Warning> warnings, List<String> missing) {
    public static Worth of(QualifiedCapacity capacity) {
        return new Worth(capacity.working(), capacity.warnings(), List.of());
    }

    /** As it was recorded, not worked out again. */
    public static Worth of(Assessment assessment) {
        JsonNode stored = Json.parse(assessment.working());
        return new Worth(WorkingJson.working(stored), WorkingJson.warnings(stored), List.of());
    }

    public static Worth lacking(Form form) {
        return new Worth(
                List.of(),
                List.of(),
                form.problems().stream().map(Form.Problem::message).toList());
    }

    /** Gross De-Rated Capacity (Total). */
    public Step headline() {
        return figures.get(2);
    }

    /** The two net capacities and the Firm Offer Requirement. */
    public List<Step> net() {
        return figures.subList(figures.size() - 3, figures.size());
    }
}
