package io.headroom.web.platform.calculation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The result of a calculation on one input, available as JSON for a program and as tables for a person. */
public interface Calculation {
    CodeVersion version();

    ObjectNode json();

    /** Returns the result as tables. The first row of each table holds its column headings. */
    List<List<List<String>>> tables();

    List<Warning> warnings();

    /** The working of each row, by the row's name. */
    Map<String, List<Step>> working();

    /** Returns the figures to show side by side when two versions of the Code are compared. */
    default Map<String, List<Step>> figures() {
        return working();
    }

    static List<List<String>> table(List<String> heading, Stream<List<String>> rows) {
        return Stream.concat(Stream.of(heading), rows).toList();
    }
}
