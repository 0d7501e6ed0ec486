package io.headroom.core.auction;

import java.util.function.Supplier;

/** Counts a run's steps, reports progress to its {@link Supervisor}, and ends the run when the supervisor says so. */
final class Watch {
    /** Roughly how many pairs the search looks at between two reports. */
    private static final long WORK_BETWEEN_REPORTS = 50_000;

    static final class Stop extends RuntimeException {
        final ClearingResult.Status status;

        Stop(ClearingResult.Status status) {
            super(null, null, false, false);
            this.status = status;
        }
    }

    private final Supervisor supervisor;
    private final Supplier<Gap> gap;
    private long steps;
    private long work = WORK_BETWEEN_REPORTS;

    Watch(Supervisor supervisor, Supplier<Gap> gap) {
        this.supervisor = supervisor;
        this.gap = gap;
    }

    long steps() {
        return steps;
    }

    void step(int pairs) {
        work += 100 + pairs;
        if (work >= WORK_BETWEEN_REPORTS) {
            report();
        }
        steps++;
    }

    void report() {
        work = 0;
        switch (supervisor.report(new Supervisor.Progress(steps, gap.get()))) {
            case CANCEL -> throw new Stop(ClearingResult.Status.CANCELLED);
            case TIME_IS_UP -> throw new Stop(ClearingResult.Status.TIME_LIMIT);
            case CONTINUE -> {}
        }
    }
}
