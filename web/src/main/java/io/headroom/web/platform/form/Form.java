package io.headroom.web.platform.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/**
 * The values typed into an HTML form, and the errors found in them. Field names match the paths in core's faults, so
 * each fault is shown at its field. {@link #at} gives a view of one part of the form, which shares the whole form's
 * state.
 */
public final class Form {
    public static final String YES = "yes";
    private static final int UNPROCESSABLE = 422;

    /**
     * One line of the error summary. The target is the field's HTML id, or null if the error is about the whole form.
     */
    public record Problem(@Nullable String target, String message) {}

    private static final class State {
        final Map<String, String> values;
        final Map<String, Set<String>> errors = new LinkedHashMap<>();
        final Map<String, String> saved = new HashMap<>();
        final Map<String, String> partNames = new HashMap<>();
        boolean acting;

        State(Map<String, String> values) {
            this.values = values;
        }
    }

    private final State state;
    private final String prefix;

    private Form(State state, String prefix) {
        this.state = state;
        this.prefix = prefix;
    }

    public static Form empty() {
        return of(Map.of());
    }

    public static Form of(Map<String, String> values) {
        return new Form(new State(Rows.withoutGaps(values)), "");
    }

    public static Form posted(MultivaluedMap<String, String> posted) {
        Map<String, String> values = new HashMap<>();
        // PostgreSQL cannot store the NUL character.
        posted.forEach((name, all) -> values.put(
                name.replace("\0", ""), String.join("\n", all).replace("\0", "").replace("\r\n", "\n")));
        return of(values);
    }

    /** Reads the fields of a multipart form, without its files. */
    public static Form posted(MultipartFormDataInput posted) {
        MultivaluedMap<String, String> fields = new MultivaluedHashMap<>();
        posted.getValues()
                .forEach((name, values) -> values.stream()
                        .filter(value -> !value.isFileItem())
                        .forEach(value -> fields.add(name, value.getValue())));
        return posted(fields);
    }

    /** Returns the file that was chosen in a multipart form's field {@code file}, if any. */
    public static Optional<FormValue> file(MultipartFormDataInput posted) {
        return posted.getValues().getOrDefault("file", List.of()).stream()
                .filter(value -> value.isFileItem()
                        && value.getFileName() != null
                        && !value.getFileName().isEmpty())
                .findFirst();
    }

    public Form at(String part) {
        return new Form(state, name(part) + ".");
    }

    /** Names a top-level part for the error summary, where several parts have the same fields. */
    public Form called(String label) {
        state.partNames.put(prefix, label + ". ");
        return this;
    }

    public Form row(String list, int index) {
        return at(list + "[" + index + "]");
    }

    /** Returns the rows of a list that are not empty. */
    public List<Form> rows(String list) {
        return rowsAnd(list, 0);
    }

    /** Returns the rows of a list that are not empty, followed by some spare rows to type in. */
    public List<Form> rowsAnd(String list, int spare) {
        return IntStream.range(0, Rows.count(state.values, name(list)) + spare)
                .mapToObj(index -> row(list, index))
                .toList();
    }

    public String name(String field) {
        return prefix + field;
    }

    public String id(String field) {
        return idOf(name(field));
    }

    public String value(String field) {
        return state.values.getOrDefault(name(field), "");
    }

    public boolean is(String field, String option) {
        return value(field).equals(option);
    }

    public boolean checked(String field) {
        return is(field, YES);
    }

    /** Returns Yes and No options, for a question that must be answered. A checkbox can be skipped unnoticed. */
    public List<Option> yesOrNo() {
        return List.of(new Option(YES, "Yes"), new Option("no", "No"));
    }

    /** Returns whether the checkbox with this value was ticked, among several that share a field name. */
    public boolean includes(String field, Object option) {
        return value(field).lines().anyMatch(option.toString()::equals);
    }

    /** The filled fields of this part, by their full names. */
    public Map<String, String> values() {
        Map<String, String> part = new TreeMap<>(state.values);
        part.entrySet()
                .removeIf(field ->
                        !field.getKey().startsWith(prefix) || field.getValue().isBlank());
        return part;
    }

    /** Returns the filled fields as a URL query string. */
    public String query() {
        return values().entrySet().stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    public Form set(String field, @Nullable Object value) {
        state.values.put(name(field), Entry.typed(value));
        return this;
    }

    public <T> void setRows(String list, List<T> items, BiConsumer<Form, T> writer) {
        for (int i = 0; i < items.size(); i++) {
            writer.accept(row(list, i), items.get(i));
        }
    }

    /** Returns a reader for a field. The label names the field in error messages. */
    public Entry entry(String field, String label) {
        if (state.acting) {
            throw new IllegalStateException(
                    "Read the field " + name(field) + " before Form.submit, which checks what was read");
        }
        return new Entry(this, field, label);
    }

    /** Names the version of the record that the form was filled from. */
    public String revision() {
        return state.values.getOrDefault("revision", "");
    }

    public Form revision(Object revision) {
        state.values.put("revision", revision.toString());
        return this;
    }

    /** Whether the form came from the button with this value. */
    public boolean pressed(String button) {
        return button.equals(state.values.get("button"));
    }

    /**
     * Adds an error to a field, or to the whole form if the field name is empty. A field keeps only its first error,
     * because a later error may be caused by the placeholder for its value.
     */
    public void reject(String field, String message) {
        Set<String> messages =
                state.errors.computeIfAbsent(field.isEmpty() ? "" : name(field), name -> new LinkedHashSet<>());
        if (messages.isEmpty() || field.isEmpty()) {
            messages.add(message);
        }
    }

    public void reject(List<Fault> faults) {
        faults.forEach(fault -> reject(fault.path(), fault.withClause()));
    }

    /** Adds every fault, even several for one field. A field such as a file can be wrong in many places at once. */
    public void rejectAll(List<Fault> faults) {
        for (Fault fault : faults) {
            state.errors
                    .computeIfAbsent(fault.path().isEmpty() ? "" : name(fault.path()), name -> new LinkedHashSet<>())
                    .add(fault.withClause());
        }
    }

    public List<String> errors(String field) {
        return List.copyOf(state.errors.getOrDefault(name(field), Set.of()));
    }

    /** Returns the errors in this part of the form, with field names relative to the part. */
    public List<Fault> faults() {
        return state.errors.entrySet().stream()
                .filter(error -> error.getKey().startsWith(prefix))
                .flatMap(error -> error.getValue().stream()
                        .map(message -> new Fault(error.getKey().substring(prefix.length()), message)))
                .toList();
    }

    public boolean hasErrors() {
        return state.errors.keySet().stream().anyMatch(name -> name.startsWith(prefix));
    }

    public List<Problem> problems() {
        return state.errors.entrySet().stream()
                .flatMap(error -> error.getValue().stream()
                        .map(message -> new Problem(
                                error.getKey().isEmpty() ? null : idOf(error.getKey()),
                                state.partNames.getOrDefault(error.getKey().replaceFirst("\\..*", "."), "")
                                        + Rows.place(error.getKey())
                                        + message)))
                .toList();
    }

    /**
     * After a conflict, returns the value that someone else saved in this field. Returns null if there was no conflict,
     * or if the saved value is the same as the typed value.
     */
    public @Nullable String saved(String field) {
        String saved = state.saved.getOrDefault(name(field), "");
        return state.saved.isEmpty() || saved.strip().equals(value(field).strip()) ? null : saved;
    }

    /**
     * Runs a reader that may throw a {@link Refusal}, and adds the refusal's faults to the form's errors. The result is
     * always present by the time that the form's action runs.
     */
    public <T> Optional<T> read(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (Refusal refusal) {
            rejectAll(refusal.faults());
            return Optional.empty();
        }
    }

    /**
     * Runs the form's action. A handler calls this last, once it has read its fields. The action runs only if no field
     * was rejected, so it never gets a placeholder value. If a field was rejected or the action refuses, the page is
     * shown again with what was typed.
     */
    public Response submit(Supplier<Response> action, Supplier<TemplateInstance> page) {
        return submit(action, page, Form::empty);
    }

    /**
     * Runs the action of a form that edits a record, in the same way. After a conflict, {@code current} supplies the
     * form as it is now saved, so that the page can show the differences.
     */
    public Response submit(Supplier<Response> action, Supplier<TemplateInstance> page, Supplier<Form> current) {
        int status = UNPROCESSABLE;
        try {
            if (state.errors.isEmpty()) {
                return act(action);
            }
        } catch (Conflict conflict) {
            rejectAll(conflict.faults());
            Form saved = current.get();
            state.saved.putAll(saved.state.values);
            revision(saved.revision());
            status = Response.Status.CONFLICT.getStatusCode();
        } catch (Refusal refusal) {
            rejectAll(refusal.faults());
        }
        return Response.status(status).entity(page.get()).build();
    }

    private Response act(Supplier<Response> action) {
        state.acting = true;
        try {
            return action.get();
        } finally {
            state.acting = false;
        }
    }

    private static String idOf(String name) {
        return name.replaceAll("[^A-Za-z0-9]+", "-");
    }
}
