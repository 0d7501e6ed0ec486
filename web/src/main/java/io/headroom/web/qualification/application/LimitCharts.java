package io.headroom.web.qualification.application;

import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.quantity.Decimals;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.web.platform.page.Chart;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Draws each new plant's run-hour limits, year by year, against the edges of the pack's bands. */
public final class LimitCharts {
    private static final int MOST = 4;

    private LimitCharts() {}

    public static List<Chart> of(Draft draft, Answers answers) {
        return draft.questionnaire().all().stream()
                .filter(questions ->
                        questions.asksLimits() && !questions.subject().isSite())
                .flatMap(questions -> answers
                        .about(questions.subject())
                        .filter(answer -> answer.hasNewCapacity()
                                && !answer.total().runHourLimits().isEmpty())
                        .map(answer -> chart(answer, questions.pack().arhlBands(), answers.durationYears()))
                        .stream())
                .limit(MOST)
                .toList();
    }

    private static Chart chart(Answer answer, List<ArhlBand> bands, int durationYears) {
        List<List<BigDecimal>> points = new ArrayList<>();
        int year = 0;
        for (RunHourLimit limit : answer.total().runHourLimits()) {
            BigDecimal hours = limit.basis() == RunHourLimit.Basis.PER_YEAR
                    ? limit.hours()
                    : limit.hours().divide(new BigDecimal(limit.years()), 2, RoundingMode.HALF_UP);
            points.add(List.of(new BigDecimal(year), hours));
            year += limit.years();
            points.add(List.of(new BigDecimal(year), hours));
        }
        BigDecimal end = new BigDecimal(Math.max(year, durationYears));
        return new Chart(
                "Run-hour limits of " + answer.subject().name(),
                "Years from the start of the award",
                "Hours a year",
                Stream.concat(
                                Stream.of(new Chart.Line("Your limit", points).withShade()),
                                bands.stream()
                                        .flatMap(band -> Stream.ofNullable(band.upToHours())
                                                .map(edge -> new Chart.Line(
                                                        "Factor " + Decimals.show(band.factor()) + " up to here",
                                                        List.of(List.of(BigDecimal.ZERO, edge), List.of(end, edge))))))
                        .toList());
    }
}
