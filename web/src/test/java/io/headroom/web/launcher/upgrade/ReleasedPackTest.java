package io.headroom.web.launcher.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.qualification.portfolio.PackFile;
import io.headroom.web.testing.Release;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The calc command finds the parts of a pack's workbook by their titles, and people keep the workbooks that they downloaded. */
class ReleasedPackTest {
    @ParameterizedTest
    @MethodSource("io.headroom.web.testing.Release#all")
    void aReleasedWorkbookGivesWhatItsJsonGives(Release release) throws IOException {
        PackFile json = PackFile.read(Files.readAllBytes(release.pack("json")));
        PackFile workbook = PackFile.read(Files.readAllBytes(release.pack("xlsx")));

        assertThat(json.deRating().arhlBands()).isNotEmpty();
        assertThat(json.deRating().tolerances()).isNotEmpty();
        assertThat(workbook)
                .usingRecursiveComparison()
                .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                .ignoringCollectionOrderInFields("deRating.curves")
                .isEqualTo(json);
    }
}
