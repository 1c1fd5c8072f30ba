import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import java.nio.charset.StandardCharsets;

/** Javalin returning a constant on 127.0.0.1: the most that a server built on it could answer. Argument: the port. */
public final class Ceiling {
    private static final byte[] REPLY = "{\"query\":\"\",\"hits\":[]}".getBytes(StandardCharsets.UTF_8);

    public static void main(String[] args) {
        Javalin.create(config -> {
                    config.startup.showJavalinBanner = false;
                    config.startup.showOldJavalinVersionWarning = false;
                    config.http.compressionStrategy = CompressionStrategy.NONE;
                    config.routes.get("/", context -> context.contentType("application/json").result(REPLY));
                })
                .start("127.0.0.1", Integer.parseInt(args[0]));
    }
}
