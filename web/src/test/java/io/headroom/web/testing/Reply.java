package io.headroom.web.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An answer of the API. */
public record Reply(int status, HttpHeaders headers, JsonNode json) {
    public Reply is(int expected) {
        assertThat(status).as("%s", json).isEqualTo(expected);
        return this;
    }

    /** The values at these JSON pointers, with a space between them. */
    public String at(String... pointers) {
        return Stream.of(pointers)
                .map(pointer -> json.requiredAt(pointer).asText())
                .collect(Collectors.joining(" "));
    }

    public List<String> faultyFields() {
        return is(422).json().path("errors").findValuesAsText("path");
    }

    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }
}
