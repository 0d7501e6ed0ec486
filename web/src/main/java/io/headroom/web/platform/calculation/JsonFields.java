package io.headroom.web.platform.calculation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of one JSON object strictly. A bad field is recorded as a fault and read as a placeholder value, so
 * that reading continues and every fault is found.
 */
public final class JsonFields {
    private static final int MOST_WHOLE_DIGITS = 12;
    private static final int MOST_DECIMALS = 40;

    private final JsonNode node;
    private final String path;
    private final List<Fault> faults;
    private final Set<String> known = new LinkedHashSet<>();

    private JsonFields(JsonNode node, String path, List<Fault> faults) {
        this.node = node;
        this.path = path;
        this.faults = faults;
    }

    /** Reads an object, and then reports each field that the reader did not ask for. */
    public static <T> T read(JsonNode node, String path, List<Fault> faults, Function<JsonFields, T> reader) {
        if (!node.isObject()) {
            faults.add(new Fault(path, "Expected an object, but found " + describe(node)));
            return reader.apply(new JsonFields(node, path, new ArrayList<>()));
        }
        JsonFields fields = new JsonFields(node, path, faults);
        T value = reader.apply(fields);
        node.fieldNames().forEachRemaining(name -> {
            if (!fields.known.contains(name)) {
                fields.fault(
                        name,
                        "Unknown field \"" + name + "\". The fields here are: " + String.join(", ", fields.known));
            }
        });
        return value;
    }

    public void fault(String name, String message) {
        faults.add(new Fault(name, message).under(path));
    }

    public boolean has(String name) {
        known.add(name);
        return node.hasNonNull(name);
    }

    /**
     * Accepts the field as known, and returns whether to read it. A field that belongs to a later version of the Code
     * is accepted but ignored.
     */
    boolean readsIf(boolean inVersion, String name) {
        known.add(name);
        return inVersion;
    }

    /** Records a fault if the field is absent. */
    public JsonFields require(String name) {
        if (!has(name)) {
            fault(name, "The field \"" + name + "\" is missing");
        }
        return this;
    }

    public String text(String name) {
        return requireNonNullElse(require(name).optionalText(name), "");
    }

    public @Nullable String optionalText(String name) {
        if (!has(name)) {
            return null;
        }
        JsonNode value = node.path(name);
        return expect(name, value, value.isTextual() && !value.asText().isBlank(), "some text") ? value.asText() : null;
    }

    /** Reads text that may be empty. An absent field is read as empty text. */
    public String anyText(String name) {
        return has(name) && expect(name, node.path(name), node.path(name).isTextual(), "text")
                ? node.path(name).asText()
                : "";
    }

    /** Reads a name, which may be text or a whole number such as a bus number. */
    String name(String name) {
        return require(name).has(name) ? nameIn(name, node.path(name)) : "";
    }

    List<String> names(String name) {
        return elements(name, this::nameIn);
    }

    private String nameIn(String name, JsonNode value) {
        return expect(
                        name,
                        value,
                        value.isIntegralNumber()
                                || (value.isTextual() && !value.asText().isBlank()),
                        "a name or a number")
                ? value.asText()
                : "";
    }

    public boolean flag(String name) {
        return has(name)
                && expect(name, node.path(name), node.path(name).isBoolean(), "true or false")
                && node.path(name).asBoolean();
    }

    public <E extends Enum<E>> @Nullable E optionalChoice(String name, Class<E> type) {
        String text = optionalText(name);
        for (E option : type.getEnumConstants()) {
            if (option.name().equals(text)) {
                return option;
            }
        }
        if (text != null) {
            fault(name, "\"" + text + "\" is not one of " + Arrays.toString(type.getEnumConstants()));
        }
        return null;
    }

    public BigDecimal number(String name) {
        return requireNonNullElse(require(name).optionalNumber(name), BigDecimal.ZERO);
    }

    public @Nullable BigDecimal optionalNumber(String name) {
        return has(name) ? decimal(name, node.path(name)) : null;
    }

    public int whole(String name, int absent) {
        BigDecimal value = optionalNumber(name);
        if (value == null) {
            return absent;
        }
        try {
            return value.intValueExact();
        } catch (ArithmeticException notWhole) {
            fault(name, "Expected a small whole number, but found " + value.toPlainString());
            return absent;
        }
    }

    /** A missing quantity is zero. */
    public Megawatts megawatts(String name) {
        return requireNonNullElse(optionalMegawatts(name), Megawatts.ZERO);
    }

    public @Nullable Megawatts optionalMegawatts(String name) {
        BigDecimal value = optionalNumber(name);
        if (value == null) {
            return null;
        }
        if (value.stripTrailingZeros().scale() > Megawatts.DECIMALS) {
            fault(name, "MW have at most three decimals, but found " + value.toPlainString());
        }
        return Megawatts.rounded(Rational.of(value));
    }

    public <T> @Nullable T optionalObject(String name, Function<JsonFields, T> reader) {
        return has(name) ? read(node.path(name), inside(name), faults, reader) : null;
    }

    public <T> List<T> objects(String name, Function<JsonFields, T> reader) {
        return elements(name, (element, value) -> read(value, inside(element), faults, reader));
    }

    List<BigDecimal> numbers(String name) {
        return elements(name, (element, value) -> requireNonNullElse(decimal(element, value), BigDecimal.ZERO));
    }

    private <T> List<T> elements(String name, BiFunction<String, JsonNode, T> reader) {
        List<T> values = new ArrayList<>();
        JsonNode array = node.path(name);
        if (has(name) && expect(name, array, array.isArray(), "a list")) {
            for (int i = 0; i < array.size(); i++) {
                values.add(reader.apply(name + "[" + i + "]", array.get(i)));
            }
        }
        return values;
    }

    private @Nullable BigDecimal decimal(String name, JsonNode value) {
        if (!expect(name, value, value.isNumber(), "a number")) {
            return null;
        }
        BigDecimal number = value.decimalValue().stripTrailingZeros();
        if (number.scale() > MOST_DECIMALS || (long) number.precision() - number.scale() > MOST_WHOLE_DIGITS) {
            fault(name, "The number has too many digits");
            return null;
        }
        return number;
    }

    private boolean expect(String name, JsonNode value, boolean holds, String expected) {
        if (!holds) {
            fault(name, "Expected " + expected + ", but found " + describe(value));
        }
        return holds;
    }

    private String inside(String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private static String describe(JsonNode value) {
        if (value.isContainerNode()) {
            return value.isArray() ? "a list" : "an object";
        }
        return value.isMissingNode() ? "nothing" : value.toString();
    }
}
