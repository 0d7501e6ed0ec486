package io.headroom.web.platform.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.core.working.Refusal;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.export.Spreadsheet;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.spreadsheet.Tab;
import io.headroom.web.platform.time.MarketClock;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/**
 * Serves the steps that every upload shares: choosing a file, downloading the template, previewing and confirming. The
 * file travels inside the preview's form, so nothing from it is stored until the user confirms. This keeps offer prices
 * sealed.
 */
@ApplicationScoped
public class UploadPages {

    @CheckedTemplate(basePath = "platform/upload")
    static class Templates {
        static native TemplateInstance start(Importer importer, Form form);

        static native TemplateInstance preview(Importer importer, Preview preview, Form form);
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
        if (form.pressed(Matching.MORE)) {
            form.set(Matching.MORE, Form.YES);
        }
        if (!form.pressed("confirm")) {
            return Response.ok(preview(opened, file, form)).build();
        }
        return form.submit(
                () -> {
                    Plan done = applyUpload.run(
                            viewer.account().id(), importer, new FileReading(file, form), form.revision());
                    return Redirect.to(opened.page().back(), "The upload is saved. " + done.report());
                },
                () -> preview(opened, file, form));
    }

    private static TemplateInstance preview(Importer importer, byte[] file, Form form) {
        FileReading reading = new FileReading(file, form);
        Plan plan = importer.plan(reading);
        form.set("content", Base64.getEncoder().encodeToString(file)).revision(plan.revision());
        return Templates.preview(importer, Preview.of(importer, reading, plan), form);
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
                return in.readNBytes(Tab.MOST_BYTES + 1);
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
