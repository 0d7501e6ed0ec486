package io.headroom.web.calc;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import java.util.List;
import java.util.Map;

/** The result of one input, for a program or for a person. */
public interface Calculation {
    ObjectNode json();

    /** The heading, and then the rows. */
    List<List<String>> table();

    List<Warning> warnings();

    /** The working of each row, by the row's name. */
    Map<String, List<Step>> working();
}
