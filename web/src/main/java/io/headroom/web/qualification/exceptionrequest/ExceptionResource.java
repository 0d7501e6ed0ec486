package io.headroom.web.qualification.exceptionrequest;

import io.headroom.core.constraint.Constraint;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionKind;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRequest;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRequests;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRuling;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRulings;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.qualification.application.ApplicationFile;
import io.headroom.web.qualification.application.ApplicationFiles;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.setup.auction.AuctionGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the pages on which a participant asks for an exception and the regulator rules on it. The monitor can read
 * these pages; the operator cannot.
 */
@Path("/")
@Produces(Site.HTML)
public class ExceptionResource {
    private static final List<Option> RULINGS =
            List.of(new Option("grant", "Grant it"), new Option("refuse", "Refuse it"));

    @CheckedTemplate(basePath = "qualification/exceptionrequest")
    static class Templates {
        static native TemplateInstance list(
                Auction auction,
                List<ExceptionRequest> pending,
                List<ExceptionRuling> rulings,
                List<Application> longer,
                List<Option> areas,
                Form form);

        static native TemplateInstance kinds(Application application, List<ExceptionFile> files);

        static native TemplateInstance show(
                Application application,
                ExceptionFile file,
                ApplicationFile applicationFile,
                List<Option> rulings,
                Form form);
    }

    private final Viewer viewer;
    private final AuctionGate auctions;
    private final ApplicationGate gate;
    private final ExceptionFiles files;
    private final ExceptionRequests requests;
    private final ExceptionRulings rulings;
    private final ApplicationFiles applicationFiles;
    private final AskForException ask;
    private final RuleOnException rule;
    private final ExemptArea exempt;
    private final Applications applications;

    ExceptionResource(
            Viewer viewer,
            AuctionGate auctions,
            ApplicationGate gate,
            ExceptionFiles files,
            ExceptionRequests requests,
            ExceptionRulings rulings,
            ApplicationFiles applicationFiles,
            AskForException ask,
            RuleOnException rule,
            ExemptArea exempt,
            Applications applications) {
        this.viewer = viewer;
        this.auctions = auctions;
        this.gate = gate;
        this.files = files;
        this.requests = requests;
        this.rulings = rulings;
        this.applicationFiles = applicationFiles;
        this.ask = ask;
        this.rule = rule;
        this.exempt = exempt;
        this.applications = applications;
    }

    @GET
    @Path("auctions/{id}/exceptions")
    @Guarded(Action.LIST_EXCEPTIONS)
    public TemplateInstance list(@RestPath long id) {
        return listPage(id, Form.empty());
    }

    @POST
    @Path("auctions/{id}/exceptions/area")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RULE_ON_EXCEPTION)
    public Response exemptArea(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reasons = form.entry("reason", "the reasons").paragraphs();
        return form.submit(
                () -> Redirect.to(
                        Links.exceptionRequests(id),
                        "You have exempted "
                                + Formats.of(exempt.run(viewer.actor(), id, form.value("area"), reasons), "unit")
                                + " in " + form.value("area") + "."),
                () -> listPage(id, form));
    }

    @GET
    @Path("applications/{id}/exceptions")
    @Guarded(Action.READ_EXCEPTIONS)
    public TemplateInstance kinds(@RestPath long id) {
        Application application = gate.read(viewer.actor(), id);
        return Templates.kinds(
                application,
                Stream.of(ExceptionKind.values())
                        .map(kind -> files.of(application, kind))
                        .toList());
    }

    @GET
    @Path("applications/{id}/exceptions/{slug}")
    @Guarded(Action.READ_EXCEPTIONS)
    public TemplateInstance show(@RestPath long id, @RestPath String slug) {
        ExceptionFile file = file(id, slug);
        ExceptionRequest pending = file.pending();
        Form form = Form.empty().set("amount", pending == null ? null : pending.amount());
        if (pending == null && file.kind() == ExceptionKind.DURATION && file.obstacle() == null) {
            form.set("amount", file.application().submittedAnswers().durationYears());
        }
        return page(file, form);
    }

    @POST
    @Path("applications/{id}/exceptions/{slug}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.ASK_FOR_EXCEPTION)
    public Response ask(@RestPath long id, @RestPath String slug, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        ExceptionKind kind = kind(slug);
        BigDecimal amount = amount(form, kind);
        String reasons = form.entry("reason", "your reasons").paragraphs();
        return form.submit(
                () -> {
                    ask.run(viewer.actor(), id, kind, form.revision(), amount, reasons);
                    return Redirect.to(file(id, slug).path(), "Your request is with the Regulatory Authorities.");
                },
                () -> page(file(id, slug), form));
    }

    @POST
    @Path("applications/{id}/exceptions/{slug}/rule")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RULE_ON_EXCEPTION)
    public Response rule(@RestPath long id, @RestPath String slug, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        ExceptionKind kind = kind(slug);
        boolean granted = form.entry("ruling", "a ruling").choice(RULINGS).equals("grant");
        ExceptionRuling.Grant grant = new ExceptionRuling.Grant(
                kind,
                granted,
                granted && kind.hasAmount() ? amount(form, kind) : null,
                form.entry("reason", "the reasons").paragraphs());
        return form.submit(
                () -> {
                    rule.run(viewer.actor(), id, form.revision(), grant);
                    return Redirect.to(
                            file(id, slug).path(), "The ruling holds from now, and the participant has been told.");
                },
                () -> page(file(id, slug), form));
    }

    private static BigDecimal amount(Form form, ExceptionKind kind) {
        return kind == ExceptionKind.PRICE_CAP
                ? form.entry("amount", "the cap").number(Measure.EURO)
                : BigDecimal.valueOf(form.entry("amount", "the duration").years());
    }

    private static ExceptionKind kind(String slug) {
        return Stream.of(ExceptionKind.values())
                .filter(kind -> kind.slug().equals(slug))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    private ExceptionFile file(long id, String slug) {
        return files.of(gate.read(viewer.actor(), id), kind(slug));
    }

    private TemplateInstance page(ExceptionFile file, Form form) {
        return Templates.show(
                file.application(),
                file,
                applicationFiles.of(viewer.actor(), file.application()),
                RULINGS,
                form.revision(file.revision()));
    }

    private TemplateInstance listPage(long id, Form form) {
        Auction auction = auctions.read(viewer.actor(), id);
        return Templates.list(
                auction,
                requests.pending(auction),
                rulings.newestFirst(auction),
                applications.live(auction).stream()
                        .filter(application -> application.submittedAnswers().durationYears() > 1)
                        .toList(),
                Option.of(exempt.areas(auction).stream().map(Constraint::name).toList()),
                form);
    }
}
