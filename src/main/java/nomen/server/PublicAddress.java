package nomen.server;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import nomen.Internal;
import nomen.NomenException;
import org.jspecify.annotations.Nullable;

/**
 * The address at which clients reach the server.
 *
 * @param configured null to take it from each request
 */
public record PublicAddress(@Nullable String configured) {
    /** Without its closing slash. Fails unless it is an http or https address. */
    public static String checked(String url) {
        if (!url.matches("https?://[\\w.:\\[\\]-]+(/[\\w.~%/-]*)?")) {
            throw new NomenException("'" + url + "' is not an address such as https://names.example.org/nomen");
        }
        return url.replaceFirst("/+$", "");
    }

    public String of(Context context) {
        return configured != null ? configured : context.url().replaceFirst("(?<=[^/:])/.*", "");
    }

    /** What must go before a path in a redirect. */
    @Internal
    public String prefix() {
        return requireNonNullElse(configured, "");
    }
}
