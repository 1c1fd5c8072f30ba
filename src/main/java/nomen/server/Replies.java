package nomen.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import nomen.Internal;
import nomen.upkeep.Sheet;

/** The ways in which routes answer. */
public final class Replies {
    public static final String XML = "application/xml; charset=utf-8";

    private Replies() {}

    public static void json(Context context, Object value) {
        context.contentType("application/json; charset=utf-8").result(Json.bytes(value));
    }

    public static void text(Context context, String mediaType, String text) {
        context.contentType(mediaType).result(text.getBytes(UTF_8));
    }

    /** A download. It is written to a temporary file first, so that a failure cannot pass for a shorter list. */
    @Internal
    public static void csv(Context context, String name, char separator, Consumer<Sheet> rows) throws IOException {
        Path file = Files.createTempFile("nomen-download", ".csv");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                rows.accept(new Sheet(out, separator));
            }
            context.contentType("text/csv; charset=utf-8")
                    .header("Content-Disposition", "attachment; filename=\"" + name + "\"");
            context.res().setContentLengthLong(Files.size(file));
            Files.copy(file, context.res().getOutputStream());
        } finally {
            Files.delete(file);
        }
    }

    /** A record's page in the workbench. */
    @Internal
    public static String page(String base, String id) {
        return base + "/?id=" + URLEncoder.encode(id, UTF_8);
    }

    /** The path of a record, with its id encoded as one segment. */
    public static String path(String id) {
        return "/api/v1/authorities/" + URLEncoder.encode(id, UTF_8).replace("%3A", ":");
    }
}
