package io.headroom.web.clearing.run;

import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.Clearing;
import io.headroom.core.auction.ClearingResult;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.clearing.run.RunStatus;
import io.headroom.persistence.clearing.run.Runs;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.calculation.AuctionOutput;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.MarketClock;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/**
 * Runs the clearing engine on a run that has been started, and records the result or the failure. The engine is
 * deterministic, so an interrupted run is simply repeated from the beginning.
 */
@ApplicationScoped
public class ClearRun {
    private static final Logger LOG = Logger.getLogger(ClearRun.class);

    private static final int MOST_ATTEMPTS = 3;
    private static final String BROKE = "A technical fault ended the run before it had an outcome.";

    private record Job(Supplier<String> input, Duration timeLimit) {}

    private final Runs runs;
    private final RunRecords records;
    private final MarketClock clock;
    private final AuditTrail audit;

    ClearRun(Runs runs, RunRecords records, MarketClock clock, AuditTrail audit) {
        this.runs = runs;
        this.records = records;
        this.clock = clock;
        this.audit = audit;
    }

    /**
     * Clears the run, without holding a transaction while the engine searches. If the supervisor cancels the search,
     * the run stays unfinished for the next worker.
     */
    public void clear(long runId, Supervisor supervisor) {
        QuarkusTransaction.joiningExisting()
                .call(() -> unfinished(runId).flatMap(this::begin))
                .map(job -> clear(runId, job, supervisor))
                .ifPresent(ending -> QuarkusTransaction.joiningExisting()
                        .run(() -> unfinished(runId)
                                .ifPresent(run -> ending.ifPresentOrElse(update -> end(run, update), run::putAside))));
    }

    /** A run that brings its worker down would otherwise be taken up again for ever. */
    private Optional<Job> begin(Run run) {
        if (run.attempt() < MOST_ATTEMPTS) {
            return Optional.of(new Job(records.sealedInput(run), run.timeLimit()));
        }

        end(
                run,
                crashed -> crashed.fail(
                        clock.now(),
                        "The run was interrupted " + MOST_ATTEMPTS
                                + " times, so Headroom has given it up. Give your administrator the reference R"
                                + run.id(),
                        BROKE));
        return Optional.empty();
    }

    /** Saves the search's progress. Returns false if the run has been stopped. */
    boolean progressed(long runId, Supervisor.Progress progress) {
        return QuarkusTransaction.joiningExisting().call(() -> {
            Optional<Run> run = unfinished(runId);
            run.ifPresent(running -> running.progressed(progress));
            return run.isPresent();
        });
    }

    /** Runs the engine and returns the update that will finish or fail the run. Returns nothing if it was cancelled. */
    private Optional<Consumer<Run>> clear(long runId, Job job, Supervisor supervisor) {
        try {
            AuctionInput input = Json.read(job.input().get(), RunInput.class).engineInput();
            ClearingResult result = Clearing.run(input, supervisor.limitedTo(job.timeLimit(), System::nanoTime));
            return result.status() == ClearingResult.Status.CANCELLED
                    ? Optional.empty()
                    : Optional.of(run -> records.finish(run, clock.now(), new AuctionOutput(input.version(), result)));
        } catch (Refusal refusal) {
            return Optional.of(run -> run.fail(
                    clock.now(),
                    refusal.faults().stream().map(Fault::withClause).collect(Collectors.joining(". ")),
                    "The rules allowed no outcome with the inputs that the run was given."));
        } catch (RuntimeException | OutOfMemoryError failure) {
            LOG.errorf(failure, "Run failed, reference R%d", runId);
            return Optional.of(run ->
                    run.fail(clock.now(), "The run failed. Give your administrator the reference R" + runId, BROKE));
        }
    }

    private void end(Run run, Consumer<Run> ending) {
        ending.accept(run);
        audit.record(
                Actor.HEADROOM,
                Action.START_RUN,
                new Change(
                                RecordType.AUCTION,
                                run.auctionId(),
                                "Finished run " + run.number() + ": "
                                        + run.status().label().toLowerCase(Locale.ROOT)
                                        + (run.hasResult() ? ". Its result has SHA-256 " + run.resultDigest() : ""))
                        .because(run.failure())
                        .seenOnlyBy(Audience.STAFF),
                Notification.toRole(
                                Role.OPERATOR, "Run " + run.number() + " has ended with no outcome", RunLinks.path(run))
                        .onlyIf(!run.hasResult()));
    }

    private Optional<Run> unfinished(long runId) {
        return Optional.of(runs.lock(runs.findById(runId))).filter(run -> run.status() == RunStatus.RUNNING);
    }
}
