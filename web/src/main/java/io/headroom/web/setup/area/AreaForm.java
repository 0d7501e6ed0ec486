package io.headroom.web.setup.area;

import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.setup.area.Area;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.registration.node.NodeMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads and writes the form for one constraint area, including the buttons and the pasted list that choose its nodes.
 *
 * @param others the auction's other areas
 */
public record AreaForm(boolean asksMaximum, List<Node> nodes, List<Area> others) {
    private static final String NODES = "nodes";

    /** The checkbox for one node. {@code words} is the text that a search is matched against. */
    public record Choice(Node node, String words, boolean chosen) {}

    public List<Option> outerAreas() {
        return Option.of(
                others.stream().filter(area -> area.within() == null).toList(),
                Area::id,
                area -> "Level 2, within " + area.name());
    }

    public List<Option> jurisdictions() {
        return Option.of(nodes.stream()
                .flatMap(node -> Stream.ofNullable(node.details().jurisdiction()))
                .distinct()
                .sorted()
                .toList());
    }

    public List<Choice> choices(Form form) {
        Set<Long> chosen = chosen(form);
        return nodes.stream()
                .map(node -> new Choice(node, words(node), chosen.contains(node.id())))
                .toList();
    }

    public int count(Form form) {
        return chosen(form).size();
    }

    public NodeMap map() {
        return AreaMap.of(nodes, others);
    }

    static Form write(AreaDetails details) {
        Area.Amounts amounts = details.amounts();
        return choose(Form.empty(), details.nodes())
                .set("name", details.name())
                .set("within", details.within())
                .set("minimumMw", amounts.minimum())
                .set("maximumMw", amounts.maximum())
                .set("nonParticipatingMw", amounts.nonParticipating())
                .revision(details.revision());
    }

    /**
     * Ticks the nodes in the pasted list, and applies any button that selects or clears nodes. Returns true if such a
     * button was pressed, so the form should be shown again and not saved.
     */
    boolean select(Form form) {
        Set<Long> chosen = chosen(form);
        chosen.addAll(pasted(form));
        String search = form.value("search").strip().toLowerCase(Locale.ROOT);
        List<Long> matching = nodes.stream()
                .filter(node -> words(node).contains(search)
                        && (form.value("jurisdiction").isEmpty()
                                || form.value("jurisdiction")
                                        .equals(node.details().jurisdiction())))
                .map(Node::id)
                .toList();
        if (form.pressed("select")) {
            chosen.addAll(matching);
        } else if (form.pressed("clear")) {
            chosen.removeAll(new HashSet<>(matching));
        } else if (form.pressed("rest")) {
            chosen.addAll(rest(form));
        }
        choose(form, chosen);
        return Stream.of("select", "clear", "rest", "paste").anyMatch(form::pressed);
    }

    AreaDetails read(Form form) {
        String name = form.entry("name", "the area's name").line();
        Entry level = form.entry("within", "the level");
        String within = level.isEmpty() ? "" : level.choice(outerAreas());
        return new AreaDetails(
                name,
                within.isEmpty() ? null : Long.valueOf(within),
                new Area.Amounts(
                        form.entry("minimumMw", "the minimum").megawatts(),
                        asksMaximum ? form.entry("maximumMw", "the maximum").megawatts() : null,
                        form.entry("nonParticipatingMw", "the non-participating capacity")
                                .megawatts()),
                chosen(form));
    }

    /**
     * Returns the nodes that are in no other area of the same level. For a Level 2 area, only the nodes of its Level 1
     * area are considered.
     */
    private Set<Long> rest(Form form) {
        Optional<Area> outer = others.stream()
                .filter(area -> form.is("within", "" + area.id()))
                .findFirst();
        Set<Long> rest = outer.map(Area::nodes).orElse(nodes).stream()
                .map(Node::id)
                .collect(Collectors.toCollection(HashSet::new));
        others.stream()
                .filter(area -> (area.within() != null) == outer.isPresent())
                .forEach(area -> area.nodes().forEach(node -> rest.remove(node.id())));
        return rest;
    }

    /**
     * Finds the nodes in the pasted list by number or by name. A name alone matches the nodes of that name at every
     * voltage. Items that match no node stay in the box, with an error message.
     */
    private List<Long> pasted(Form form) {
        List<Long> found = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        Pattern.compile("[\\n\\t,;]")
                .splitAsStream(form.value("pasted"))
                .map(item -> item.replaceAll("\\h+", " ").strip())
                .filter(item -> !item.isEmpty())
                .flatMap(item -> item.matches("[\\d ]+") ? Stream.of(item.split(" ", -1)) : Stream.of(item))
                .forEach(item -> {
                    List<Long> named = nodes.stream()
                            .filter(node -> Stream.of(
                                            node.code(), node.details().name(), node.name(), node.label())
                                    .anyMatch(item::equalsIgnoreCase))
                            .map(Node::id)
                            .toList();
                    found.addAll(named);
                    if (named.isEmpty()) {
                        unknown.add(item);
                    }
                });
        form.set("pasted", String.join("\n", unknown));
        if (!unknown.isEmpty()) {
            form.reject(
                    "pasted",
                    "No node has the number or name " + unknown.get(0)
                            + (unknown.size() > 1
                                    ? ", or " + (unknown.size() - 1) + " more that are left in the box"
                                    : ""));
        }
        return found;
    }

    private Set<Long> chosen(Form form) {
        Set<String> ticked = form.value(NODES).lines().collect(Collectors.toSet());
        return nodes.stream()
                .map(Node::id)
                .filter(id -> ticked.contains(id.toString()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Form choose(Form form, Set<Long> ids) {
        return form.set(NODES, ids.stream().map(String::valueOf).collect(Collectors.joining("\n")));
    }

    private static String words(Node node) {
        return node.label().toLowerCase(Locale.ROOT);
    }
}
