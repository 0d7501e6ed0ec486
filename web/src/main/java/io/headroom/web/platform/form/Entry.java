package io.headroom.web.platform.form;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.text.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads and validates one field of a {@link Form}. A bad value adds an error to the form and is read as a placeholder,
 * so that the other fields are still checked. Use the values only in the action passed to {@link Form#submit}, which
 * does not run if there are errors.
 */
public record Entry(Form form, String field, String label) {
    public static final int LINE = 120;
    public static final int PARAGRAPHS = 5_000;
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("[uuuu-M-d][d/M/uuuu]").withResolverStyle(ResolverStyle.STRICT);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("H:mm[:ss]").withResolverStyle(ResolverStyle.STRICT);

    /** Formats a value as a person would type it. */
    static String typed(@Nullable Object value) {
        if (value instanceof Megawatts megawatts) {
            return typed(megawatts.decimal());
        }
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        if (value instanceof Boolean flag) {
            return flag ? Form.YES : "";
        }
        return value == null ? "" : value.toString();
    }

    public boolean isEmpty() {
        return form.value(field).isBlank();
    }

    public String line() {
        return requireNonNullElse(required().optionalLine(), "");
    }

    public @Nullable String optionalLine() {
        return text(form.value(field).replaceAll("[\\h\\v\\p{Cc}]+", " "), LINE);
    }

    public String paragraphs() {
        return required().optionalParagraphs();
    }

    /** Returns the text, or an empty string if nothing was entered. */
    public String optionalParagraphs() {
        return requireNonNullElse(text(form.value(field), PARAGRAPHS), "");
    }

    public BigDecimal number(Measure measure) {
        return requireNonNullElse(required().optionalNumber(measure), BigDecimal.ZERO);
    }

    public @Nullable BigDecimal optionalNumber(Measure measure) {
        try {
            return isEmpty() ? null : Numbers.UNMARKED.read(form.value(field), measure);
        } catch (Numbers.Unreadable unreadable) {
            reject(String.valueOf(unreadable.getMessage()));
            return null;
        }
    }

    public Megawatts megawatts() {
        return Megawatts.of(number(Measure.MEGAWATTS));
    }

    public @Nullable Megawatts optionalMegawatts() {
        BigDecimal value = optionalNumber(Measure.MEGAWATTS);
        return value == null ? null : Megawatts.of(value);
    }

    public int years() {
        BigDecimal years = number(Measure.YEARS);
        if (years.signum() > 0 && years.compareTo(new BigDecimal(Limits.YEARS)) <= 0) {
            return years.intValueExact();
        }
        reject("must be from 1 to " + Limits.YEARS + " years");
        return 1;
    }

    public CapacityYear capacityYear() {
        Optional<CapacityYear> year = CapacityYear.parse(line());
        if (year.isEmpty()) {
            reject("must be two years in a row, like 2029/30");
        }
        return year.orElse(new CapacityYear(0));
    }

    /**
     * Returns the value of the chosen option. If no listed option was chosen, rejects the field and returns an empty
     * string.
     */
    public String choice(List<Option> options) {
        if (options.stream().anyMatch(option -> form.is(field, option.value()))) {
            return form.value(field);
        }
        form.reject(field, isEmpty() ? "Choose " + label : "Choose " + label + " from the list");
        return "";
    }

    /**
     * Returns the chosen constant. If none was chosen, rejects the field and returns the first option as a placeholder.
     */
    public <E extends Enum<E>> E constant(List<E> options) {
        String chosen = choice(Option.of(options, Enum::name));
        return options.stream()
                .filter(option -> option.name().equals(chosen))
                .findFirst()
                .orElse(options.get(0));
    }

    public @Nullable LocalDate optionalDate() {
        LocalDate date = parsed(text -> LocalDate.parse(text, DATE), "must be a real date, like 30/09/2029");
        if (date != null && (date.getYear() < 2000 || date.getYear() > 2150)) {
            reject("must be in a year from 2000 to 2150");
            return null;
        }
        return date;
    }

    public @Nullable LocalTime optionalTime() {
        return parsed(text -> LocalTime.parse(text, TIME), "must be on the 24-hour clock, like 17:00");
    }

    public Entry required() {
        if (isEmpty()) {
            form.reject(field, "Enter " + label);
        }
        return this;
    }

    /** Rejects the field, with a message made of its label followed by the cause. */
    public void reject(String cause) {
        form.reject(field, Character.toUpperCase(label.charAt(0)) + label.substring(1) + " " + cause);
    }

    private <T> @Nullable T parsed(Function<String, T> parser, String otherwise) {
        try {
            return isEmpty() ? null : parser.apply(form.value(field).strip());
        } catch (DateTimeParseException unreadable) {
            reject(otherwise);
            return null;
        }
    }

    private @Nullable String text(String typed, int most) {
        String text = typed.strip();
        if (text.length() > most) {
            reject("can have at most " + most + " characters, but has " + text.length());
        }
        if (text.isEmpty() && !isEmpty()) {
            form.reject(field, "Enter " + label);
        }
        return text.isEmpty() ? null : text;
    }
}
