package io.headroom.web.platform.help;

import io.headroom.persistence.platform.help.HelpText;
import io.headroom.persistence.platform.help.HelpTexts;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Serves the Help page and the glossary to anyone, and lets the administrator change the Help page. */
@Path("/")
@Produces(Site.HTML)
public class HelpResource {
    @CheckedTemplate(basePath = "platform/help")
    static class Templates {
        static native TemplateInstance help(@Nullable HelpText text, Form form);

        static native TemplateInstance glossary(List<Glossary.Item> terms, List<Glossary.Item> clauses);
    }

    private final Viewer viewer;
    private final HelpTexts texts;
    private final EditHelp edit;

    HelpResource(Viewer viewer, HelpTexts texts, EditHelp edit) {
        this.viewer = viewer;
        this.texts = texts;
        this.edit = edit;
    }

    @GET
    @Path("help")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance help() {
        Form form = Form.empty();
        texts.latest().ifPresent(text -> form.set("contact", text.contact()).set("joining", text.joining()));
        return page(form);
    }

    @POST
    @Path("help")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EDIT_HELP)
    public Response save(MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String contact = form.entry("contact", "whom to contact").paragraphs();
        String joining = form.entry("joining", "how to join").paragraphs();
        return form.submit(
                () -> {
                    edit.run(viewer.actor(), contact, joining);
                    return Redirect.to(Links.help(), "The Help page is changed.");
                },
                () -> page(form));
    }

    @GET
    @Path("glossary")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance glossary() {
        return Templates.glossary(Glossary.TERMS, Glossary.CLAUSES);
    }

    private TemplateInstance page(Form form) {
        return Templates.help(texts.latest().orElse(null), form);
    }
}
