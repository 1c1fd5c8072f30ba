package nomen.ingest.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import nomen.NomenException;
import org.jspecify.annotations.Nullable;

/** Sends OAI-PMH requests, waiting and trying again as the protocol asks, and saves each reply to a file. */
public final class OaiClient {
    private static final int MAX_FAILURES = 5;

    /** It doubles with each failure. */
    private static final Duration FIRST_WAIT = Duration.ofMillis(Long.getLong("nomen.harvestWaitMillis", 2000));

    private static final int MAX_WAITS = 20;
    private static final int MAX_REDIRECTS = 5;
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);

    private final String url;
    private final Duration timeout;
    private final Consumer<String> messages;

    /** The repository asked to be called again later. */
    private static final class Busy extends IOException {
        private static final long serialVersionUID = 1L;

        private final Duration wait;

        Busy(int status, Duration wait) {
            super("it is busy (HTTP " + status + ")");
            this.wait = wait;
        }
    }

    public OaiClient(String url, Duration timeout, Consumer<String> messages) {
        this.url = url;
        this.timeout = timeout;
        this.messages = messages;
    }

    /** Empty if the repository does not answer at once: a harvest can do without. */
    public OaiReply identify(Path file) {
        try {
            return fetch(url + (url.contains("?") ? "&" : "?") + "verb=Identify", file, 0);
        } catch (IOException | NomenException e) {
            return new OaiReply("", "");
        }
    }

    public OaiReply request(Map<String, String> arguments, Path file) {
        String query = arguments.entrySet().stream()
                .map(e -> e.getKey() + "="
                        + URLEncoder.encode(e.getValue(), UTF_8).replace("+", "%20"))
                .collect(Collectors.joining("&"));
        int failures = 0;
        int waits = 0;
        while (true) {
            try {
                return fetch(url + (url.contains("?") ? "&" : "?") + query, file, 0);
            } catch (Busy busy) {
                if (++waits > MAX_WAITS || busy.wait.compareTo(LONGEST_WAIT) > 0) {
                    throw NomenException.cannot("harvest " + url, busy);
                }
                pause(busy.wait, "the repository is busy");
            } catch (IOException e) {
                IOException cause = e instanceof SocketTimeoutException
                        ? new IOException("it timed out after " + timeout.toSeconds() + " s", e)
                        : e instanceof java.net.UnknownHostException ? new IOException("no such host", e) : e;
                if (++failures == MAX_FAILURES) {
                    throw NomenException.cannot("harvest " + url, cause);
                }
                pause(FIRST_WAIT.multipliedBy(1L << (failures - 1)), String.valueOf(cause.getMessage()));
            }
        }
    }

    private OaiReply fetch(String address, Path file, int redirects) throws IOException {
        HttpURLConnection connection = open(address);
        try {
            int status = connection.getResponseCode();
            String location = connection.getHeaderField("Location");
            String retryAfter = connection.getHeaderField("Retry-After");
            if (status / 100 == 3 && location != null && redirects < MAX_REDIRECTS) {
                return fetch(connection.getURL().toURI().resolve(location).toString(), file, redirects + 1);
            }
            if ((status == 503 || status == 429) && retryAfter != null) {
                throw new Busy(status, waitFor(retryAfter.strip()));
            }
            OaiReply refusal = status == 200 ? null : refusal(connection, file);
            if (refusal != null) {
                return refusal;
            }
            if (status >= 500 || status == 429) {
                throw new IOException("it answered HTTP " + status);
            }
            if (status != 200) {
                throw new NomenException("cannot harvest " + url + ": it answered HTTP " + status);
            }
            return save(connection.getInputStream(), connection, file);
        } catch (java.net.URISyntaxException | IllegalArgumentException e) {
            throw new NomenException("cannot harvest " + url + ": it redirects to a malformed address", e);
        } finally {
            connection.disconnect();
        }
    }

    private OaiReply save(InputStream body, HttpURLConnection connection, Path file) throws IOException {
        return OaiReply.save(
                "gzip".equals(connection.getContentEncoding()) ? new GZIPInputStream(body) : body,
                file,
                timeout.multipliedBy(10));
    }

    /** Some repositories send the protocol's errors with an HTTP error status. Null if this is no such reply. */
    private @Nullable OaiReply refusal(HttpURLConnection connection, Path file) {
        try {
            InputStream body = connection.getErrorStream();
            OaiReply reply = body == null ? null : save(body, connection, file);
            return reply == null || reply.error().isEmpty() ? null : reply;
        } catch (IOException | NomenException e) {
            return null;
        }
    }

    private HttpURLConnection open(String address) throws IOException {
        if (!address.matches("(?i)https?://[^\\s/]+\\S*")) {
            throw new NomenException("'" + url + "' is not, or redirects to what is not, an http or https address");
        }
        HttpURLConnection connection = (HttpURLConnection)
                URI.create(address.replace("|", "%7C")).toURL().openConnection();
        connection.setConnectTimeout((int) timeout.toMillis());
        connection.setReadTimeout((int) timeout.toMillis());
        // Java does not follow a redirect from http to https by itself.
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("User-Agent", "Nomen");
        connection.setRequestProperty("Accept", "text/xml, application/xml, */*");
        connection.setRequestProperty("Accept-Encoding", "gzip, identity");
        return connection;
    }

    /** Retry-After is a number of seconds, or a date. */
    private static Duration waitFor(String retryAfter) {
        try {
            return retryAfter.matches("\\d{1,9}")
                    ? Duration.ofSeconds(Long.parseLong(retryAfter))
                    : Duration.between(
                            Instant.now(), ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME));
        } catch (DateTimeParseException e) {
            return Duration.ofSeconds(10);
        }
    }

    private void pause(Duration wait, String reason) {
        messages.accept(reason + "; trying again in " + Math.max(1, wait.toSeconds()) + " s");
        try {
            Thread.sleep(Math.max(0, wait.toMillis()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new NomenException("the harvest was stopped", e);
        }
    }
}
