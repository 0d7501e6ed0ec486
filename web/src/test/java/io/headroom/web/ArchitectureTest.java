package io.headroom.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.inbox.Notifier;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.testing.Route;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.headroom");

    /** The six from registration to delivery are the stages of the market's life. */
    private static final List<String> GROUPS = List.of(
            "platform",
            "registration",
            "setup",
            "qualification",
            "publication",
            "clearing",
            "delivery",
            "overview",
            "api",
            "launcher");

    /** An earlier stage may read a later one's records, which are in persistence. It may never use a later stage of web. */
    private static final List<String> READS_OF_LATER_RECORDS = List.of(
            // A unit's forms offer the published Technology Classes.
            "UnitResource uses persistence.setup.parameters",
            "ComponentResource uses persistence.setup.parameters",
            // Units cannot be regrouped while they take part in an auction or hold an award.
            "CombineUnits uses persistence.setup.auction",
            "CombineUnits uses persistence.qualification.application",
            "CombineUnits uses persistence.qualification.optout",
            "CombineUnits uses persistence.clearing.award",
            // The calculator prices a plant at past clearing prices.
            "PastPrices uses persistence.clearing.run",
            // Deleting an unused unit deletes its drafts.
            "DeleteUnit uses persistence.qualification.application",
            "DeleteUnit uses persistence.qualification.evidence",
            // A decision or an award fixes a unit's registration, and the awards move when it does.
            "Registrations uses persistence.clearing.award",
            "Registrations uses persistence.qualification.application",
            "RuleOnRegistration uses persistence.setup.auction",
            "RuleOnRegistration uses persistence.qualification.application",
            "RuleOnRegistration uses persistence.clearing.award",
            "UnitMoves uses persistence.setup.auction",
            "UnitMoves uses persistence.setup.area",
            "UnitMoves uses persistence.qualification.application",
            "UnitMoves uses persistence.clearing.award",
            // An auction's stage depends on its run, and its page lists the regulator's notices.
            "Auction uses persistence.clearing.run",
            "AuctionResource uses persistence.publication.quantities",
            // A deadline cannot move to before a receipt.
            "AmendTimetable uses persistence.qualification.application",
            "AmendTimetable uses persistence.clearing.offer",
            // Bringing a deadline forward lists the units that have not yet acted.
            "ShutOut uses persistence.qualification.application",
            "ShutOut uses persistence.qualification.optout",
            "ShutOut uses persistence.clearing.offer",
            // One auction's awards are netted off in the next.
            "ConfirmDemandCurve uses persistence.clearing.award",
            "Checks uses persistence.clearing.award",
            "PlaceChecks uses persistence.clearing.award",
            "QuantitiesLoader uses persistence.clearing.award",
            "PackCompiler uses persistence.clearing.award");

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
    void everyClassIsInAFeatureOfOneOfTheTenGroups() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().startsWith("io.headroom.web"))
                        .map(ArchitectureTest::groupOf)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(GROUPS);
        assertThat(CLASSES.stream().filter(ArchitectureTest::isGrouped).map(ArchitectureTest::groupOf))
                .isSubsetOf(GROUPS);
    }

    @Test
    void aGroupUsesOnlyEarlierGroupsAndTheListedRecordsOfLaterOnes() {
        assertThat(dependencies()
                        .filter(use -> GROUPS.indexOf(groupOf(use.getTargetClass()))
                                > GROUPS.indexOf(groupOf(use.getOriginClass())))
                        .map(use -> outermost(use.getOriginClass()) + " uses " + moduleOf(use.getTargetClass()) + "."
                                + featureOf(use.getTargetClass()))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(READS_OF_LATER_RECORDS);
    }

    @Test
    void nothingUsesTheLastThreeGroups() {
        assertThat(dependencies()
                        .filter(use -> GROUPS.indexOf(groupOf(use.getTargetClass())) >= GROUPS.indexOf("overview"))
                        .filter(use -> !groupOf(use.getTargetClass()).equals(groupOf(use.getOriginClass()))))
                .isEmpty();
    }

    /** Each package is a slice, so this also sees a cycle between two features of one group. */
    @Test
    void featuresHaveNoCycles() {
        slices().matching("io.headroom.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheAuditTrailSendsNotifications() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(AuditTrail.class)
                .should()
                .callMethod(Notifier.class, "send", Notification.class)
                .check(CLASSES);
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
                .resideOutsideOfPackage("io.headroom.web.launcher.demo")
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

    private static Stream<Dependency> dependencies() {
        return CLASSES.stream()
                .filter(ArchitectureTest::isGrouped)
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> isGrouped(use.getTargetClass()));
    }

    private static boolean isGrouped(JavaClass type) {
        return type.getPackageName().matches("io\\.headroom\\.(web|persistence)\\b.*");
    }

    private static String moduleOf(JavaClass type) {
        return type.getPackageName().replaceFirst("io\\.headroom\\.(\\w+).*", "$1");
    }

    /** With its group, as in "setup.auction". */
    private static String featureOf(JavaClass type) {
        return type.getPackageName().replaceFirst("io\\.headroom\\.\\w+\\.?", "");
    }

    private static String groupOf(JavaClass type) {
        return featureOf(type).replaceFirst("\\..*", "");
    }

    private static String outermost(JavaClass type) {
        return type.getName().replaceFirst(".*\\.", "").replaceFirst("\\$.*", "");
    }
}
