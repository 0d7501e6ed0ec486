package io.headroom.web.testing;

import static io.headroom.web.testing.SmallMarket.in;

import io.headroom.core.auction.Supervisor;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.AwardKey;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.clearing.results.ReleaseResults;
import io.headroom.web.clearing.results.RuleOnResults;
import io.headroom.web.clearing.run.ClearRun;
import io.headroom.web.clearing.run.StartRun;
import io.headroom.web.delivery.award.AwardRef;
import io.headroom.web.delivery.award.SettleAward;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.NewAwards;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.delivery.project.RuleOnReport;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.publication.pack.PackCompiler;
import io.headroom.web.publication.pack.PublishPack;
import io.headroom.web.publication.quantities.QuantitiesLoader;
import io.headroom.web.publication.quantities.RuleOnQuantities;
import io.headroom.web.publication.quantities.SubmitQuantities;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.decision.ApproveDecisions;
import io.headroom.web.qualification.decision.DecideApplication;
import io.headroom.web.qualification.decision.DecisionBatch;
import io.headroom.web.qualification.decision.OverFindings;
import io.headroom.web.qualification.decision.ReleaseDecisions;
import io.headroom.web.qualification.decision.Verdict;
import io.headroom.web.registration.plant.RuleOnRegistration;
import io.headroom.web.setup.parameters.ConfirmDemandCurve;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.NotFoundException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An operator and a regulator of the {@link SmallMarket} who accept, approve and certify whatever they are allowed to. */
@ApplicationScoped
public class WillingStaff {
    /** One action, which the application may refuse. */
    public record Move(String name, Runnable work) {
        /** Takes the action in a transaction of its own, and returns whether it was allowed. */
        public boolean attempt() {
            try {
                QuarkusTransaction.requiringNew().run(work);
                return true;
            } catch (Refusal | NotFoundException refused) {
                return false;
            }
        }
    }

    private static final String REASON = "It looks all right";

    @Inject
    SmallMarket market;

    @Inject
    FrozenClock clock;

    @Inject
    Auctions auctions;

    @Inject
    Applications applications;

    @Inject
    Units units;

    @Inject
    Assessor assessor;

    @Inject
    PackCompiler compiler;

    @Inject
    PublishPack publish;

    @Inject
    DecideApplication decide;

    @Inject
    ReleaseDecisions release;

    @Inject
    ApproveDecisions approve;

    @Inject
    QuantitiesLoader quantities;

    @Inject
    SubmitQuantities submitQuantities;

    @Inject
    RuleOnQuantities ruleOnQuantities;

    @Inject
    ConfirmDemandCurve demandCurve;

    @Inject
    StartRun startRun;

    @Inject
    ClearRun clearRun;

    @Inject
    ReleaseResults releaseResults;

    @Inject
    RuleOnResults ruleOnResults;

    @Inject
    RuleOnRegistration registrations;

    @Inject
    Projects projects;

    @Inject
    NewAwards awards;

    @Inject
    RuleOnReport ruleOnReport;

    @Inject
    SettleAward settle;

    /** Lists, in order, the moves that bring an auction's packs and decisions up to date. Those that are not needed are refused. */
    public List<Move> prepare(long id) {
        List<Move> moves = new ArrayList<>(List.of(pack(id, PackKind.INITIAL)));
        in(() -> applications.live(auction(id)).stream().map(Application::id).toList())
                .forEach(application -> moves.add(accept(application)));
        // Accepting may have moved awards.
        moves.add(pack(id, PackKind.INITIAL));
        moves.add(new Move(
                "release decisions", () -> release.run(operator(), id, batch(id).revision())));
        moves.add(new Move(
                "approve decisions",
                () -> approve.run(regulator(), id, batch(id).approvalRevision(clock.now()))));
        moves.add(new Move(
                "submit quantities",
                () -> submitQuantities.run(
                        operator(), id, quantities.of(auction(id)).revision())));
        moves.add(new Move(
                "approve quantities",
                () -> ruleOnQuantities.approve(
                        regulator(), id, quantities.of(auction(id)).revision())));
        moves.add(new Move(
                "confirm the Demand Curve",
                () -> demandCurve.run(
                        regulator(), id, demandCurve.awarded(auction(id)).now().toString(), REASON)));
        moves.add(pack(id, PackKind.FINAL));
        return moves;
    }

    public Move accept(long applicationId) {
        return new Move("accept " + applicationId, () -> {
            Application application = applications.findById(applicationId);
            if (!application.status().awaitsDecision()
                    && assessor.reissueEffectForStaff(application).isEmpty()) {
                throw new Refusal("", "Nothing needs deciding");
            }
            decide.run(
                    operator(),
                    applicationId,
                    DecideApplication.revision(application),
                    Verdict.accept("").over(OverFindings.any(REASON)));
        });
    }

    public Move run(long id) {
        return new Move("run", () -> {
            Run run = startRun.run(operator(), id, StartRun.revision(auction(id)), Duration.ofMinutes(1));
            clearRun.clear(run.id(), Supervisor.NONE);
            releaseResults.run(operator(), id, run.number());
        });
    }

    public Move approveResults(long id) {
        return new Move("approve results", () -> ruleOnResults.approve(regulator(), id, lastRun(id), Map.of()));
    }

    public Move sendBack(long id) {
        return new Move(
                "send results back",
                () -> ruleOnResults.sendBack(
                        regulator(), id, lastRun(id), "They were overtaken", "Other awards had changed."));
    }

    public Move approveChange(String code) {
        return new Move("approve the change to " + code, () -> {
            Unit unit = units.withCode(code).orElseThrow();
            registrations.approve(operator(), unit.id(), RuleOnRegistration.revision(unit), REASON);
        });
    }

    public Move certify(String code) {
        return new Move("certify " + code, () -> {
            long id = market.marketUnit(code).id();
            ruleOnReport.certify(operator(), id, revision(id), CodeVersion.latest(), REASON);
        });
    }

    /** Lists a move for each award whose Long Stop Date is due, which first certifies any waiting report. */
    public List<Move> longStops() {
        return in(() -> awards.seenBy(operator()).stream()
                .filter(award -> award.isDue(clock.now()))
                .flatMap(award -> {
                    long id = award.unit().id();
                    return Stream.of(certify(award.unit().code()), settle(id, award.key()));
                })
                .toList());
    }

    /** Has two operators settle an award, on whatever ground there is. */
    public Move settle(long marketUnitId, AwardKey key) {
        return new Move("settle " + key, () -> {
            if (!settle.run(operator(), ref(marketUnitId, key), REASON)) {
                settle.run(market.actor(DemoLogin.OPERATOR2), ref(marketUnitId, key), REASON);
            }
        });
    }

    public AwardRef ref(long marketUnitId, AwardKey key) {
        return new AwardRef(marketUnitId, key, revision(marketUnitId));
    }

    public List<NewAward> awards() {
        return in(() -> awards.seenBy(operator()));
    }

    private Move pack(long id, PackKind kind) {
        return new Move(
                "publish the " + kind + " pack",
                () -> publish.run(
                        operator(),
                        id,
                        kind,
                        compiler.preview(auction(id), kind).revision(),
                        "It has changed",
                        false));
    }

    private String revision(long marketUnitId) {
        return projects.read(operator(), Action.READ_DELIVERY, marketUnitId).revision();
    }

    private int lastRun(long id) {
        return auction(id).run() == null ? 0 : auction(id).run().number();
    }

    private DecisionBatch batch(long id) {
        return DecisionBatch.of(applications.live(auction(id)), assessor);
    }

    private Auction auction(long id) {
        return auctions.findById(id);
    }

    private Actor operator() {
        return market.actor(DemoLogin.OPERATOR);
    }

    private Actor regulator() {
        return market.actor(DemoLogin.REGULATOR);
    }
}
