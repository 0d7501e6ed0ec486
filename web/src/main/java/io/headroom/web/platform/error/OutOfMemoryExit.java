package io.headroom.web.platform.error;

import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.jboss.logging.Logger;

/**
 * Ends the process when a thread dies for lack of memory, so that the launcher starts a sound one. The JVM's own
 * ExitOnOutOfMemoryError would also end it for a run that has caught the error and recorded its failure.
 */
@ApplicationScoped
class OutOfMemoryExit {
    private static final Logger LOG = Logger.getLogger(OutOfMemoryExit.class);
    private static final int STATUS = 3;

    void install(@Observes StartupEvent start) {
        if (LaunchMode.current() == LaunchMode.NORMAL) {
            Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
                try {
                    LOG.errorf(failure, "The thread %s has died", thread.getName());
                } finally {
                    if (failure instanceof OutOfMemoryError) {
                        Runtime.getRuntime().halt(STATUS);
                    }
                }
            });
        }
    }
}
