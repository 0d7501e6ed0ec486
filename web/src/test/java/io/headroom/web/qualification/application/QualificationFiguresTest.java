package io.headroom.web.qualification.application;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.working.Step;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QualificationFiguresTest {
    /** Every stored assessment lists its working in this order. The names are deliberately not those that pages show. */
    private static final String STORED = Stream.of(
                    "existing", "new", "total", "firm access", "net existing", "net new", "must offer")
            .map(name -> "{\"name\":\"" + name + "\",\"result\":\"1.000 MW\"}")
            .collect(Collectors.joining(",", "{\"warnings\":[],\"working\":[", "]}"));

    @Test
    void storedWorkingKeepsItsOrderWhateverItsStepsAreCalled() {
        QualificationFigures figures = QualificationFigures.fromJson(STORED);

        assertThat(figures.headline().name()).isEqualTo("total");
        assertThat(figures.net()).extracting(Step::name).containsExactly("net existing", "net new", "must offer");
        assertThat(figures.steps()).extracting(Step::name).startsWith("existing", "new", "total", "firm access");
        assertThat(figures.toJson()).isEqualTo(STORED);
    }
}
