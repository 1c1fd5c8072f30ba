package nomen.server;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A refusal, sent as an RFC 9457 problem document. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    static final String MEDIA_TYPE = "application/problem+json";

    private final int status;
    private final @Nullable String parameter;

    public Problem(int status, String detail) {
        this(status, detail, null);
    }

    private Problem(int status, String detail, @Nullable String parameter) {
        super(detail, null, false, false);
        this.status = status;
        this.parameter = parameter;
    }

    public static Problem badParameter(String name, String cause) {
        return new Problem(400, "parameter '" + name + "': " + cause, name);
    }

    int status() {
        return status;
    }

    Map<String, Object> document() {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("type", "about:blank");
        document.put("title", io.javalin.http.HttpStatus.forStatus(status).getMessage());
        document.put("status", status);
        document.put("detail", String.valueOf(getMessage()));
        if (parameter != null) {
            document.put("parameter", parameter);
        }
        return document;
    }
}
