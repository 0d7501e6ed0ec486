package io.headroom.web.platform.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The flow that every form's handler follows: read, act, and then redirect or show the page again. */
class FormTest {
    private final List<Object> saved = new ArrayList<>();

    @Test
    void theActionNeverGetsAStandInValue() {
        Form form = Form.of(Map.of("mw", "a lot"));
        Megawatts mw = form.entry("mw", "the size").megawatts();

        assertThat(form.submit(() -> save(mw), () -> null).getStatus()).isEqualTo(422);
        assertThat(saved).isEmpty();
        assertThat(form.value("mw")).isEqualTo("a lot");
    }

    @Test
    void aReaderThatRefusesAddsItsFaultToTheOthers() {
        Form form = Form.empty();
        form.entry("name", "a name").line();
        Optional<String> file = form.read(() -> {
            throw new Refusal("file", "Choose a file");
        });

        assertThat(form.submit(() -> save(file.orElseThrow()), () -> null).getStatus())
                .isEqualTo(422);
        assertThat(form.problems()).extracting(Form.Problem::message).containsExactly("Enter a name", "Choose a file");
    }

    @Test
    void readingAFieldInTheActionIsABugEvenWhenTheFieldIsValid() {
        Form form = Form.of(Map.of("part.mw", "5"));

        assertThatThrownBy(() -> form.submit(
                        () -> save(form.at("part").entry("mw", "the size").megawatts()), () -> null))
                .hasMessageContaining("Read the field part.mw before");
        assertThat(saved).isEmpty();
    }

    private Response save(Object value) {
        saved.add(value);
        return Response.ok().build();
    }
}
