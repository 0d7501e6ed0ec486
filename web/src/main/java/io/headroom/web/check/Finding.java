package io.headroom.web.check;

import io.headroom.persistence.application.Subject;
import io.headroom.persistence.concern.Concern;
import io.headroom.persistence.concern.Topic;
import io.headroom.web.page.Digest;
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
