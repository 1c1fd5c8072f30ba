package nomen.server.api;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nomen.Scratch;
import nomen.authority.Flavour;
import nomen.authority.Identity;
import nomen.authority.RecordStatus;
import nomen.index.UpdateOptions;
import nomen.ingest.Input;
import nomen.ingest.LoadOptions;
import nomen.ingest.Loader;
import nomen.marc.Encoding;
import nomen.server.Bodies;
import nomen.server.Params;
import nomen.server.Problem;
import nomen.server.Replies;
import nomen.server.Staff;

/** Changes by staff. Each is durable and visible when its reply is sent. */
public final class StaffRoutes {
    private static final long MAX_BODY_BYTES = 256L << 20;

    private final Loader loader;
    private final Staff staff;

    public StaffRoutes(Loader loader, Staff staff) {
        this.loader = loader;
        this.staff = staff;
    }

    public void register(RoutesConfig routes) {
        routes.post("/api/v1/records", this::load);
        routes.delete("/api/v1/authorities/{id}", this::delete);
    }

    private void load(Context context) throws IOException {
        staff.require(context);
        Params params = new Params(context);
        String source = requireNonNullElse(params.optional("source", LoadOptions::checkedSource), "");
        LoadOptions options = new LoadOptions(
                source,
                params.optional("flavour", Flavour::parse),
                params.optional("encoding", Encoding::parse),
                params.flag("strict"),
                null,
                new UpdateOptions(UpdateOptions.Rebuild.NEVER, null, params.flag("replace") ? source : null));
        boolean dryRun = params.flag("dryRun");
        // A slow upload must not hold the write lock.
        try (Scratch scratch = new Scratch("nomen-upload")) {
            Path file = scratch.folder().resolve("body");
            try (OutputStream out = Files.newOutputStream(file)) {
                Bodies.copy(context, out, MAX_BODY_BYTES);
            }
            Input body = new Input("the request's body", 0, false, () -> Files.newInputStream(file));
            Replies.json(
                    context,
                    dryRun
                            ? loader.dryRun(List.of(body), options, bytes -> {})
                            : loader.load(List.of(body), options, bytes -> {}));
        }
    }

    private void delete(Context context) {
        staff.require(context);
        String id = Identity.withoutSpaces(context.pathParam("id"));
        RecordStatus before = loader.delete(id);
        if (before == null) {
            throw new Problem(404, "no record has the id " + id);
        }
        if (before != RecordStatus.LIVING) {
            throw new Problem(410, "the record " + id + " was already deleted, merged or split");
        }
        context.status(204);
    }
}
