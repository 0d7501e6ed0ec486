package io.headroom.web.platform.upload;

import static java.util.Objects.requireNonNull;

import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.spreadsheet.Tab;
import io.headroom.web.platform.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the preview page shows of a file: its faults, its questions, its warnings and the changes that it would make. */
public record Preview(
        FileReading reading, Plan plan, PlanTable table, List<FileFaults.FileFault> fileFaults, List<Doubt> doubts) {
    private static final int MOST_SHOWN = 1_000;
    private static final int MOST_QUESTIONS = 60;
    private static final int QUICK_CHANGES = 500;

    /** A warning about one record. */
    public record Doubt(int row, String subject, String text) {}

    static Preview of(Importer importer, FileReading reading, Plan plan) {
        plan.steps().forEach(PlanStep::layOut);
        return new Preview(
                reading,
                plan,
                PlanTable.of(plan, importer.columns()),
                reading.fileFaults().list(),
                plan.steps().stream()
                        .flatMap(PlanStep::withItsParts)
                        .flatMap(step ->
                                step.warnings().stream().map(text -> new Doubt(step.row(), step.subject(), text)))
                        .toList());
    }

    public List<FileFaults.FileFault> shownFaults() {
        return fileFaults.stream().limit(MOST_SHOWN).toList();
    }

    public List<Doubt> shownDoubts() {
        return doubts.stream().limit(MOST_SHOWN).toList();
    }

    public int warningCount() {
        return reading.warnings().size() + doubts.size();
    }

    /** Whether saving may take more than a few seconds. */
    public boolean isLong() {
        return plan.changes().size() > QUICK_CHANGES;
    }

    /** Unanswered questions come first and are limited in number, so that the user works through a long list in batches. */
    public List<FileReading.Question> questions() {
        Map<Boolean, List<FileReading.Question>> open = reading.questions().stream()
                .sorted(Comparator.comparing(FileReading.Question::subject).thenComparing(FileReading.Question::text))
                .collect(Collectors.partitioningBy(
                        question -> reading.form().value(question.field()).isEmpty()));
        return Stream.concat(
                        requireNonNull(open.get(true)).stream().limit(MOST_QUESTIONS),
                        requireNonNull(open.get(false)).stream())
                .toList();
    }

    public List<Option> headings() {
        return Stream.concat(
                        Option.of(reading.headings()).stream(),
                        Stream.of(new Option(Matching.NOT_READ, "Do not read it")))
                .toList();
    }

    public List<Option> sheets() {
        return Option.of(reading.visibleTabs().stream().map(Tab::name).toList());
    }

    public List<Option> decimals() {
        return Matching.DECIMALS;
    }

    public boolean needsMatching() {
        return reading.lacksColumn()
                || fileFaults.stream().anyMatch(fault -> fault.message().contains(Numbers.SAY_WHICH));
    }

    public String headingField(Column column) {
        return Matching.headingField(column);
    }

    public String constantField(Column column) {
        return Matching.constantField(column);
    }
}
