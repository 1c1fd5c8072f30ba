package nomen.server.workbench;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import nomen.server.Problem;

/** The workbench, the autocomplete script and the OpenAPI document, all packed in the program. */
public final class PageRoutes {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    private static final Map<String, String> PAGES = Map.of(
            "/",
            "index.html",
            "/docs",
            "docs.html",
            "/example",
            "example.html",
            "/nomen-autocomplete.js",
            "nomen-autocomplete.js",
            "/openapi.json",
            "openapi.json");
    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "html",
            "text/html",
            "js",
            "text/javascript",
            "css",
            "text/css",
            "svg",
            "image/svg+xml",
            "json",
            "application/json");
    private static final Pattern ASSET = Pattern.compile("[a-z-]+\\.(js|css|svg)");

    private PageRoutes() {}

    public static void register(RoutesConfig routes) {
        PAGES.forEach((path, file) -> routes.get(path, context -> send(context, file)));
        routes.get(
                "/assets/{file}",
                context -> send(
                        context,
                        ASSET.matcher(context.pathParam("file")).matches() ? context.pathParam("file") : "missing"));
    }

    private static void send(Context context, String file) throws IOException {
        try (InputStream in = PageRoutes.class.getResourceAsStream("/nomen/web/" + file)) {
            if (in == null) {
                throw new Problem(404, "there is no such file");
            }
            byte[] content = in.readAllBytes();
            // Javalin answers 304 when the browser already has this tag. A proxy that compresses passes on only a weak
            // one.
            context.header("ETag", "W/\"" + Integer.toHexString(Arrays.hashCode(content)) + "\"")
                    .header("Cache-Control", "no-cache")
                    .header("Content-Security-Policy", POLICY)
                    .header("Referrer-Policy", "no-referrer")
                    .contentType(MEDIA_TYPES.get(file.substring(file.lastIndexOf('.') + 1)) + "; charset=utf-8")
                    .result(content);
        }
    }
}
