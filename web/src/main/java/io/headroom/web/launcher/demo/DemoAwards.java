package io.headroom.web.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.web.delivery.award.AwardRef;
import io.headroom.web.delivery.award.GiveNotice;
import io.headroom.web.delivery.award.RecordSecurity;
import io.headroom.web.delivery.award.RuleOnFinance;
import io.headroom.web.delivery.correction.AmendEntry;
import io.headroom.web.delivery.opening.OpeningImport;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.NewAwards;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.delivery.sale.AgreeSale;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Plan;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;

/** Gives the demo an opening position, and something at each later step of an award's life: security, financial completion, a notice, a sale and a correction. */
@ApplicationScoped
class DemoAwards {
    private static final String AUCTION = "Early Auction (fictional)";

    private final DemoCast cast;
    private final OpeningImport opening;
    private final MarketUnits units;
    private final Projects projects;
    private final NewAwards awards;
    private final RecordSecurity security;
    private final RuleOnFinance finance;
    private final GiveNotice notice;
    private final AgreeSale sales;
    private final Register register;
    private final AmendEntry amend;

    DemoAwards(
            DemoCast cast,
            OpeningImport opening,
            MarketUnits units,
            Projects projects,
            NewAwards awards,
            RecordSecurity security,
            RuleOnFinance finance,
            GiveNotice notice,
            AgreeSale sales,
            Register register,
            AmendEntry amend) {
        this.cast = cast;
        this.opening = opening;
        this.units = units;
        this.projects = projects;
        this.awards = awards;
        this.security = security;
        this.finance = finance;
        this.notice = notice;
        this.sales = sales;
        this.register = register;
        this.amend = amend;
    }

    /** The imported awards end before the years of the demo's own auctions. */
    void importPosition(LocalDate today) {
        CapacityYear next = CapacityYear.holding(today).plus(1);
        upload("""
                Unit ID,Name,Company,Kind,Technology Class,Combustion,Variable,Node,Currency
                GU_PAST01,Old Quay Peaker,Birch Storage (fictional),GU,Gas Turbine,Yes,No,R05,EUR
                GU_PAST02,Canal Side Extension,Alder Power (fictional),GU,Gas Turbine,Yes,No,D02,EUR""");
        upload("Auction,Held on\n" + AUCTION + "," + today.minusYears(2));
        upload("Auction,Technology Class,Up to MW,Factor\n" + AUCTION + ",Gas Turbine,,0.9");
        upload("Auction,From,Security rate,Termination rate\n" + AUCTION + ",,10000,10000\n" + AUCTION + ","
                + today.plusDays(45) + ",30000,30000");
        upload(
                "Unit ID,Auction,Capacity,First Capacity Year,Years,De-rated MW,Price,Delivery,Financial completion due\n"
                        + "GU_PAST01," + AUCTION + ",New," + next + ",1,45,46150,Not delivered,\n"
                        + "GU_PAST02," + AUCTION + ",New," + next + ",1,27,46150,Not delivered," + today.plusDays(60));
        upload("Auction,Unit ID,Total MW,Gross total MW\n" + AUCTION + ",GU_PAST01,50,45\n" + AUCTION
                + ",GU_PAST02,30,27");
    }

    void load(LocalDate today) {
        Actor operator = cast.actor(DemoLogin.OPERATOR);
        Instant now = today.atStartOfDay(IrishTime.ZONE).toInstant();
        for (NewAward award : awards.seenBy(operator)) {
            if (award.lacksSecurity(now)) {
                security.lodged(operator, ref(award), award.securityDue(now), "A letter of credit (fictional)");
            }
            if (award.hasMissedFinance(now)) {
                finance.certify(operator, ref(award), "Its contracts, finance and consents were seen (fictional).");
            }
        }
        MarketUnit leaving = units.withCode("GU_PAST01").orElseThrow();
        notice.give(
                cast.ownerOf(leaving),
                ref(projects.find(leaving).orElseThrow().awards().get(0)),
                "The turbine cannot be had in time.");
        MarketUnit sold = units.withCode("GU_PAST02").orElseThrow();
        sales.propose(cast.ownerOf(sold), sold.id(), "Birch Storage (fictional)", "As agreed between us.");
        RegisterEntry entry = register.find("application.auction.id = 1 and terms.years = 1 order by id desc")
                .firstResult();
        amend.run(
                cast.actor(DemoLogin.REGULATOR),
                entry.id(),
                AmendEntry.revision(register.awardOf(entry)),
                new AmendEntry.Amendment(
                        entry.mw(),
                        entry.terms().paymentPrice().subtract(BigDecimal.ONE),
                        true,
                        "An example of a correction: the price is taken to have been mistyped."));
    }

    private AwardRef ref(NewAward award) {
        return AwardRef.of(projects.find(award.unit()).orElseThrow(), award);
    }

    private void upload(String csv) {
        FileReading reading = new FileReading(csv.getBytes(UTF_8), Form.empty());
        Plan plan = opening.open(cast.actor(DemoLogin.OPERATOR)).plan(reading);
        reading.fileFaults().refuseIfAny();
        plan.changes().forEach(step -> requireNonNull(step.work()).run());
    }
}
