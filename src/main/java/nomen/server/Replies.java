package nomen.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.net.URLEncoder;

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

    /** A record's page in the workbench. */
    static String page(String base, String id) {
        return base + "/?id=" + URLEncoder.encode(id, UTF_8);
    }

    /** The path of a record, with its id encoded as one segment. */
    public static String path(String id) {
        return "/api/v1/authorities/" + URLEncoder.encode(id, UTF_8).replace("%3A", ":");
    }
}
