package io.headroom.web.overview.compare;

import io.headroom.core.code.CodeVersion;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Site;
import io.headroom.web.setup.auction.AuctionGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/**
 * Serves the page that compares an auction's applications, or the delivery of its awards, under two versions of the
 * Code. Staff see every unit, and a participant sees its own.
 */
@Path("/")
@Produces(Site.HTML)
public class CompareResource {
    private static final List<CodeVersion> VERSIONS = List.of(CodeVersion.values());
    private static final String AWARDS = "awards";
    private static final List<Option> SUBJECTS =
            List.of(new Option("applications", "Applications"), new Option(AWARDS, "Delivery of awards"));

    /**
     * The comparison as the page shows it. If there are many units, the page shows only those that differ or cannot be
     * calculated.
     */
    public record View(CodeVersion first, CodeVersion second, boolean ofAwards, List<UnitCompared> units) {
        private static final int FEW = 12;

        public long differing() {
            return units.stream().filter(unit -> !unit.differences().isEmpty()).count();
        }

        public List<UnitCompared> shown() {
            return units.stream()
                    .filter(unit -> units.size() <= FEW
                            || !unit.differences().isEmpty()
                            || !unit.unfit().isEmpty())
                    .toList();
        }

        public String heads(String before, String after) {
            return before + "|>" + first.shortLabel() + "|>" + second.shortLabel() + after;
        }
    }

    @CheckedTemplate(basePath = "overview/compare")
    static class Templates {
        static native TemplateInstance show(
                Auction auction, View view, List<Option> subjects, List<Option> versions, Form form);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final CompareVersions compare;

    CompareResource(Viewer viewer, AuctionGate gate, CompareVersions compare) {
        this.viewer = viewer;
        this.gate = gate;
        this.compare = compare;
    }

    @GET
    @Path("auctions/{id}/compare")
    @Guarded(Action.COMPARE_VERSIONS)
    public TemplateInstance show(
            @RestPath long id,
            @RestQuery @DefaultValue("") String of,
            @RestQuery @DefaultValue("") String first,
            @RestQuery @DefaultValue("") String second,
            @RestQuery @DefaultValue("") String unit) {
        Actor actor = viewer.actor();
        Auction auction = gate.before(actor, Action.COMPARE_VERSIONS, id);
        CodeVersion one = version(
                first, auction.codeVersion() == CodeVersion.latest() ? CodeVersion.CMC_08_19 : auction.codeVersion());
        CodeVersion other = version(second, CodeVersion.latest());
        Predicate<MarketUnit> wanted = found -> found.code().equalsIgnoreCase(unit.strip())
                || found.name().toLowerCase(Locale.ROOT).contains(unit.strip().toLowerCase(Locale.ROOT));
        boolean ofAwards = of.equals(AWARDS);
        return Templates.show(
                auction,
                new View(
                        one,
                        other,
                        ofAwards,
                        ofAwards
                                ? compare.awards(actor, auction, wanted, one, other)
                                : compare.applications(actor, auction, wanted, one, other)),
                SUBJECTS,
                Option.of(VERSIONS, CodeVersion::label),
                Form.empty()
                        .set("of", SUBJECTS.get(ofAwards ? 1 : 0).value())
                        .set("first", one)
                        .set("second", other)
                        .set("unit", unit));
    }

    private static CodeVersion version(String name, CodeVersion otherwise) {
        return VERSIONS.stream()
                .filter(version -> version.name().equals(name))
                .findFirst()
                .orElse(otherwise);
    }
}
