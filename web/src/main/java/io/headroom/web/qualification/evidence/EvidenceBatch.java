package io.headroom.web.qualification.evidence;

import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceKind;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.qualification.application.ApplicationFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** Reads the form that attaches many files at once, and works out which plant each covers. */
final class EvidenceBatch {
    /** A shorter name or meter point would turn up in other files' names by chance. */
    private static final int SHORTEST_CLUE = 3;

    private EvidenceBatch() {}

    /** Returns an upload for each file and each plant that it covers. Throws a {@link Refusal} that names every file that cannot be used. */
    static List<EvidenceUpload> read(Form form, List<FileUpload> files, ApplicationFile applicationFile) {
        EvidenceKind kind = form.entry("kind", "what the file is").constant(List.of(EvidenceKind.values()));
        Entry typed = form.entry("description", "a description of the file");
        String description = kind == EvidenceKind.OTHER ? typed.line() : typed.optionalLine();
        List<Subject> ticked = applicationFile.subjects().stream()
                .filter(subject -> form.includes("plant", subject.key()))
                .toList();
        if (ticked.size()
                < form.value("plant").lines().filter(key -> !key.isBlank()).count()) {
            form.reject("plant", "Choose the plant from the list");
        }
        List<EvidenceUpload> uploads = new ArrayList<>();
        Faults faults = new Faults();
        for (FileUpload file : files) {
            try {
                EvidenceUpload whole = EvidenceUpload.chosen(new Evidence.Purpose(kind, null, description), file);
                List<Subject> covered =
                        form.checked("byName") ? namedIn(whole.name(), applicationFile.subjects()) : ticked;
                uploads.addAll(
                        covered.isEmpty()
                                ? List.of(whole)
                                : covered.stream().map(whole::covering).toList());
            } catch (Refusal refusal) {
                faults.addAll("", refusal.faults());
            }
        }
        if (files.isEmpty()) {
            faults.add("file", "Choose a file");
        }
        Refusal.ifAny(faults.list());
        return uploads;
    }

    /** A meter point decides if the name has any. Otherwise the longest name does, so that "Mill 12" is not also taken for "Mill". */
    private static List<Subject> namedIn(String fileName, List<Subject> plants) {
        String words = words(fileName);
        List<Subject> byMeter = plants.stream()
                .filter(plant -> plant.reference() != null && has(words, plant.reference()))
                .toList();
        List<Subject> found = !byMeter.isEmpty()
                ? byMeter
                : plants.stream()
                        .filter(plant -> has(words, plant.name()))
                        .max(Comparator.comparing(plant -> plant.name().length()))
                        .stream()
                        .toList();
        if (found.isEmpty()) {
            throw new Refusal(
                    "file",
                    fileName
                            + " has no plant's meter point or name in its file name. Rename it, or attach it by itself");
        }
        return found;
    }

    private static boolean has(String words, String clue) {
        return clue.length() >= SHORTEST_CLUE && words.contains(words(clue));
    }

    private static String words(String text) {
        return (" " + text.toLowerCase(Locale.ROOT) + " ").replaceAll("[^\\p{L}\\p{N}]+", " ");
    }
}
