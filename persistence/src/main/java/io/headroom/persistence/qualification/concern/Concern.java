package io.headroom.persistence.qualification.concern;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Subject;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * A question or doubt that the System Operators put to an applicant, with a deadline for the reply. A rejection or
 * substitution must rest on a concern. The applicant sees a concern at once, and its wording and scope never change.
 */
@Entity
@DynamicUpdate
public class Concern extends Stored {
    /** The wording and scope of a concern. Each plant is identified by the key of its {@link Subject}. */
    public record Question(String title, String text, Set<String> plants, Set<Topic> topics) {}

    @ManyToOne(fetch = FetchType.LAZY)
    private Application application;

    private int number;
    private String title;
    private String text;
    private Instant raisedAt;
    private String raisedBy;
    private Instant replyBy;
    private @Nullable Instant openedAt;
    private @Nullable Instant answeredAt;
    private @Nullable Instant closedAt;
    private boolean resolved;
    private boolean awaited = true;
    private boolean superseded;

    @ElementCollection
    @CollectionTable(name = "concern_plant")
    @Column(name = "subject_key")
    private Set<String> plants = new HashSet<>();

    @ElementCollection
    @CollectionTable(name = "concern_topic")
    @Column(name = "topic")
    @Enumerated(EnumType.STRING)
    private Set<Topic> topics = new HashSet<>();

    @OneToMany(mappedBy = "concern", cascade = CascadeType.PERSIST)
    @OrderBy("id")
    private List<ConcernStep> steps = new ArrayList<>();

    protected Concern() {}

    public Concern(
            Application application, int number, Question question, Instant replyBy, Instant now, String raisedBy) {
        this.application = application;
        this.number = number;
        this.title = question.title();
        this.text = question.text();
        this.plants.addAll(question.plants());
        this.topics.addAll(question.topics());
        this.replyBy = replyBy;
        this.raisedAt = now;
        this.raisedBy = raisedBy;
    }

    public Application application() {
        return application;
    }

    public int number() {
        return number;
    }

    public String title() {
        return title;
    }

    public String text() {
        return text;
    }

    public Instant raisedAt() {
        return raisedAt;
    }

    public String raisedBy() {
        return raisedBy;
    }

    public Instant replyBy() {
        return replyBy;
    }

    public @Nullable Instant openedAt() {
        return openedAt;
    }

    public @Nullable Instant answeredAt() {
        return answeredAt;
    }

    public @Nullable Instant closedAt() {
        return closedAt;
    }

    public boolean resolved() {
        return resolved;
    }

    public String label() {
        return "Concern " + number + ": " + title;
    }

    public List<Topic> topics() {
        return topics.stream().sorted().toList();
    }

    public List<ConcernStep> steps() {
        return List.copyOf(steps);
    }

    /** Returns the subjects of the application's latest version that this concern names. */
    public List<Subject> subjects() {
        return requireNonNull(application.submission()).assessment().answers().subjects().stream()
                .filter(subject -> plants.contains(subject.key()))
                .toList();
    }

    /**
     * Whether the concern covers this topic for this plant. The duration belongs to the whole application, so it is
     * covered whichever plant is given.
     */
    public boolean covers(String subjectKey, Topic topic) {
        return topics.contains(topic) && (topic == Topic.DURATION || plants.contains(subjectKey));
    }

    public boolean allowsCorrection() {
        return !Set.of(Topic.OTHER).containsAll(topics);
    }

    /** Whether the applicant can still reply. */
    public boolean isOpen(Instant now) {
        return closedAt == null && now.isBefore(replyBy);
    }

    public boolean awaitsReply(Instant now) {
        return isOpen(now) && awaited;
    }

    /**
     * Whether a decision may rest on this concern: the applicant replied or the time to reply ran out, and the concern
     * has not been resolved or superseded.
     */
    public boolean wasHeard(Instant now) {
        return !resolved
                && !superseded
                && (!awaited || !requireNonNullElse(closedAt, now).isBefore(replyBy));
    }

    public String statusText(Instant now) {
        if (resolved) {
            return "Resolved";
        }
        if (!wasHeard(now)) {
            return closedAt == null ? "Awaiting a reply" : "Closed";
        }
        return answeredAt == null ? "No reply in time" : "Answered";
    }

    /**
     * Closes the concern as superseded if a new version arrives after the time to reply ran out with no reply. The
     * concern was about an earlier version.
     */
    public void versionCame(int version, Instant now, String by) {
        if (closedAt == null && awaited && !isOpen(now)) {
            closedAt = now;
            superseded = true;
            steps.add(
                    new ConcernStep(this, now, by, "Submitted version " + version + ", which closes the concern", ""));
        }
    }

    public void answer(Instant now, String by, String summary, String reply) {
        answeredAt = now;
        awaited = false;
        steps.add(new ConcernStep(this, now, by, summary, reply));
    }

    public void extend(Instant until, Instant now, String by, String summary, String reason) {
        replyBy = until;
        awaited = true;
        steps.add(new ConcernStep(this, now, by, summary, reason));
    }

    public void resolve(Instant now, String by, String reason) {
        closedAt = now;
        resolved = true;
        steps.add(new ConcernStep(this, now, by, "Resolved the concern", reason));
    }
}
