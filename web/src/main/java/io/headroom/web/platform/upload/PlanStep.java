package io.headroom.web.platform.upload;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an upload would do to one record, and how its preview shows that. It is built by chaining its methods. */
public final class PlanStep {
    private final int row;
    private final Effect effect;
    private final String subject;
    private final List<String> warnings = new ArrayList<>();
    private final List<PlanStep> parts = new ArrayList<>();
    private @Nullable Cells was;
    private Cells now = new Cells();
    private String note = "";
    private String basis = "";
    private Runnable layOut = () -> {};
    private @Nullable Runnable work;

    /** {@code row} is zero for a record that is not in the file. */
    public PlanStep(int row, Effect effect, String subject) {
        this.row = row;
        this.effect = effect;
        this.subject = subject;
    }

    public PlanStep showing(Cells values) {
        return comparing(null, values);
    }

    /** {@code before} is null for a new record. */
    public PlanStep comparing(@Nullable Cells before, Cells after) {
        was = before;
        now = after;
        return this;
    }

    public PlanStep noting(String text) {
        note = text;
        return this;
    }

    /** Adds what the user should check before they confirm. */
    public PlanStep warning(List<String> texts) {
        warnings.addAll(texts);
        return this;
    }

    /** Adds rows for what the record is made of, such as a unit's sites. The record's own work saves them. */
    public PlanStep withParts(List<PlanStep> steps) {
        parts.addAll(steps);
        return this;
    }

    /** The work calls the same actions as the forms do, and must hold IDs, never entities. */
    public PlanStep doing(Runnable action) {
        work = action;
        return this;
    }

    /**
     * Puts off detail that is costly to lay out until a preview needs it.
     *
     * @param basis changes whenever that detail would, for the same file
     */
    public PlanStep detailedLater(String basis, Runnable layOut) {
        this.basis = basis;
        this.layOut = layOut;
        return this;
    }

    void layOut() {
        layOut.run();
    }

    String basis() {
        return basis;
    }

    public int row() {
        return row;
    }

    public Effect effect() {
        return effect;
    }

    public String subject() {
        return subject;
    }

    public String note() {
        return note;
    }

    /** Returns null if the record is left as it is. */
    public @Nullable Runnable work() {
        return work;
    }

    List<String> warnings() {
        return warnings;
    }

    @Nullable
    Cells was() {
        return was;
    }

    Cells now() {
        return now;
    }

    Stream<PlanStep> withItsParts() {
        return Stream.concat(Stream.of(this), parts.stream());
    }
}
