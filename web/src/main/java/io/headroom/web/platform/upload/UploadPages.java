package io.headroom.web.platform.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.export.Spreadsheet;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.spreadsheet.Grid;
import io.headroom.web.platform.text.Numbers;
import io.headroom.web.platform.time.MarketClock;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/**
 * Serves the steps that every upload shares: choosing a file, downloading the template, previewing and confirming. The
 * file travels inside the preview's form, so nothing from it is stored until the user confirms. This keeps offer prices
 * sealed.
 */
@ApplicationScoped
public class UploadPages {
    private static final int MOST_SHOWN = 1_000;
    private static final int MOST_QUESTIONS = 60;
    private static final int QUICK_CHANGES = 500;

    @CheckedTemplate(basePath = "platform/upload")
    static class Templates {
        static native TemplateInstance start(Importer importer, Form form);

        static native TemplateInstance preview(Importer importer, Preview preview, Form form);
    }

    /** What the preview page shows of a file: its faults, its questions and the changes that it would make. */
    public record Preview(FileReading reading, Plan plan, List<FileFaults.FileFault> fileFaults) {
        public List<FileFaults.FileFault> shownFlaws() {
            return fileFaults.subList(0, Math.min(MOST_SHOWN, fileFaults.size()));
        }

        /** Whether saving may take more than a few seconds. */
        public boolean isLong() {
            return plan.changes().size() > QUICK_CHANGES;
        }

        public List<Plan.Step> shownSteps() {
            return plan.shown(MOST_SHOWN);
        }

        /**
         * Returns the questions to show. Unanswered questions come first and are limited in number, so that the user
         * works through a long list in batches.
         */
        public List<FileReading.Question> questions() {
            Map<Boolean, List<FileReading.Question>> open = reading.questions().stream()
                    .sorted(Comparator.comparing((FileReading.Question question) ->
                                    question.column().heading())
                            .thenComparing(FileReading.Question::text))
                    .collect(Collectors.partitioningBy(
                            question -> reading.form().value(question.field()).isEmpty()));
            return Stream.concat(
                            requireNonNull(open.get(true)).stream().limit(MOST_QUESTIONS),
                            requireNonNull(open.get(false)).stream())
                    .toList();
        }

        public List<Option> headings() {
            return Stream.concat(
                            Option.of(reading.headings()).stream(),
                            Stream.of(new Option(Matching.NOT_READ, "Do not read it")))
                    .toList();
        }

        public List<Option> sheets() {
            return Option.of(reading.grids().stream().map(Grid::name).toList());
        }

        public List<Option> decimals() {
            return Matching.DECIMALS;
        }

        public boolean needsMatching() {
            return reading.lacksColumn()
                    || fileFaults.stream().anyMatch(flaw -> flaw.message().contains(Numbers.TWO_WAYS));
        }

        public String headingField(Column column) {
            return Matching.headingField(column);
        }

        public String constantField(Column column) {
            return Matching.constantField(column);
        }
    }

    private final ApplyUpload applyUpload;
    private final Site site;
    private final Viewer viewer;
    private final MarketClock clock;

    UploadPages(ApplyUpload applyUpload, Site site, Viewer viewer, MarketClock clock) {
        this.applyUpload = applyUpload;
        this.site = site;
        this.viewer = viewer;
        this.clock = clock;
    }

    public TemplateInstance start(Importer importer) {
        Form form = Form.empty();
        importer.settings().forEach(setting -> form.set(setting.name(), setting.initial()));
        return Templates.start(importer, form);
    }

    public Response template(Importer importer) {
        Importer.Page page = importer.page();
        String title =
                (page.title().replace("Upload", "Headroom:") + (page.caption().isEmpty() ? "" : ", " + page.caption()));
        return Download.of(
                TemplateBook.of(
                        title + (site.isDemo() ? " (fictional)" : ""),
                        page.intro() + " " + Site.disclaimer(site.isDemo()),
                        importer.parts().isEmpty()
                                ? List.of(new Importer.Part("Table", "", importer.columns()))
                                : importer.parts(),
                        importer::current),
                Spreadsheet.TYPE,
                title.replaceAll("[:,]", ""),
                "xlsx");
    }

    /**
     * Handles a posted file, by previewing it or, once confirmed, saving it. The importer is created again inside the
     * transaction that saves. The clock stands at the file's arrival, so one that was confirmed before a deadline counts,
     * however long it takes.
     */
    public Response submit(Supplier<Importer> importer, MultipartFormDataInput posted) {
        return clock.held(() -> handle(importer, posted));
    }

    private Response handle(Supplier<Importer> importer, MultipartFormDataInput posted) {
        Importer opened = importer.get();
        Form form = Form.posted(posted);
        Optional<byte[]> file = form.read(() -> file(posted, form));
        if (file.isPresent()) {
            opened.settings().stream()
                    .filter(setting -> !setting.options().isEmpty())
                    .forEach(setting -> form.entry(setting.name(), "an answer to \"" + setting.label() + "\"")
                            .choice(setting.options()));
        }
        return form.submit(
                () -> previewOrConfirm(importer, opened, file.orElseThrow(), form),
                () -> Templates.start(opened, form));
    }

    private Response previewOrConfirm(Supplier<Importer> importer, Importer opened, byte[] file, Form form) {
        if (!form.pressed("confirm")) {
            return Response.ok(preview(opened, file, form)).build();
        }
        return form.submit(
                () -> {
                    Plan done = applyUpload.run(
                            viewer.account().id(), importer, new FileReading(file, form), form.revision());
                    return Redirect.to(opened.page().back(), "The upload is saved. " + done.summary() + ".");
                },
                () -> preview(opened, file, form));
    }

    private static TemplateInstance preview(Importer importer, byte[] file, Form form) {
        FileReading reading = new FileReading(file, form);
        Plan plan = importer.plan(reading);
        form.set("content", Base64.getEncoder().encodeToString(file)).revision(plan.revision());
        return Templates.preview(
                importer, new Preview(reading, plan, reading.fileFaults().list()), form);
    }

    /** Returns the chosen file, or the pasted cells, or else the file carried over from the last preview. */
    private static byte[] file(MultipartFormDataInput posted, Form form) {
        Optional<FormValue> chosen = Form.file(posted);
        String pasted = form.value("pasted");
        if (chosen.isPresent() && !pasted.isBlank()) {
            throw new Refusal("file", "Choose a file or paste cells, but not both");
        }
        if (chosen.isPresent()) {
            try (InputStream in = chosen.get().getFileItem().getInputStream()) {
                return in.readNBytes(Grid.MOST_BYTES + 1);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        if (!pasted.isBlank()) {
            return pasted.getBytes(UTF_8);
        }
        try {
            byte[] kept = Base64.getDecoder().decode(form.value("content"));
            if (kept.length > 0) {
                return kept;
            }
        } catch (IllegalArgumentException notOurs) {
            // The carried-over file is damaged, so fall through and ask for a file again.
        }
        throw new Refusal("file", "Choose a file, or paste cells");
    }
}
