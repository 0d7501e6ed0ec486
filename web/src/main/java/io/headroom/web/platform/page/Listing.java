package io.headroom.web.platform.page;

import io.headroom.web.platform.text.Digest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A record shown as groups of labelled values for a person to read. Comparing the listings of two versions of a record
 * shows what changed.
 */
public record Listing(List<Group> groups) {
    /** A titled group of labelled values. The key identifies the group from one version to the next. */
    public record Group(String key, String title, Map<String, String> rows) {}

    public record Difference(String group, String label, String before, String after) {
        /** Describes the difference in words, with the name of its group. */
        public String describe() {
            return group + ": " + label + " from " + before + " to " + after;
        }
    }

    /** The value shown for a row that one of the two versions lacks. */
    public static final String ABSENT = "None";

    public static Listing of(String title, Map<String, String> rows) {
        return new Listing(List.of(new Group(title, title, rows)));
    }

    public static Listing joining(Stream<Listing> listings) {
        return new Listing(
                listings.flatMap(listing -> listing.groups().stream()).toList());
    }

    public List<Difference> since(Listing earlier) {
        Map<String, Group> before = earlier.byKey();
        Map<String, Group> after = byKey();
        Map<String, Group> either = new LinkedHashMap<>(after);
        before.forEach(either::putIfAbsent);
        List<Difference> differences = new ArrayList<>();
        either.forEach((key, group) -> {
            Map<String, String> was = before.containsKey(key) ? before.get(key).rows() : Map.of();
            Map<String, String> now = after.containsKey(key) ? after.get(key).rows() : Map.of();
            Stream.concat(now.keySet().stream(), was.keySet().stream())
                    .distinct()
                    .map(label -> new Difference(
                            group.title(), label, was.getOrDefault(label, ABSENT), now.getOrDefault(label, ABSENT)))
                    .filter(row -> !row.before().equals(row.after()))
                    .forEach(differences::add);
        });
        return differences;
    }

    /** Describes the differences in one line, for an audit event. */
    public static String describe(List<Difference> differences) {
        return differences.stream()
                .map(row -> row.label() + " from " + row.before() + " to " + row.after())
                .collect(Collectors.joining("; "));
    }

    /** Returns the values in one line, without their labels. */
    public String values() {
        return groups.stream()
                .flatMap(group -> group.rows().values().stream())
                .filter(value -> !value.isEmpty())
                .collect(Collectors.joining("; "));
    }

    /** Returns the labels and values as text, with a line for each group. */
    public String summary() {
        return groups.stream()
                .map(group -> (groups.size() > 1 ? group.title() + ". " : "")
                        + group.rows().entrySet().stream()
                                .map(row -> row.getKey() + ": " + row.getValue())
                                .collect(Collectors.joining("; ")))
                .collect(Collectors.joining("\n"));
    }

    public String revision() {
        return Digest.of(groups.toString());
    }

    private Map<String, Group> byKey() {
        Map<String, Group> byKey = new LinkedHashMap<>();
        groups.forEach(group -> byKey.put(group.key(), group));
        return byKey;
    }
}
