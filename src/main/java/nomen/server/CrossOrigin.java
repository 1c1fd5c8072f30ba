package nomen.server;

import io.javalin.config.RoutesConfig;

/** Lets pages of any origin read. Staff prove themselves by a header, never a cookie, so this exposes nothing. */
final class CrossOrigin {
    private CrossOrigin() {}

    static void register(RoutesConfig routes) {
        routes.before(context ->
                context.header("Access-Control-Allow-Origin", "*").header("X-Content-Type-Options", "nosniff"));
        routes.before(context -> {
            if (context.req().getMethod().equals("OPTIONS")) {
                context.status(204)
                        .header("Access-Control-Allow-Methods", "GET, POST")
                        .header("Access-Control-Allow-Headers", "Accept, Accept-Language, Authorization, Content-Type")
                        .header("Access-Control-Max-Age", "86400")
                        .skipRemainingHandlers();
            }
        });
    }
}
