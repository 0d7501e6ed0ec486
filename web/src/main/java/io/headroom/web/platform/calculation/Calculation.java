package io.headroom.web.platform.calculation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The result of one input, for a program or for a person. */
public interface Calculation {
    CodeVersion version();

    ObjectNode json();

    /** Each has its heading, and then its rows. */
    List<List<List<String>>> tables();

    List<Warning> warnings();

    /** The working of each row, by the row's name. */
    Map<String, List<Step>> working();

    /** What is set side by side when two versions of the Code are compared. */
    default Map<String, List<Step>> figures() {
        return working();
    }

    static List<List<String>> table(List<String> heading, Stream<List<String>> rows) {
        return Stream.concat(Stream.of(heading), rows).toList();
    }
}
