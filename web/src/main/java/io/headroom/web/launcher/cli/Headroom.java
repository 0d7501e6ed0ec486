package io.headroom.web.launcher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of the {@code headroom} command line, which parses the arguments and runs the chosen subcommand. */
@Command(
        name = "headroom",
        description = "Runs the capacity market of the Single Electricity Market by its Capacity Market Code.",
        subcommands = {
            CalcCommand.class,
            DemoCommand.class,
            DevCommand.class,
            ServeCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            RotateKeyCommand.class,
            VerifyCommand.class,
            StatusCommand.class
        })
public final class Headroom {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    public static void main(String[] arguments) {
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments));
    }

    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Headroom());
        line.getCommandSpec()
                .version("Headroom "
                        + requireNonNullElse(Headroom.class.getPackage().getImplementationVersion(), "(not packaged)")
                        + ", on Java " + Runtime.version());

        int status = line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err)
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }
}
