package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The demo is killed, started again, refused a second time, and stopped. */
class LauncherJourneyTest extends Journey {
    @Test
    void theDemoKeepsItsDataAndLeavesNothingRunning() throws IOException {
        signIn("operator")
                .click("Nodes")
                .click("Add a node")
                .type("Number", "K1")
                .type("Name", "Kept Across Restarts")
                .click("Save the node")
                .sees("Added")
                .inspect("nodes");
        List<ProcessHandle> orphans = Demo.shared().services();
        Demo.shared().kill();

        Demo restarted = Demo.shared();
        assertThat(orphans).hasSizeGreaterThanOrEqualTo(3).noneMatch(ProcessHandle::isAlive);
        assertThat(restarted.printed())
                .contains(restarted.address(), "participant", "operator", "regulator", "monitor", "administrator");
        signIn("operator").click("Nodes").sees("Kept Across Restarts");

        Demo sameData = new Demo(Demo.freePort(), Demo.data());
        assertThat(sameData.exitStatus()).isEqualTo(1);
        assertThat(sameData.printed()).contains("already running");
        Demo samePort = new Demo(restarted.port, Demo.data().resolveSibling("other data"));
        assertThat(samePort.exitStatus()).isEqualTo(1);
        assertThat(samePort.printed()).contains("Port " + restarted.port + " is in use", "--port");

        List<ProcessHandle> services = restarted.services();
        restarted.stop();
        assertThat(restarted.printed()).endsWith("Stopped\n");
        // An ended process is listed until its parent, here the system, collects it.
        assertThat(services)
                .hasSizeGreaterThanOrEqualTo(3)
                .allSatisfy(service -> assertThat(service.onExit()).succeedsWithin(Duration.ofSeconds(30)));
    }
}
