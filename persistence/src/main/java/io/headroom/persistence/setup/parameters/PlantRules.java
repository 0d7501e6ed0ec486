package io.headroom.persistence.setup.parameters;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.Locale;

/**
 * What the Regulatory Authorities expect of plant: which Technology Classes burn fuel, which are variable, and the longest
 * durations. An application that departs from them gets a finding.
 */
public record PlantRules(List<ClassTraits> classes, int longestNewYears, int longestExistingYears) {
    public static final PlantRules DEFAULT = new PlantRules(List.of(), 10, 5);

    /** Whether the plant of a Technology Class has some property. */
    public enum Trait {
        YES("Yes"),
        NO("No"),
        EITHER("Either");

        private final String label;

        Trait(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public boolean allows(boolean stated) {
            return this == EITHER || stated == (this == YES);
        }
    }

    @Embeddable
    public record ClassTraits(
            String technologyClass,
            @Enumerated(EnumType.STRING) Trait burnsFuel,
            @Enumerated(EnumType.STRING) Trait variable) {}

    /** The traits of the classes in the published packs, by a word in the class's name. The first match applies. */
    private static final List<ClassTraits> USUAL = List.of(
            new ClassTraits("storage", Trait.NO, Trait.NO),
            new ClassTraits("gas turbine", Trait.YES, Trait.NO),
            new ClassTraits("steam turbine", Trait.YES, Trait.NO),
            new ClassTraits("wind", Trait.NO, Trait.YES),
            new ClassTraits("solar", Trait.NO, Trait.YES),
            new ClassTraits("hydro", Trait.NO, Trait.EITHER),
            new ClassTraits("interconnector", Trait.NO, Trait.NO));

    public PlantRules {
        classes = List.copyOf(classes);
    }

    /** Returns a class's traits. If they have not been set, a class with a usual name has its usual traits. */
    public ClassTraits of(String technologyClass) {
        List<String> words = List.of(technologyClass.toLowerCase(Locale.ROOT).split("\\W+", -1));
        return classes.stream()
                .filter(set -> set.technologyClass().equals(technologyClass))
                .findFirst()
                .or(() -> USUAL.stream()
                        .filter(usual -> words.containsAll(
                                List.of(usual.technologyClass().split(" ", -1))))
                        .findFirst()
                        .map(usual -> new ClassTraits(technologyClass, usual.burnsFuel(), usual.variable())))
                .orElseGet(() -> new ClassTraits(technologyClass, Trait.EITHER, Trait.EITHER));
    }
}
