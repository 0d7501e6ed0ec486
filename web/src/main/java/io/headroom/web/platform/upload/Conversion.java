package io.headroom.web.platform.upload;

import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A figure whose own cell gives it in another unit, as in "900 kW". The unit is then certain, so it is converted. */
record Conversion(String figure, BigDecimal times, BigDecimal over) {
    private record Rule(Set<Measure> of, Pattern written, int times, int over) {}

    private static final Set<Measure> PRICES = Set.of(Measure.EURO, Measure.STERLING);
    private static final List<Rule> RULES = List.of(
            rule(Set.of(Measure.MEGAWATTS), "kwe?", 1, 1_000),
            rule(Set.of(Measure.MEGAWATTS), "gw", 1_000, 1),
            rule(Set.of(Measure.HOURS), "mins?|minutes", 1, 60),
            rule(Set.of(Measure.YEARS), "months", 1, 12),
            rule(PRICES, "k", 1_000, 1),
            rule(PRICES, "(?:/|per) ?kw ?(?:/|per|a|-)? ?(?:yr|year)", 1_000, 1));

    static Optional<Conversion> of(String text, Measure measure) {
        if (!Character.isLetter(text.charAt(text.length() - 1))) {
            return Optional.empty();
        }
        return RULES.stream()
                .filter(rule -> rule.of().contains(measure))
                .flatMap(rule -> rule.written()
                        .matcher(text)
                        .results()
                        .map(found -> new Conversion(
                                found.group(1), new BigDecimal(rule.times()), new BigDecimal(rule.over()))))
                .findFirst();
    }

    BigDecimal read(Numbers numbers, Measure measure) throws Numbers.Unreadable {
        BigDecimal converted = numbers.read(figure, measure).multiply(times).divide(over, MathContext.DECIMAL64);
        return Numbers.DECIMAL_POINT.read(converted.stripTrailingZeros().toPlainString(), measure);
    }

    private static Rule rule(Set<Measure> of, String unit, int times, int over) {
        return new Rule(
                of, Pattern.compile("(?i)^(.{0,30}\\d(?: ?(?:[€£]|eur|gbp))?) ?(?:" + unit + ")$"), times, over);
    }
}
