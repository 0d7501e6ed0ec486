package io.headroom.web.clearing.run;

import io.headroom.core.auction.Supervisor;
import io.headroom.persistence.clearing.run.Runs;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import javax.sql.DataSource;
import org.jboss.logging.Logger;

/**
 * Looks for unfinished runs every second, and clears each run that no other worker has claimed. The claim is an
 * advisory lock on the run's id, which PostgreSQL releases if the worker dies.
 */
@ApplicationScoped
class RunWorker {
    private static final Logger LOG = Logger.getLogger(RunWorker.class);
    private static final long BETWEEN_REPORTS = Duration.ofSeconds(1).toNanos();

    private volatile boolean stopping;

    private final Runs runs;
    private final ClearRun clearRun;
    private final DataSource database;
    private final ExecutorService threads;

    RunWorker(Runs runs, ClearRun clearRun, DataSource database, ExecutorService threads) {
        this.runs = runs;
        this.clearRun = clearRun;
        this.database = database;
        this.threads = threads;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void look() {
        QuarkusTransaction.requiringNew().call(runs::unfinished).forEach(id -> threads.execute(() -> work(id)));
    }

    void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
    }

    private void work(long runId) {
        try (Connection holder = database.getConnection()) {
            if (ask(holder, "select pg_try_advisory_lock(?)", runId)) {
                try {
                    clearRun.clear(runId, new Reporter(runId));
                } finally {
                    ask(holder, "select pg_advisory_unlock(?)", runId);
                }
            }
        } catch (SQLException | RuntimeException failure) {
            LOG.warnf(failure, "Run R%d was interrupted, and will be taken up again", runId);
        }
    }

    private static boolean ask(Connection connection, String sql, long runId) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.setLong(1, runId);
            try (ResultSet answer = statement.executeQuery()) {
                return answer.next() && answer.getBoolean(1);
            }
        }
    }

    private final class Reporter implements Supervisor {
        private final long runId;
        private long last = System.nanoTime();

        Reporter(long runId) {
            this.runId = runId;
        }

        @Override
        public Order report(Progress progress) {
            if (System.nanoTime() - last >= BETWEEN_REPORTS) {
                last = System.nanoTime();
                try {
                    if (!clearRun.progressed(runId, progress)) {
                        return Order.CANCEL;
                    }
                } catch (RuntimeException unsaved) {
                    // The search does not need the database, so a failure to save progress must not stop it.
                    LOG.warnf("The progress of run R%d was not saved: %s", runId, unsaved);
                }
            }
            return stopping ? Order.CANCEL : Order.CONTINUE;
        }
    }
}
