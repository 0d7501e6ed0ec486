package io.headroom.web.setup.parameters;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.Effect;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.platform.upload.PlanStep;
import io.headroom.web.setup.auction.AuctionGate;
import io.quarkus.panache.common.Page;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Imports the regulator's file of de-rating curves into the draft parameters. It supplies the upload's template, and
 * works out which curves the file would add, change or remove.
 */
@ApplicationScoped
class CurveImport {
    private static final String REMOVE = "remove";

    private final AuctionGate gate;
    private final ParameterDrafts drafts;
    private final EditParameters edit;

    CurveImport(AuctionGate gate, ParameterDrafts drafts, EditParameters edit) {
        this.gate = gate;
        this.drafts = drafts;
        this.edit = edit;
    }

    Importer open(Actor actor, long auctionId) {
        return new Opened(actor, gate.before(actor, Action.EDIT_PARAMETERS, auctionId));
    }

    private final class Opened implements Importer {
        private final Actor actor;
        private final Auction auction;
        private final Parameters values;

        Opened(Actor actor, Auction auction) {
            this.actor = actor;
            this.auction = auction;
            this.values = drafts.values(auction);
        }

        @Override
        public Page page() {

            return new Page(
                    "Upload curves",
                    auction.name(),
                    "Give a row for each factor, as the template does. Or give tables as the packs print them: a row for each band, like 10 < IC ≤ 20, and a column for each class,"
                            + " or for each Maximum On Time with the class in a line above. A curve replaces the draft's of that class, and keeps its short-duration rule.",
                    Links.curveUpload(auction.id()),
                    Links.draftCurves(auction.id()),
                    "Curves");
        }

        @Override
        public List<Column> columns() {
            return Stream.concat(
                            Stream.of(CurveFile.CLASS.choosing(
                                    Option.of(values.pack().technologyClasses()))),
                            CurveFile.COLUMNS.stream().skip(1))
                    .toList();
        }

        @Override
        public List<Setting> settings() {
            return List.of(
                    new Setting(
                            "year",
                            "Capacity Year to read",
                            "Used if the file has a column of Capacity Years",
                            List.of(),
                            auction.capacityYear().toString()),
                    new Setting(
                            "others",
                            "Curves that are not in the file",
                            "",
                            List.of(new Option("keep", "Keep them"), new Option(REMOVE, "Remove them")),
                            "keep"));
        }

        @Override
        public List<Cells> current() {
            List<Cells> rows = new ArrayList<>();
            for (DeRatingCurve curve : values.pack().curves()) {
                Megawatts over = Megawatts.ZERO;
                for (DeRatingCurve.Band band : curve.bands()) {
                    for (int i = 0; i < band.factors().size(); i++) {
                        rows.add(new Cells()
                                .with(CurveFile.CLASS, curve.technologyClass())
                                .with(
                                        CurveFile.HOURS,
                                        curve.hours().isEmpty()
                                                ? null
                                                : curve.hours().get(i))
                                .with(CurveFile.OVER, over)
                                .with(CurveFile.UP_TO, band.upTo())
                                .with(CurveFile.FACTOR, band.factors().get(i)));
                    }
                    over = requireNonNullElse(band.upTo(), over);
                }
            }
            return rows;
        }

        @Override
        public Plan plan(FileReading reading) {
            Optional<CapacityYear> year =
                    CapacityYear.parse(reading.form().value("year").strip());
            if (year.isEmpty()) {
                reading.fileFaults().add("The Capacity Year to read must be two years in a row, like 2029/30");
            }
            List<CurveFile.Found> found =
                    CurveFile.read(reading, year.orElse(null), values.pack().technologyClasses());
            if (!CurveFile.isLong(reading) && PrintedTable.in(reading).stream().anyMatch(PrintedTable::isOfRunHours)) {
                reading.warn(
                        "The file's table of run hours is not read. Give the ARHL De-Rating Factors on their own page.");
            }
            List<PlanStep> steps =
                    new ArrayList<>(found.stream().map(this::step).toList());
            if (reading.form().is("others", REMOVE) && !found.isEmpty()) {
                values.pack().technologyClasses().stream()
                        .filter(name -> found.stream()
                                .noneMatch(
                                        read -> read.curve().technologyClass().equalsIgnoreCase(name)))
                        .forEach(name -> steps.add(new PlanStep(0, new Effect("Remove", "curve", "removed", true), name)
                                .noting("It is not in the file")
                                .doing(work(draft -> CurveChanges.remove(draft, name)))));
            }
            List<DeRatingCurve> read =
                    found.stream().map(CurveFile.Found::curve).toList();
            return Plan.of(steps).showing(ParameterView.chartsOf(read), CurveGrids.of(read, values.pack()));
        }

        @Override
        public void lock() {
            gate.lock(actor, Action.EDIT_PARAMETERS, auction.id());
        }

        private PlanStep step(CurveFile.Found found) {
            DeRatingCurve curve = found.curve();
            String name = curve.technologyClass();
            UnaryOperator<Parameters> change = draft -> CurveChanges.upload(draft, curve);
            List<Listing.Difference> differences = ParameterListing.of(Section.CURVES, change.apply(values))
                    .since(ParameterListing.of(Section.CURVES, values));
            Optional<DeRatingCurve> was = values.pack().curve(name);
            PlanStep step = new PlanStep(
                            found.row().number(),
                            differences.isEmpty()
                                    ? Effect.none("curve")
                                    : was.isEmpty() ? Effect.add("curve") : Effect.change("curve"),
                            name)
                    .comparing(was.map(CurveGrids::outline).orElse(null), CurveGrids.outline(curve));
            return differences.isEmpty()
                    ? step
                    : step.warning(CurveGrids.jumps(curve)).doing(work(change));
        }

        private Runnable work(UnaryOperator<Parameters> change) {
            long id = auction.id();
            return () -> edit.run(
                    actor, id, Section.CURVES, Section.CURVES.revision(drafts.values(gate.read(actor, id))), change);
        }
    }
}
