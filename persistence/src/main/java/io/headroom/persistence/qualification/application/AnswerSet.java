package io.headroom.persistence.qualification.application;

import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.Nomination;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of {@link Answers}: a row for each answer and for each run-hour limit. It never changes once stored.
 */
@Entity
public class AnswerSet extends Stored {
    @Embeddable
    public record Row(
            @Embedded Subject subject,
            @Enumerated(EnumType.STRING) Holding holding,
            @Nullable String toleranceClass,
            Megawatts existingMw,
            @Nullable BigDecimal existingOnTime,
            @Nullable BigDecimal existingArhlFactor,
            Megawatts totalMw,
            @Nullable BigDecimal totalOnTime,
            @Nullable BigDecimal totalArhlFactor,
            @Nullable Megawatts nominatedExistingMw,
            @Nullable Megawatts nominatedNewMw,
            Megawatts firmAccessMw,
            @Column(name = "co2_grams_per_kwh") @Nullable BigDecimal co2GramsPerKwh) {}

    @Embeddable
    public record LimitRow(
            int answerPosition,
            boolean ofTotal,
            int years,
            BigDecimal hours,
            @Enumerated(EnumType.STRING) RunHourLimit.Basis basis) {}

    private int durationYears;

    @ElementCollection
    @CollectionTable(name = "answer", joinColumns = @JoinColumn(name = "answer_set_id"))
    @OrderColumn(name = "position")
    private List<Row> rows = new ArrayList<>();

    @ElementCollection
    @CollectionTable(name = "run_hour_limit", joinColumns = @JoinColumn(name = "answer_set_id"))
    @OrderColumn(name = "position")
    private List<LimitRow> limits = new ArrayList<>();

    protected AnswerSet() {}

    public AnswerSet(Answers answers) {
        durationYears = answers.durationYears();
        for (Answer answer : answers.all()) {
            Size existing = answer.existing();
            Size total = answer.total();
            existing.runHourLimits()
                    .forEach(limit ->
                            limits.add(new LimitRow(rows.size(), false, limit.years(), limit.hours(), limit.basis())));
            total.runHourLimits()
                    .forEach(limit ->
                            limits.add(new LimitRow(rows.size(), true, limit.years(), limit.hours(), limit.basis())));
            rows.add(new Row(
                    answer.subject(),
                    answer.holding(),
                    answer.toleranceClass(),
                    existing.mw(),
                    existing.maxOnTimeHours(),
                    existing.arhlFactor(),
                    total.mw(),
                    total.maxOnTimeHours(),
                    total.arhlFactor(),
                    answer.nomination().existing(),
                    answer.nomination().newCapacity(),
                    answer.firmAccess(),
                    answer.co2GramsPerKwh()));
        }
    }

    public int durationYears() {
        return durationYears;
    }

    public Answers answers() {
        return new Answers(
                durationYears,
                IntStream.range(0, rows.size()).mapToObj(this::answer).toList());
    }

    private Answer answer(int position) {
        Row row = rows.get(position);
        return new Answer(
                row.subject(),
                row.holding(),
                row.toleranceClass(),
                new Size(row.existingMw(), row.existingOnTime(), limitsOf(position, false), row.existingArhlFactor()),
                new Size(row.totalMw(), row.totalOnTime(), limitsOf(position, true), row.totalArhlFactor()),
                new Nomination(row.nominatedExistingMw(), row.nominatedNewMw()),
                row.firmAccessMw(),
                row.co2GramsPerKwh());
    }

    private List<RunHourLimit> limitsOf(int position, boolean ofTotal) {
        return limits.stream()
                .filter(limit -> limit.answerPosition() == position && limit.ofTotal() == ofTotal)
                .map(limit -> new RunHourLimit(limit.years(), limit.hours(), limit.basis()))
                .toList();
    }
}
