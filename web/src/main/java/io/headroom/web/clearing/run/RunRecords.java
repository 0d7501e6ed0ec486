package io.headroom.web.clearing.run;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.ClearingResult;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.clearing.run.Runs;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.calculation.AuctionOutput;
import io.headroom.web.platform.calculation.StoredResult;
import io.headroom.web.platform.proof.Seal;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.RandomText;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;

/**
 * Stores each run's input and result in encrypted form, and decrypts them for reading. A run exists only after the gate
 * has closed for good.
 */
@ApplicationScoped
public class RunRecords {
    private final AuctionGate gate;
    private final Runs runs;
    private final Seal seal;
    private final AuditTrail audit;

    RunRecords(AuctionGate gate, Runs runs, Seal seal, AuditTrail audit) {
        this.gate = gate;
        this.runs = runs;
        this.seal = seal;
        this.audit = audit;
    }

    public Run find(Actor actor, Action action, long auctionId, int number) {
        return runs.numbered(gate.before(actor, action, auctionId).id(), number).orElseThrow(NotFoundException::new);
    }

    /**
     * Records in the audit trail that a member of staff is about to see a run's offers. Call this before showing the
     * offers, so that they are not shown if the event cannot be recorded.
     */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public void disclose(Actor actor, Run run, String how) {
        if (run.hasResult()) {
            audit.record(
                    actor,
                    Action.READ_RUN,
                    new Change(
                                    RecordType.AUCTION,
                                    run.auctionId(),
                                    "Read the offers of run " + run.number() + ", " + how)
                            .seenOnlyBy(Audience.STAFF));
        }
    }

    /**
     * Decrypts a run, or answers "not found" if the run has no result. The caller must already have checked who is
     * asking.
     */
    public RunRecord open(Run run) {
        JsonNode result = Json.parse(resultText(run));
        RunInput input = input(run);
        AuctionInput auction = input.engineInput();
        return new RunRecord(run, input, auction, StoredResult.read(auction, result));
    }

    public RunInput input(Run run) {
        return Json.read(inputText(run), RunInput.class);
    }

    public String inputText(Run run) {
        return sealedInput(run).get();
    }

    /** Reads the encrypted input from the database now, and returns a supplier that decrypts it later. */
    Supplier<String> sealedInput(Run run) {
        byte[] sealed = run.sealedInput();
        return () -> seal.open(place("input", run.auctionId(), run.number()), sealed);
    }

    public String resultText(Run run) {
        if (!run.hasResult()) {
            throw new NotFoundException();
        }
        return seal.open(place("result", run.auctionId(), run.number()), run.sealedResult());
    }

    Run start(Actor actor, Auction auction, Instant now, Duration timeLimit, RunInput input) {
        String text = Json.canonical(input);
        int number = input.heading().run();
        Run run = new Run(
                auction.id(),
                auction.finalPack(),
                number,
                now,
                actor.name(),
                timeLimit,
                seal.close(place("input", auction.id(), number), text),
                Digest.of(text));
        runs.persist(run);
        return run;
    }

    void finish(Run run, Instant now, AuctionOutput output) {
        // The digest is published. Without a salt, a small auction's Net Social Welfare could be guessed from the
        // digest.
        String text = Json.canonical(output.json().put("salt", RandomText.next()));
        run.finish(
                now,
                output.result().status() == ClearingResult.Status.OPTIMAL,
                seal.close(place("result", run.auctionId(), run.number()), text),
                Digest.of(text));
    }

    public static String place(String part, long auctionId, int number) {
        return "the " + part + " of run " + number + " of auction " + auctionId;
    }
}
