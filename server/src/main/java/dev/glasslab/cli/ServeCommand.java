package dev.glasslab.cli;

import dev.glasslab.bench.Benches;
import dev.glasslab.classroom.Classroom;
import dev.glasslab.classroom.Premises;
import dev.glasslab.http.Site;
import dev.glasslab.http.WebServer;
import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Words;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.store.Database;
import dev.glasslab.toolchain.Toolchain;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Start the lab, and print its address.", sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "PORT", description = "Default: 8080. With 0, any free port.")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The address to listen on. Default: 127.0.0.1, this machine only.")
    String host = "127.0.0.1";

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "Where people find the lab, if a proxy is in front of it, such as https://lab.example.")
    @Nullable
    String publicUrl;

    @Option(
            names = "--lessons",
            paramLabel = "DIR",
            description = "Serve this lesson or folder of lessons too, and pick up edits.")
    @Nullable
    Path lessons;

    @Option(
            names = "--metrics-port",
            paramLabel = "PORT",
            description = "Serve /metrics for Prometheus there, on loopback only.")
    @Nullable
    Integer metricsPort;

    @Mixin
    DataOptions data;

    @Mixin
    SandboxOption sandbox;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws Exception {
        checkPort("--port", port);
        if (metricsPort != null) {
            checkPort("--metrics-port", metricsPort);
        }
        InetAddress address = address();
        if (sandbox.off && (publicUrl != null || !address.isLoopbackAddress())) {
            throw new BadInputException("--no-sandbox lets anyone who can reach the lab read your files, so it works on"
                    + " loopback only. Leave out --host and --public-url, or make the sandbox work (docs/sandbox.md).");
        }
        Site site = Site.of(host, port, publicUrl);
        JitDirectives.apply();
        Lessons offered = lessons == null ? Lessons.builtIn() : Lessons.builtInAnd(lessons, this::warn);
        try (StopSignal stop = new StopSignal();
                AutoCloseable unused = data.location().occupy();
                Database database = data.open();
                Toolchain toolchain = sandbox.open();
                Benches benches = new Benches();
                Classroom classroom =
                        Classroom.open(new Premises(database, Clock.systemUTC(), toolchain, offered, benches));
                WebServer server = WebServer.start(site, classroom)) {
            if (sandbox.off) {
                warn("warning: there is no sandbox. Compile only your own code.");
            }
            toolchain.prepareForAClass();
            greet(site, address, server, classroom);
            stop.await();
        }
        return 0;
    }

    private void greet(Site site, InetAddress address, WebServer server, Classroom classroom) {
        String name = address.isAnyLocalAddress() ? "localhost" : host.matches("[^\\[]*:.*") ? "[" + host + "]" : host;
        String own = "http://" + name + ":" + server.port();
        List<String> lines = new ArrayList<>();
        lines.add("Glasslab is at " + own + "/"
                + (address.isAnyLocalAddress() ? " and on every other address of this machine." : ""));
        if (metricsPort != null) {
            lines.add("Metrics are at http://127.0.0.1:" + server.serveMetrics(metricsPort) + "/metrics");
        }
        classroom
                .people()
                .invitations()
                .forFirstInstructor()
                .ifPresent(path -> lines.add("To teach, create the first instructor with this one-time link: "
                        + Objects.toString(site.publicUrl(), own) + path));
        lines.add("Classes and work are kept in " + data.location());
        lines.forEach(spec.commandLine().getOut()::println);
    }

    private void warn(String text) {
        spec.commandLine().getErr().println("glasslab: " + Report.printable(text));
    }

    private static void checkPort(String option, int port) {
        if (port < 0 || port > 65535) {
            throw new BadInputException(option + " must be from 0 to 65535.");
        }
    }

    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new BadInputException("--host: " + Words.quoted(host) + " is no address or known name.");
        }
    }
}
