package io.headroom.web.overview.simulation;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.AwardKey;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.web.delivery.award.GiveNotice;
import io.headroom.web.delivery.correction.AmendEntry;
import io.headroom.web.delivery.correction.SetAsideDecision;
import io.headroom.web.delivery.correction.SetAsideDelivery;
import io.headroom.web.delivery.sale.AgreeSale;
import io.headroom.web.delivery.sale.RuleOnSale;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.qualification.decision.DecideApplication;
import io.headroom.web.testing.SmallMarket;
import io.headroom.web.testing.WillingStaff;
import io.headroom.web.testing.WillingStaff.Move;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.SplittableRandom;

/** What holders and staff try once there are awards: ending them early, selling their units, and correcting the record. */
@ApplicationScoped
class AwardMoves {
    private static final String REASON = "It seemed right";

    @Inject
    SmallMarket market;

    @Inject
    WillingStaff staff;

    @Inject
    GiveNotice notice;

    @Inject
    AgreeSale agree;

    @Inject
    RuleOnSale ruleOnSale;

    @Inject
    SetAsideDelivery setAside;

    @Inject
    SetAsideDecision setAsideDecision;

    @Inject
    AmendEntry amend;

    @Inject
    Register register;

    @Inject
    Applications applications;

    /** Imports a unit that is still building the 44 MW that it won before the simulation began. */
    void importPosition() {
        market.importSheet(
                "Unit ID,Company,Kind,Technology Class,Combustion,Variable,Node,Currency\nCARELESS_OLD,PARTICIPANT Power,GU,Gas Turbine,Yes,No,D2,EUR");
        market.importSheet("Auction,Held on\nOld,2027-03-01");
        market.importSheet(
                "Auction,Technology Class,Up to MW,Factor\nOld,Gas Turbine,50,0.9\nOld,Gas Turbine,100,0.88\nOld,Gas Turbine,,0.86");
        market.importSheet("Auction,From,Security rate,Termination rate\nOld,,20000,20000");
        market.importSheet(
                "Unit ID,Auction,Capacity,First Capacity Year,Years,De-rated MW,Price,Delivery\nCARELESS_OLD,Old,New,2030/31,3,44,50000,Not delivered");
        market.importSheet("Auction,Unit ID,Total MW,Gross total MW\nOld,CARELESS_OLD,50,45");
    }

    Move any(Ledger ledger, SplittableRandom random) {
        List<Ledger.Entry> entries = ledger.entries();
        List<Ledger.Entry> settled = entries.stream()
                .filter(entry -> entry.holds() < entry.awarded())
                .toList();
        int choice = random.nextInt(7);
        List<Ledger.Entry> among = choice == 2 && !settled.isEmpty() ? settled : entries;
        Ledger.Entry entry = among.get(random.nextInt(among.size()));
        String code = entry.unit();
        long unit = market.marketUnit(code).id();
        AwardKey key = new AwardKey(entry.source(), entry.pair());
        Megawatts amended = new Megawatts(entry.awarded() * (random.nextBoolean() ? 1 : 4) / 2 + 1);
        Actor regulator = market.actor(DemoLogin.REGULATOR);
        return switch (choice) {
            case 0 ->
                new Move("give notice on " + entry, () -> {
                    notice.give(market.ownerOf(code), staff.ref(unit, key), REASON);
                    staff.settle(unit, key).work().run();
                });
            case 1 ->
                new Move(
                        "end " + entry + " if it is late",
                        () -> staff.settle(unit, key).work().run());
            case 2 ->
                new Move(
                        "set aside the settlement of " + entry,
                        () -> setAside.settlement(regulator, staff.ref(unit, key), REASON));
            case 3 ->
                new Move(
                        "set aside the certificate of " + code,
                        () -> setAside.certificate(
                                regulator, unit, staff.ref(unit, key).revision(), REASON));
            case 4 ->
                new Move(
                        "amend " + entry + " to " + amended,
                        () -> amend.run(
                                regulator,
                                entry.id(),
                                AmendEntry.revision(register.awardOf(register.findById(entry.id()))),
                                new AmendEntry.Amendment(amended, entry.price(), true, REASON)));
            default -> sell(code, unit);
        };
    }

    Move setAside(long application) {
        return new Move(
                "set aside the decision on " + application,
                () -> setAsideDecision.run(
                        market.actor(DemoLogin.REGULATOR),
                        application,
                        DecideApplication.revision(applications.findById(application)),
                        REASON));
    }

    private Move sell(String code, long unit) {
        return new Move("sell " + code, () -> {
            Actor seller = market.ownerOf(code);
            DemoLogin buyer =
                    seller.equals(market.actor(DemoLogin.PARTICIPANT)) ? DemoLogin.PARTICIPANT2 : DemoLogin.PARTICIPANT;
            long sale = agree.propose(seller, unit, buyer + " Power", "");
            agree.accept(market.actor(buyer), sale, null);
            ruleOnSale.approve(market.actor(DemoLogin.OPERATOR), sale, "");
        });
    }
}
