package nomen.cli.option;

import java.util.function.Consumer;
import nomen.authority.Rules;
import nomen.cli.output.Progress;
import nomen.cli.output.Terminal;
import nomen.index.NameIndex;
import nomen.server.PublicAddress;
import nomen.server.Server;
import nomen.server.ServerOptions;
import nomen.server.Staff;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where to serve, and the serving itself. */
public final class ListenOptions {
    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The address to listen on. Default: 127.0.0.1, this machine only.")
    private String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "PORT", description = "Default: 8080. With 0, any free port.")
    private int port = 8080;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            converter = Converters.Address.class,
            description = "The public address, behind a proxy. Default: the one that each request used.")
    private @Nullable String baseUrl;

    /** Serves until the process is told to stop, then runs {@code cleanUp}. */
    public void serve(NameIndex index, Rules rules, Consumer<String> started, Runnable cleanUp)
            throws InterruptedException {
        Server server;
        try (Progress progress = new Progress()) {
            progress.begin("Starting");
            server = Server.start(
                    index,
                    rules,
                    new ServerOptions(
                            host, port, new Staff(System.getenv("NOMEN_STAFF_TOKEN")), new PublicAddress(baseUrl)));
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.close();
            index.close();
            cleanUp.run();
        }));
        Terminal.OUT.println("Nomen is serving at " + server.url());
        started.accept(server.url());
        Terminal.OUT.flush();
        Thread.currentThread().join();
    }
}
