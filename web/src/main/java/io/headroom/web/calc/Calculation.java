package io.headroom.web.calc;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import java.util.List;
import java.util.Map;

/** The result of one input, for a program or for a person. */
public interface Calculation {
    ObjectNode json();

    /** Each has its heading, and then its rows. */
    List<List<List<String>>> tables();

    List<Warning> warnings();

    /** The working of each row, by the row's name. */
    Map<String, List<Step>> working();
}
