package nomen.server.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nomen.Codes;
import nomen.authority.Authority;
import nomen.authority.Identifier;
import nomen.authority.Identity;
import nomen.catalogue.ReadyFields;
import nomen.marc.MarcRecord;
import nomen.marc.MarcXml;
import nomen.search.AuthorityFile;
import nomen.search.Brief;
import nomen.search.Fate;
import nomen.search.Presentation;
import nomen.search.References;
import nomen.search.Search;
import nomen.search.Target;
import nomen.search.WholeRecord;
import nomen.search.entity.SameEntity;
import nomen.server.Json;
import nomen.server.LinkedData;
import nomen.server.Params;
import nomen.server.Problem;
import nomen.server.PublicAddress;
import nomen.server.Replies;
import nomen.server.Staff;
import org.jspecify.annotations.Nullable;

/** One record by its id, or what became of it. */
public final class AuthorityRoutes {
    private enum Format {
        JSON,
        MARCXML,
        JSONLD
    }

    private record SeeAlsoPage(String id, List<Target> seeAlso, int seeAlsoCount, boolean more) {}

    private record Choices(String id, List<Brief> choices) {}

    /**
     * A whole record.
     *
     * @param identifierLinks the addresses of identifiers, each under its scheme, a space and its value
     * @param sameAs null unless records are grouped
     */
    private record RecordReply(
            @JsonUnwrapped WholeRecord record,
            Map<String, String> identifierLinks,
            @Nullable List<String> sameAs) {}

    private record SameAs(String id, List<Brief> sameAs) {}

    /** Answers for a living record. */
    interface Handler {
        void handle(Context context, Params params, AuthorityFile file, AuthorityFile.Held record);
    }

    private final Search search;
    private final Staff staff;
    private final PublicAddress address;

    public AuthorityRoutes(Search search, Staff staff, PublicAddress address) {
        this.address = address;
        this.search = search;
        this.staff = staff;
    }

    public void register(RoutesConfig routes) {
        get(routes, "", this::record);
        get(routes, "/see-also", this::seeAlso);
        get(routes, "/same-as", this::sameAs);
        get(
                routes,
                "/fields",
                (context, params, file, held) -> Replies.json(
                        context,
                        ReadyFields.of(
                                search.rules(), held, presentation(params).script())));
    }

    /** Adds a route below a record, which redirects or refuses where the record is not living. */
    void get(RoutesConfig routes, String suffix, Handler handler) {
        get(routes, suffix, search::open, handler);
    }

    void get(RoutesConfig routes, String suffix, Supplier<AuthorityFile> opener, Handler handler) {
        routes.get("/api/v1/authorities/{id}" + suffix, context -> {
            String id = Identity.withoutSpaces(context.pathParam("id"));
            Params params = new Params(context);
            context.header("Vary", "Accept, Accept-Language, Authorization");
            try (AuthorityFile file = opener.get()) {
                Fate fate = file.fate(id);
                switch (fate.kind()) {
                    case LIVING ->
                        handler.handle(context, params, file, fate.living().get(0));
                    case MERGED, SPLIT -> leadOn(context, params, id, fate, suffix);
                    case DELETED -> throw new Problem(410, "the record " + id + " was deleted");
                    case UNKNOWN -> throw new Problem(404, "no record has the id " + id);
                }
            }
        });
    }

    private void leadOn(Context context, Params params, String id, Fate fate, String suffix) {
        String script = presentation(params).script();
        if (fate.kind() == Fate.Kind.MERGED) {
            String query = context.queryString() == null ? "" : "?" + context.queryString();
            context.header(
                    "Location",
                    address.prefix() + Replies.path(fate.living().get(0).id()) + suffix + query);
        }
        // A merge can be undone, so browsers must not remember it.
        context.status(fate.kind() == Fate.Kind.MERGED ? 301 : 300).header("Cache-Control", "no-cache");
        Replies.json(
                context,
                new Choices(
                        id,
                        fate.living().stream()
                                .map(held -> Brief.of(held.summary(), script))
                                .toList()));
    }

    private void record(Context context, Params params, AuthorityFile file, AuthorityFile.Held held) {
        boolean isStaff = staff.sent(context);

        Format format = requireNonNullElse(
                params.optional("format", code -> Codes.parse(Format.class, code)), negotiated(context));
        switch (format) {
            case JSONLD -> {
                Map<String, Object> document = new LinkedHashMap<>(Map.of("@context", LinkedData.CONTEXT));
                document.putAll(new LinkedData(file, address.of(context)).node(held));
                Replies.text(context, LinkedData.MEDIA_TYPE, Json.text(document));
            }
            case JSON ->
                Replies.json(
                        context,
                        new RecordReply(
                                WholeRecord.of(
                                        file, held, presentation(params), params.optional("textLanguage"), isStaff),
                                identifierLinks(held.authority()),
                                params.groups() ? new SameEntity(file).others(held.id()) : null));
            case MARCXML -> {
                MarcRecord marc = isStaff ? held.stored().marc() : held.stored().publicMarc(search.rules());
                Replies.text(context, Replies.XML, MarcXml.DECLARATION + MarcXml.element(marc));
            }
        }
    }

    private static Map<String, String> identifierLinks(Authority authority) {
        Map<String, String> links = new TreeMap<>();
        for (Identifier identifier : authority.identity().identifiers()) {
            Optional.ofNullable(identifier.address())
                    .ifPresent(link -> links.put(identifier.scheme() + " " + identifier.value(), link));
        }
        return links;
    }

    private void sameAs(Context context, Params params, AuthorityFile file, AuthorityFile.Held held) {
        String script = presentation(params).script();
        List<Brief> others = new SameEntity(file)
                .others(held.id()).stream()
                        .flatMap(id -> Stream.ofNullable(file.record(id)))
                        .map(other -> Brief.of(other.summary(), script))
                        .toList();
        Replies.json(context, new SameAs(held.id(), others));
    }

    /** JSON-LD if the client prefers it to plain JSON. */
    private static Format negotiated(Context context) {
        org.eclipse.jetty.http.QuotedQualityCSV accepted = new org.eclipse.jetty.http.QuotedQualityCSV();
        accepted.addValue(requireNonNullElse(context.header("Accept"), "").replaceAll("[^ -~]", ""));
        return accepted.getValues().stream()
                        .filter(type -> type.contains("json"))
                        .findFirst()
                        .filter(type -> type.startsWith(LinkedData.MEDIA_TYPE))
                        .isPresent()
                ? Format.JSONLD
                : Format.JSON;
    }

    private void seeAlso(Context context, Params params, AuthorityFile file, AuthorityFile.Held held) {
        int limit = params.limit();
        int offset = params.number("offset", 0, 0, Integer.MAX_VALUE - limit);
        List<Target> all = new References(file, presentation(params)).seeAlso(held.summary());
        List<Target> page = all.stream().skip(offset).limit(limit).toList();
        Replies.json(context, new SeeAlsoPage(held.id(), page, all.size(), offset + limit < all.size()));
    }

    private Presentation presentation(Params params) {
        return params.presentation(search.rules().relations());
    }
}
