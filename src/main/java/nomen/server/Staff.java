package nomen.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import nomen.Internal;
import org.jspecify.annotations.Nullable;

/** Tells staff by their bearer token. With no token set, nobody is staff. */
public final class Staff {
    private static final String SCHEME = "Bearer ";

    private final byte @Nullable [] digest;

    public Staff(@Nullable String token) {
        digest = token == null || token.isBlank() ? null : digest(token.strip());
    }

    /** A reply to staff is never cached. Digests are compared, so that the time taken tells nothing of the token. */
    @Internal
    public boolean sent(Context context) {
        String header = context.header("Authorization");
        boolean sent = digest != null
                && header != null
                && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                && MessageDigest.isEqual(
                        digest, digest(header.substring(SCHEME.length()).strip()));
        if (sent) {
            context.header("Cache-Control", "private, no-store");
        }
        return sent;
    }

    @Internal
    public void require(Context context) {
        if (!sent(context)) {
            context.header("WWW-Authenticate", "Bearer");
            throw new Problem(
                    401,
                    digest == null
                            ? "this server has no staff: NOMEN_STAFF_TOKEN was not set when it started"
                            : "this needs the staff token, as 'Authorization: Bearer TOKEN'");
        }
    }

    private static byte[] digest(String token) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
