package io.headroom.web.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** A page that a {@link User} has open. A field is found by the end of its name. */
public record Screen(User user, int status, Document html) {
    public String text() {
        return html.select("main").text();
    }

    public String path() {
        return URI.create(html.location()).getPath();
    }

    public List<String> problems() {
        return html.select(".govuk-error-summary li").eachText();
    }

    public String value(String name) {
        return fields(name).get(0).val();
    }

    /** The message that the field points to. */
    public String errorAt(String name) {
        String id = fields(name).get(0).id() + "-error";
        return html.select("#" + id + " .hr-line").text();
    }

    /** The rows of a table, with a bar between their cells. */
    public List<String> rows(String table) {
        return html.select("[aria-label='" + table + "'] tbody tr").stream()
                .map(row -> row.children().stream().map(Element::text).collect(Collectors.joining("|")))
                .toList();
    }

    public Screen ok() {
        assertThat(status).as("%s: %s", path(), text()).isEqualTo(200);
        return this;
    }

    /** Takes names and values in turn. A select, radio or checkbox takes the start of an option's label. */
    public Screen fill(String... namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            String value = namesAndValues[i + 1];
            List<Element> fields = fields(namesAndValues[i]);
            Element first = fields.get(0);
            if (first.is("select")) {
                first.select("option").removeAttr("selected");
                starting(first.select("option"), value).attr("selected", true);
            } else if (first.is("[type=radio], [type=checkbox]")) {
                fields.stream().filter(field -> field.is("[type=radio]")).forEach(field -> field.removeAttr("checked"));
                html.getElementById(starting(
                                        fields.stream()
                                                .map(Element::nextElementSibling)
                                                .toList(),
                                        value)
                                .attr("for"))
                        .attr("checked", true);
            } else {
                first.val(value);
            }
        }
        return this;
    }

    public Screen follow(String link) {
        return user.open(starting(html.select("main a"), link).absUrl("href"));
    }

    public Screen press(String label) {
        Element button = starting(html.select("button"), label);
        List<Map.Entry<String, String>> fields = posted(button);
        if (button.hasAttr("name")) {
            fields.add(Map.entry(button.attr("name"), button.val()));
        }
        if (button.closest("form").attr("method").equals("get")) {
            return user.open(action(button) + "?" + User.encode(fields));
        }
        return button.closest("form").hasAttr("enctype")
                ? user.upload(
                        action(button),
                        fields.stream()
                                .filter(field -> !field.getKey().equals("file"))
                                .toList(),
                        "",
                        new byte[0])
                : user.post(action(button), fields);
    }

    public Screen upload(String label, String file) {
        return upload(label, "file.csv", file.getBytes(UTF_8));
    }

    public Screen upload(String label, String name, byte[] file) {
        Element button = starting(html.select("button"), label);
        return user.upload(
                action(button),
                posted(button).stream()
                        .filter(field -> !field.getKey().equals("file"))
                        .toList(),
                name,
                file);
    }

    private String action(Element button) {
        Element form = button.closest("form");
        return form.hasAttr("action") ? form.absUrl("action") : html.location();
    }

    private static List<Map.Entry<String, String>> posted(Element button) {
        FormElement form = (FormElement) button.closest("form");
        // A browser sends a textarea's line breaks; jsoup would fold them.
        List<String> areas = form.select("textarea").eachAttr("name");
        return form.formData().stream()
                .map(field -> Map.entry(
                        field.key(),
                        areas.contains(field.key())
                                ? form.getElementsByAttributeValue("name", field.key())
                                        .first()
                                        .wholeText()
                                : field.value()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Element> fields(String name) {
        List<Element> fields = html.select("main [name]").stream()
                .filter(field ->
                        field.attr("name").equals(name) || field.attr("name").endsWith("." + name))
                .toList();
        assertThat(fields).as("the field %s on %s: %s", name, path(), text()).isNotEmpty();
        return fields;
    }

    private Element starting(List<Element> elements, String start) {
        return elements.stream()
                .filter(element -> element.text().startsWith(start))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError("Nothing starts with \"" + start + "\" on " + path() + ": " + text()));
    }
}
