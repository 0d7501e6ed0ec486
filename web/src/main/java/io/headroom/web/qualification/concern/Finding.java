package io.headroom.web.qualification.concern;

import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.web.platform.text.Digest;
import java.util.Set;

/**
 * Something that an automatic check found in an application, and that the operator may want to raise as a concern.
 *
 * @param detail the description for staff only, since it may name another company's unit
 * @param question the suggested wording and scope of a concern to put to the applicant
 */
public record Finding(String detail, Concern.Question question) {
    static Finding about(Subject subject, Topic topic, String title, String detail, String ask) {
        return new Finding(detail, new Concern.Question(title, ask, Set.of(subject.key()), Set.of(topic)));
    }

    public String key() {
        return Digest.of(question.title() + detail).substring(0, 12);
    }
}
