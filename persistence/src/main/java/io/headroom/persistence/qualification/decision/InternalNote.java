package io.headroom.persistence.qualification.decision;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.Application;
import jakarta.persistence.Entity;
import java.time.Instant;

/** A note on an application that staff can read and the applicant never sees. */
@Entity
public class InternalNote extends Stored {
    private long applicationId;
    private String text;
    private Instant at;
    private String author;

    protected InternalNote() {}

    public InternalNote(Application application, String text, Instant at, String author) {
        this.applicationId = application.id();
        this.text = text;
        this.at = at;
        this.author = author;
    }

    public long applicationId() {
        return applicationId;
    }

    public String text() {
        return text;
    }

    public Instant at() {
        return at;
    }

    public String author() {
        return author;
    }
}
