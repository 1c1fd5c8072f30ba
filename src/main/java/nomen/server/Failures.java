package nomen.server;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.nio.ByteBuffer;
import nomen.BadInputException;
import nomen.NomenException;
import nomen.index.IndexUnavailableException;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Turns every failure into a problem document, also those that Jetty meets before any route. */
final class Failures extends ErrorHandler {
    static void register(RoutesConfig routes) {
        routes.exception(Exception.class, (e, context) -> send(context, problem(e, context)));
        routes.exception(HttpResponseException.class, (e, context) -> send(context, problem(e, context)));
    }

    private static Problem problem(Exception failure, Context context) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof BadInputException) {
            return new Problem(400, message);
        }
        if (failure instanceof IndexUnavailableException) {
            context.header("Retry-After", "5");
            return new Problem(503, message);
        }
        if (failure instanceof HttpResponseException refusal) {
            return new Problem(refusal.getStatus(), message);
        }
        if (failure instanceof HttpException refusal) {
            return new Problem(refusal.getCode(), message);
        }
        LoggerFactory.getLogger("nomen").error("{} {} failed", context.method(), context.path(), failure);
        return new Problem(
                500,
                failure instanceof NomenException ? message : "an internal fault; the server's log has the details");
    }

    private static void send(Context context, Problem problem) {
        context.status(problem.status()).contentType(Problem.MEDIA_TYPE).result(Json.bytes(problem.document()));
    }

    @Override
    public boolean errorPageForMethod(String method) {
        return true;
    }

    @Override
    protected void generateResponse(
            Request request,
            Response response,
            int code,
            @Nullable String message,
            @Nullable Throwable cause,
            Callback callback) {
        // An address too long for Jetty holds a query beyond its limit.
        int status = code == 414 ? 400 : code;
        response.setStatus(status);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, Problem.MEDIA_TYPE);
        response.write(
                true,
                ByteBuffer.wrap(Json.bytes(new Problem(status, requireNonNullElse(message, "bad request")).document())),
                callback);
    }
}
