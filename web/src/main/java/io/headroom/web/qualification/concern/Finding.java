package io.headroom.web.qualification.concern;

import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.web.platform.text.Digest;
import java.util.Set;

/**
 * One odd thing.
 *
 * @param detail for staff alone, since it may name another company's unit
 * @param question how it could be put to the applicant
 */
public record Finding(String detail, Concern.Question question) {
    static Finding about(Subject subject, Topic topic, String title, String detail, String ask) {
        return new Finding(detail, new Concern.Question(title, ask, Set.of(subject.key()), Set.of(topic)));
    }

    public String key() {
        return Digest.of(question.title() + detail).substring(0, 12);
    }
}
