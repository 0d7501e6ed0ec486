package io.headroom.web.platform.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Step;
import io.headroom.persistence.platform.access.Account;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.time.IrishTime;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Template extension methods that format dates, money, MW and other values for display. */
@TemplateExtension
public final class Formats {
    private Formats() {}

    public static String irish(Instant instant) {
        return IrishTime.show(instant);
    }

    public static String irish(LocalDate date) {
        return IrishTime.show(date);
    }

    public static String shown(BigDecimal number) {
        return Decimals.show(number);
    }

    public static String money(BigDecimal amount) {
        return Decimals.show(amount, 2);
    }

    public static String signed(BigDecimal amount) {
        return (amount.signum() > 0 ? "+" : "") + money(amount);
    }

    public static String signed(Megawatts change) {
        return (change.isAbove(Megawatts.ZERO) ? "+" : "") + change;
    }

    public static String mw(BigDecimal megawatts) {
        return Decimals.show(megawatts, Megawatts.DECIMALS);
    }

    public static String percent(BigDecimal fraction) {
        return Decimals.show(fraction.movePointRight(2)) + "%";
    }

    public static String label(Currency currency) {
        return currency == Currency.EUR ? "Euro" : "Sterling";
    }

    public static String roleLabel(Account account) {
        return Role.of(account).label();
    }

    public static String euro(BigDecimal amount) {
        return Currency.EUR.show(amount);
    }

    /** Lowers the first letter, so that a name can stand inside a sentence. */
    public static String uncapitalised(String text) {
        return StringUtils.uncapitalize(text);
    }

    public static String inQuery(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    /** Writes a count with its noun, as in "1 application" or "2 applications". */
    public static String of(Number count, String noun) {
        return count + " " + noun + (count.longValue() == 1 ? "" : "s");
    }

    public record Heading(String text, boolean numeric) {}

    /**
     * Parses the column headings given to the {@code table} template tag. Bars separate the headings, and a leading
     * {@code >} marks a numeric column.
     */
    public static List<Heading> headings(String heads) {
        return Pattern.compile("\\|")
                .splitAsStream(heads)
                .map(head -> new Heading(head.replaceFirst("^>", ""), head.startsWith(">")))
                .toList();
    }

    public static List<Assumption> assumptions(List<Step> steps) {
        return steps.stream()
                .flatMap(step -> step.restsOn().stream())
                .distinct()
                .sorted()
                .toList();
    }
}
