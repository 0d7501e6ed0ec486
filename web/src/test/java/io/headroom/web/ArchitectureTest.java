package io.headroom.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.headroom.web.access.Guarded;
import io.headroom.web.testing.Route;
import io.headroom.web.time.MarketClock;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.headroom");

    @Test
    void coreIsAPlainLibrary() {
        noClasses()
                .that()
                .resideInAPackage("io.headroom.core..")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        "io.headroom.core..",
                        "java.lang..",
                        "java.math",
                        "java.util..",
                        "java.time",
                        "java.security",
                        "java.nio.charset",
                        "org.jspecify..",
                        "org.apache.commons.numbers..")
                .check(CLASSES);
    }

    @Test
    void persistenceKnowsNothingOfTheWeb() {
        noClasses()
                .that()
                .resideInAPackage("io.headroom.persistence..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.headroom.web..", "jakarta.ws..")
                .check(CLASSES);
    }

    @Test
    void featuresHaveNoCycles() {
        slices().matching("io.headroom.(*).(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void noFloatingPointIsKept() {
        noFields()
                .should()
                .haveRawType(double.class)
                .orShould()
                .haveRawType(float.class)
                .orShould()
                .haveRawType(Double.class)
                .check(CLASSES);
    }

    @Test
    void everyRouteIsInTheTableOfActions() {
        methods()
                .that()
                .areMetaAnnotatedWith(HttpMethod.class)
                .should()
                .beAnnotatedWith(Guarded.class)
                .check(CLASSES);
    }

    /** The API's JSON needs no CSRF token, so a page must not take JSON. */
    @Test
    void everyPagesPostTakesOnlyAForm() {
        assertThat(Route.ALL.stream()
                        .filter(route -> !route.isApi() && !route.method().equals("GET"))
                        .map(Route::takes))
                .containsOnly(MediaType.APPLICATION_FORM_URLENCODED, MediaType.MULTIPART_FORM_DATA);
    }

    @Test
    void timeComesFromOneClock() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(MarketClock.class)
                .should()
                .callMethodWhere(com.tngtech.archunit.base.DescribedPredicate.describe(
                        "reads the time",
                        call -> call.getName().equals("currentTimeMillis")
                                || (call.getName().equals("now")
                                        && call.getTargetOwner()
                                                .getPackageName()
                                                .equals("java.time"))))
                .check(CLASSES);
    }

    @Test
    void onlyTheDemoPretendsATime() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.headroom.web.demo")
                .should()
                .callMethod(MarketClock.class, "at", Instant.class, Runnable.class)
                .check(CLASSES);
    }

    /** Qute gets "else if !a && b" wrong when both are true. Put the negated term last. */
    @Test
    void noTemplateSkipsEscapingOrStartsACompoundElseIfWithANegation() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources/templates"))) {
            for (Path template : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(template))
                        .as(template.toString())
                        .doesNotContainPattern("\\{#else if ![^}]*(&&|\\|\\|)")
                        .doesNotContainPattern("\\.(raw|safe)\\b");
            }
        }
    }
}
