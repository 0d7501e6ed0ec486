package io.headroom.web.platform.form;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** One choice in a drop-down list, or in a set of radio buttons or checkboxes. */
public record Option(String value, String label, String hint) {
    public Option(String value, String label) {
        this(value, label, "");
    }

    public static <T> List<Option> of(Collection<T> items, Function<T, Object> value, Function<T, String> label) {
        return items.stream()
                .map(item -> new Option(value.apply(item).toString(), label.apply(item)))
                .toList();
    }

    public static <E extends Enum<E>> List<Option> of(Collection<E> constants, Function<E, String> label) {
        return of(constants, Enum::name, label);
    }

    public static List<Option> of(Collection<String> names) {
        return of(names, name -> name, name -> name);
    }
}
