package io.headroom.web.delivery.opening;

import static io.headroom.web.qualification.portfolio.UnitColumns.COMBUSTION;
import static io.headroom.web.qualification.portfolio.UnitColumns.ID;
import static io.headroom.web.qualification.portfolio.UnitColumns.KIND;
import static io.headroom.web.qualification.portfolio.UnitColumns.NAME;
import static io.headroom.web.qualification.portfolio.UnitColumns.PART;
import static io.headroom.web.qualification.portfolio.UnitColumns.VARIABLE;

import io.headroom.core.auction.CapacityPair;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.CurrencyColumn;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.qualification.portfolio.LimitCell;
import io.headroom.web.qualification.portfolio.UnitColumns;
import io.headroom.web.setup.parameters.CurveFile;
import java.util.List;
import java.util.stream.Stream;

/** The sheets of the opening position's workbook, and their columns. */
final class OpeningBook {
    enum State {
        NOT_DELIVERED("Not delivered"),
        PARTLY_DELIVERED("Partly delivered"),
        DELIVERED("Delivered"),
        TERMINATED("Terminated");

        final String label;

        State(String label) {
            this.label = label;
        }
    }

    static final Column NODE = Column.text("Node", "Its number.", "bus", "node number");
    static final Column NODE_NAME = Column.text("Node name", "The name of its station.");
    static final Column JURISDICTION = Column.text("Jurisdiction", "Optional, like IE or NI.");

    static final Column COMPANY = Column.text("Company", "The unit's owner. A new name creates a company.", "owner");
    static final Column CLASS = UnitColumns.technologyClass(List.of());
    static final Column CURRENCY = CurrencyColumn.of("The currency in which the unit is paid.");
    static final Column CLEAN = Column.flag("Clean", "Yes for a clean unit. Empty is No.");
    static final Column METER =
            Column.text("Meter point", "Its meter point or connection point. Optional.", "connection point", "mprn");
    static final Column COMMISSIONED = Column.number(
            "Commissioned MW",
            "What is built today, before de-rating. Empty if nothing is. An aggregated unit gives it for each generator.");
    static final Column ON_TIME =
            Column.number("On time hours", "The Maximum On Time, where the curve uses it.", "maximum on time");
    static final Column COMBINED =
            Column.text("Capacity Market Unit", "Only where units are combined: the combination's ID.");

    static final Column AUCTION = Column.text("Auction", "Its name, like T-4 2026/27.", "awarded in");
    static final Column HELD_ON = Column.text("Held on", "The day of the auction, like 24/03/2022.", "held");
    static final Column EXCHANGE = Column.number(
            "Pounds to the euro",
            "The auction's exchange rate. Needed if it has rates and a sterling award of New Capacity.",
            "exchange rate");

    static final Column CAPACITY = Column.text("Capacity", "Existing or New.", "existing or new")
            .choosing(Option.of(List.of(CapacityPair.Capacity.values()), CapacityPair.Capacity::label));
    static final Column FIRST_YEAR = Column.text("First Capacity Year", "Like 2029/30.", "first year", "capacity year");
    static final Column YEARS = Column.number("Years", "How many Capacity Years the award lasts.", "duration");
    static final Column MW = Column.number(
            "De-rated MW", "The Awarded Capacity. If it was reduced, what is left.", "awarded mw", "awarded capacity");
    static final Column PRICE =
            Column.number("Price", "What is paid per de-rated MW per year, in the unit's currency.");
    static final Column LONG_STOP = Column.text(
            "Long Stop Date",
            "For New Capacity. It falls at 23:00 on that day. Empty gives the default (assumption A17).");
    static final Column FINANCE = Column.text(
            "Financial completion due", "Only where Substantial Financial Completion is still awaited: its date.");
    static final Column STATE = Column.text("Delivery", "Needed for New Capacity.", "delivery state")
            .choosing(Option.of(List.of(State.values()), state -> state.label));
    static final Column DELIVERED =
            Column.number("Delivered MW", "Only where it is partly delivered: the de-rated MW so far.");
    static final Column NUMBER = Column.number(
            "Award number",
            "Tells apart one unit's awards in one auction. Empty numbers them 1, 2 and so on, in the order of the rows.");
    static final Column EARLIER = Column.text(
            "Earlier entry",
            "Filled in by the template, for an earlier award. Give that row a price, and the award moves to the register.");

    static final Column EXISTING =
            Column.number("Existing MW", "Its Initial Capacity (Existing) in that auction. Empty is 0.");
    static final Column TOTAL = Column.number("Total MW", "Its Initial Capacity (Total).");
    static final Column LIMIT = LimitCell.column("Run-hour limit");
    static final Column ARHL =
            Column.number("ARHL factor", "For a Demand Side Unit: its ARHL De-Rating Factor. Empty is 1.");
    static final Column GROSS_EXISTING =
            Column.number("Gross existing MW", "Its Gross De-Rated Capacity (Existing). Empty is 0.");
    static final Column GROSS_TOTAL = Column.number("Gross total MW", "Its Gross De-Rated Capacity (Total).");
    static final Column TOLERANCE =
            Column.number("Increase Tolerance", "From 0 to 1, or a percentage with its sign. Empty is 0.");

    static final Column UP_TO_HOURS =
            Column.number("Up to hours", "The band's upper limit in hours a year. Empty in the last band.");
    static final Column FACTOR = Column.number("ARHL De-Rating Factor", "From 0 to 1.");

    static final Column FROM =
            Column.text("From", "The day from which the rates apply. Empty in an auction's first row.");
    static final Column SECURITY = Column.number("Security rate", "Performance security, in euro per de-rated MW.");
    static final Column TERMINATION =
            Column.number("Termination rate", "The termination charge, in euro per de-rated MW.");

    static final Importer.Part NODES = new Importer.Part(
            "Nodes", "Any nodes that are not yet in the list.", List.of(NODE, NODE_NAME, JURISDICTION));
    static final Importer.Part UNITS = new Importer.Part(
            "Units",
            "A row for each unit, generator and Demand Site, with its company and what is built. A registered unit is not changed, except that it gains any size that it lacks.",
            List.of(
                    ID,
                    PART,
                    NAME,
                    COMPANY,
                    KIND,
                    CLASS,
                    COMBUSTION,
                    VARIABLE,
                    NODE,
                    CURRENCY,
                    CLEAN,
                    METER,
                    COMMISSIONED,
                    ON_TIME,
                    COMBINED));
    static final Importer.Part AUCTIONS =
            new Importer.Part("Auctions", "A row for each past auction.", List.of(AUCTION, HELD_ON, EXCHANGE));
    static final Importer.Part AWARDS = new Importer.Part(
            "Awards",
            "A row for each award. It gets a register entry for each of its years.",
            List.of(
                    ID,
                    AUCTION,
                    CAPACITY,
                    FIRST_YEAR,
                    YEARS,
                    MW,
                    PRICE,
                    CURRENCY,
                    LONG_STOP,
                    FINANCE,
                    STATE,
                    DELIVERED,
                    NUMBER,
                    EARLIER));
    static final Importer.Part QUALIFIED = new Importer.Part(
            "Qualified",
            "For plant that is still being built: a row for each of its units and generators, as it qualified. It cannot report delivery without this and the curves.",
            List.of(AUCTION, ID, PART, EXISTING, TOTAL, ON_TIME, LIMIT, ARHL, GROSS_EXISTING, GROSS_TOTAL, TOLERANCE));
    static final Importer.Part CURVES = new Importer.Part(
            "Curves",
            "A row for each factor of an auction's Marginal De-Rating Curves.",
            Stream.concat(Stream.of(AUCTION), CurveFile.OF_FACTOR.stream()).toList());
    static final Importer.Part BANDS = new Importer.Part(
            "Run-hour bands",
            "Only for an auction that de-rated run-hour limits. Give them with its curves.",
            List.of(AUCTION, UP_TO_HOURS, FACTOR));
    static final Importer.Part RATES = new Importer.Part(
            "Rates",
            "An auction's security and termination rates. An award cannot be terminated without them.",
            List.of(AUCTION, FROM, SECURITY, TERMINATION));

    static final List<Importer.Part> SHEETS = List.of(NODES, UNITS, AUCTIONS, AWARDS, QUALIFIED, CURVES, BANDS, RATES);

    private OpeningBook() {}

    static List<Row> rows(FileReading reading, Importer.Part sheet) {
        return reading.sheet(sheet, SHEETS);
    }
}
