package io.headroom.web.delivery.project;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.delivery.Completion;
import io.headroom.core.delivery.Reach;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.persistence.delivery.project.DeliveryAssessment;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.web.platform.page.BarChart;
import io.headroom.web.platform.text.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A unit's delivery figures and their working, ready to show on a page. An assessment freezes the statement as JSON. If
 * the figures cannot be calculated, {@code parts} is empty and {@code missing} says why.
 */
public record DeliveryStatement(CodeVersion version, List<Part> parts, List<Warning> cautions, List<String> missing) {
    public record Part(
            String years, List<Row> rows, Step commissionedCapacity, List<Warning> warnings, List<More> toReach) {
        public BarChart chart() {
            return new BarChart(
                    "Delivered against the two thresholds",
                    "Proportion of Delivered Capacity (%)",
                    "entry",
                    rows.stream().map(Row::name).toList(),
                    List.of(BarChart.Series.of(
                            "Delivered", rows, row -> row.proportion().movePointRight(2))),
                    Stream.of(Completion.MINIMUM, Completion.SUBSTANTIAL)
                            .map(level ->
                                    BarChart.Series.of(level.label(), rows, row -> new BigDecimal(level.percent())))
                            .toList());
        }

        /**
         * The working for each entry and for the Commissioned Capacity. If there are several entries, each step is
         * prefixed with its entry's name.
         */
        public List<Step> working() {
            return Stream.concat(
                            rows.stream()
                                    .flatMap(row -> row.working().stream()
                                            .limit(2)
                                            .map(step -> rows.size() == 1
                                                    ? step
                                                    : step.named(row.name() + ": " + step.name()))),
                            Stream.of(commissionedCapacity))
                    .toList();
        }
    }

    public record Row(
            String name,
            BigDecimal awardedMw,
            BigDecimal deRatedMw,
            BigDecimal proportion,
            Completion completion,
            List<Step> working) {}

    /**
     * How much more of a plant must be commissioned for an entry to reach a threshold. Both MW figures are null if no
     * size would be enough.
     */
    public record More(
            String entry,
            int percent,
            String plant,
            @Nullable BigDecimal moreMw,
            @Nullable BigDecimal totalMw) {}

    static DeliveryStatement of(Project project, Answers sizes, CodeVersion version, Instant now) {
        try {
            return of(project, sizes, project.assess(sizes, version, now));
        } catch (Refusal unfit) {
            return new DeliveryStatement(
                    version,
                    List.of(),
                    List.of(),
                    unfit.faults().stream().map(Fault::withClause).toList());
        }
    }

    static DeliveryStatement of(Project project, Answers sizes, List<DeliveryPeriod> periods) {
        Set<String> open = project.awards().stream()
                .filter(NewAward::isOpen)
                .map(NewAward::name)
                .collect(Collectors.toSet());
        return new DeliveryStatement(
                periods.get(0).input().version(),
                periods.stream()
                        .map(period -> new Part(
                                period.years(),
                                period.delivery().entries().stream()
                                        .map(result -> new Row(
                                                result.entry().id(),
                                                result.entry().mw().decimal(),
                                                result.deRatedCommissioned()
                                                        .value()
                                                        .decimal(),
                                                result.reportedProportion(),
                                                result.completion().value(),
                                                result.working()))
                                        .toList(),
                                period.delivery().commissionedCapacity().step(),
                                period.delivery().warnings(),
                                Reach.of(period.input()).stream()
                                        .filter(reach -> open.contains(reach.entry()))
                                        .map(DeliveryStatement::more)
                                        .toList()))
                        .toList(),
                ReportWarnings.of(project, sizes),
                List.of());
    }

    static DeliveryStatement of(DeliveryAssessment assessment) {
        return Json.read(assessment.statement(), DeliveryStatement.class);
    }

    private static More more(Reach reach) {
        Megawatts size = reach.size();
        return new More(
                reach.entry(),
                reach.level().percent(),
                reach.unit(),
                size == null ? null : requireNonNull(reach.more()).decimal(),
                size == null ? null : size.decimal());
    }
}
