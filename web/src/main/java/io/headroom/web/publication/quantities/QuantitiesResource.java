package io.headroom.web.publication.quantities;

import io.headroom.core.constraint.Adjustment;
import io.headroom.core.constraint.Constraint;
import io.headroom.core.constraint.Quantities;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.publication.quantities.Ruling;
import io.headroom.persistence.publication.quantities.Rulings;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.setup.auction.AuctionGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateExtension;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * Serves an auction's constraint quantities to staff, with the forms on which the operator submits them and the
 * regulator approves or adjusts them. It also serves the regulator's notices, which anyone can read.
 */
@Path("/")
@Produces(Site.HTML)
public class QuantitiesResource {
    @CheckedTemplate(basePath = "publication/quantities")
    static class Templates {
        static native TemplateInstance show(
                Auction auction,
                ConstraintQuantities quantities,
                QuantitiesView view,
                List<OutsideCapacity.InArea> outside,
                Form form);

        static native TemplateInstance adjust(
                Auction auction, QuantitiesView determined, @Nullable QuantitiesView checked, Form form);

        static native TemplateInstance notice(Auction auction, Ruling notice, boolean replaced);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final QuantitiesLoader quantitiesLoader;
    private final Rulings rulings;
    private final SubmitQuantities submit;
    private final RuleOnQuantities rule;
    private final OutsideCapacity outside;

    QuantitiesResource(
            Viewer viewer,
            AuctionGate gate,
            QuantitiesLoader quantitiesLoader,
            Rulings rulings,
            SubmitQuantities submit,
            RuleOnQuantities rule,
            OutsideCapacity outside) {
        this.viewer = viewer;
        this.gate = gate;
        this.quantitiesLoader = quantitiesLoader;
        this.rulings = rulings;
        this.submit = submit;
        this.rule = rule;
        this.outside = outside;
    }

    @GET
    @Path("auctions/{id}/quantities")
    @Guarded(Action.READ_CONSTRAINTS)
    public TemplateInstance show(@RestPath long id) {
        return show(id, Form.empty());
    }

    @POST
    @Path("auctions/{id}/quantities/submit")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.SUBMIT_QUANTITIES)
    public Response submit(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    submit.run(viewer.actor(), id, form.revision());
                    return Redirect.to(Links.quantities(id), "The quantities are with the Regulatory Authorities.");
                },
                () -> show(id, form));
    }

    @POST
    @Path("auctions/{id}/quantities/approve")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RULE_ON_QUANTITIES)
    public Response approve(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    rule.approve(viewer.actor(), id, form.revision());
                    return Redirect.to(
                            Links.quantities(id),
                            "The quantities are approved. The System Operators can put them in the Final pack.");
                },
                () -> show(id, form));
    }

    /** Shows the form for a notice, filled in from the last notice so that no adjustment is dropped by accident. */
    @GET
    @Path("auctions/{id}/quantities/adjust")
    @Guarded(Action.RULE_ON_QUANTITIES)
    public TemplateInstance adjustPage(@RestPath long id) {
        Auction auction = gate.before(viewer.actor(), Action.RULE_ON_QUANTITIES, id);
        ConstraintQuantities quantities = quantitiesLoader.of(auction);
        quantities.requireSubmitted();
        Form form = Form.empty().revision(quantities.revision());
        Optional.ofNullable(quantities.ruling())
                .ifPresent(last -> last.adjustments()
                        .forEach((area, to) -> form.at(key(area))
                                .set("adjustedRequiredMw", to.required())
                                .set("adjustedMaximumMw", to.maximum())));
        return adjustPage(auction, quantities, null, form);
    }

    @POST
    @Path("auctions/{id}/quantities/adjust")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RULE_ON_QUANTITIES)
    public Response adjust(@RestPath long id, MultivaluedMap<String, String> posted) {
        Auction auction = gate.before(viewer.actor(), Action.RULE_ON_QUANTITIES, id);
        ConstraintQuantities quantities = quantitiesLoader.of(auction);
        Refusal.ifAny(quantities.faults());
        Form form = Form.posted(posted);
        Map<String, Adjustment> adjustments = read(form, quantities);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    List<Quantities> checked = check(quantities, adjustments);
                    // A notice can be issued only after the regulator has seen the check of exactly these figures.
                    String figures = Digest.of(new TreeMap<>(adjustments).toString());
                    if (!form.pressed("issue") || !form.is("checked", figures)) {
                        if (form.pressed("issue")) {
                            form.reject(
                                    "",
                                    "The quantities changed after the check, so the notice was not issued. They have been checked again below");
                        }
                        return Response.ok(adjustPage(
                                        auction, quantities, new QuantitiesView(checked), form.set("checked", figures)))
                                .build();
                    }
                    return Redirect.to(
                            Links.notice(
                                    id, rule.issueNotice(viewer.actor(), id, form.revision(), adjustments, reasons)),
                            "The notice is issued, and is public.");
                },
                () -> adjustPage(auction, quantities, null, form),
                () -> Form.of(form.values()).revision(quantities.revision()));
    }

    @GET
    @Path("auctions/{id}/notices/{number}")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance notice(@RestPath long id, @RestPath int number) {
        Auction auction = gate.read(viewer.actor(), id);
        Ruling notice = rulings.notices(auction).stream()
                .filter(ruling -> Objects.equals(ruling.noticeNumber(), number))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        return Templates.notice(
                auction, notice, rulings.latest(auction).orElseThrow().id() != notice.id());
    }

    /**
     * The prefix of an area's field names. It comes from the area's name, because the area's position in the list could
     * change while the form is open.
     */
    @TemplateExtension
    static String key(Quantities area) {
        return key(area.constraint().name());
    }

    private static String key(String area) {
        return "a" + Digest.of(area).substring(0, 12);
    }

    private static Map<String, Adjustment> read(Form form, ConstraintQuantities quantities) {
        Map<String, Adjustment> adjustments = new HashMap<>();
        for (Constraint area : quantities.constraints().constraints()) {
            Form row = form.at(key(area.name()));
            adjustments.put(
                    area.name(),
                    new Adjustment(
                            row.entry("adjustedRequiredMw", "the Required Quantity of " + area.name())
                                    .optionalMegawatts(),
                            quantities.constraints().version().hasMaximumQuantities()
                                    ? row.entry("adjustedMaximumMw", "the Maximum Quantity of " + area.name())
                                            .optionalMegawatts()
                                    : null));
        }
        return adjustments;
    }

    /** Checks the adjustments against F.4.1.8D, and attaches each fault to the form field of its area. */
    private static List<Quantities> check(ConstraintQuantities quantities, Map<String, Adjustment> adjustments) {
        try {
            return quantities.adjusted(adjustments);
        } catch (Refusal refusal) {
            throw new Refusal(refusal.faults().stream()
                    .map(fault -> new Fault(
                            fault.clause(),
                            Pattern.compile("constraints\\[(\\d+)]")
                                    .matcher(fault.path())
                                    .replaceFirst(index -> key(quantities
                                            .constraints()
                                            .constraints()
                                            .get(Integer.parseInt(index.group(1)))
                                            .name())),
                            fault.message()))
                    .toList());
        }
    }

    private static TemplateInstance adjustPage(
            Auction auction, ConstraintQuantities quantities, @Nullable QuantitiesView checked, Form form) {
        return Templates.adjust(auction, new QuantitiesView(quantities.adjusted(Map.of())), checked, form);
    }

    private TemplateInstance show(long id, Form form) {
        Auction auction = gate.read(viewer.actor(), id);
        ConstraintQuantities quantities = quantitiesLoader.of(auction);
        return Templates.show(
                auction,
                quantities,
                new QuantitiesView(quantities.faults().isEmpty() ? quantities.byArea() : List.of()),
                outside.of(auction),
                form.revision(quantities.revision()));
    }
}
