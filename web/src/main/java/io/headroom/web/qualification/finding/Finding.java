package io.headroom.web.qualification.finding;

import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.web.platform.text.Digest;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something unlikely that an automatic check found in an application. The operator can put it to the applicant as a
 * concern, and needs a reason to qualify the unit in spite of it.
 *
 * @param question the suggested wording and scope of a concern. It never names another company's unit
 * @param staffOnly whether the finding concerns another company, and so must not be shown to the applicant
 */
public record Finding(Check check, String detail, Concern.Question question, boolean staffOnly) {
    private static final int MOST_LINES = 12;

    /** One line of a finding, about one plant. */
    record Line(Subject subject, String text) {}

    /** Returns one finding for all these lines, or none if there are no lines. The applicant may read them. */
    static Stream<Finding> of(Check check, String title, Set<Topic> topics, List<Line> lines, String ask) {
        return lines.isEmpty()
                ? Stream.of()
                : Stream.of(new Finding(
                        check,
                        join(lines.stream().map(Line::text).toList()),
                        new Concern.Question(
                                title, join(lines.stream().map(Line::text).toList()) + "\n" + ask, keys(lines), topics),
                        false));
    }

    /** Returns one finding for lines that only staff may read. Its concern names only the applicant's own plant. */
    static Stream<Finding> forStaff(Check check, String title, List<Line> lines, String ask) {
        return lines.isEmpty()
                ? Stream.of()
                : Stream.of(new Finding(
                        check,
                        join(lines.stream().map(Line::text).toList()),
                        new Concern.Question(
                                title,
                                join(lines.stream()
                                                .map(line -> line.subject().name())
                                                .toList()) + "\n" + ask,
                                keys(lines),
                                Set.of(Topic.SIZE)),
                        true));
    }

    static String join(List<String> all) {
        List<String> lines = all.stream().distinct().toList();
        return lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n"))
                + (lines.size() > MOST_LINES ? "\nand " + (lines.size() - MOST_LINES) + " more" : "");
    }

    public String title() {
        return question.title();
    }

    /** Identifies the finding in a link or a form. It is not stored. */
    public String key() {
        return Digest.of(title() + detail).substring(0, 12);
    }

    /** A Demand Side Unit is de-rated on its own size, so a correction to one of its sites must reach the unit too. */
    private static Set<String> keys(List<Line> lines) {
        return lines.stream()
                .map(Line::subject)
                .flatMap(subject -> subject.isSite()
                        ? Stream.of(subject.plant(), new PlantId(subject.unitId(), null))
                        : Stream.of(subject.plant()))
                .map(PlantId::key)
                .collect(Collectors.toSet());
    }

    /** Returns the finding as one text, for a list of warnings. */
    public String sentence() {
        return check() == Check.WORKING ? detail() : title() + ": " + detail();
    }
}
