package nomen.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.net.URLDecoder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import nomen.Codes;
import nomen.Internal;
import nomen.NomenException;
import nomen.authority.EntityType;
import nomen.authority.Phrases;
import nomen.authority.Relations;
import nomen.authority.Rules;
import nomen.search.Filters;
import nomen.search.Presentation;
import nomen.search.Scope;
import nomen.search.SearchRequest;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/** A request's parameters. Each fault is a 400 that names the parameter. An empty value counts as none. */
public final class Params implements Filters.Parameters {
    private static final int DEFAULT_LIMIT = 10;

    private final Context context;
    private final Map<String, String> values = new LinkedHashMap<>();

    public Params(Context context) {
        this.context = context;
        add(requireNonNullElse(context.queryString(), ""));
    }

    /** Adds the parameters of a query string or a form. */
    public void add(String encoded) {
        for (int at = 0; at < encoded.length(); ) {
            int end = encoded.indexOf('&', at);
            String pair = encoded.substring(at, end < 0 ? encoded.length() : end);
            int equals = pair.indexOf('=');
            String name = equals < 0 ? pair : pair.substring(0, equals);
            values.putIfAbsent(decode(name, name), equals < 0 ? "" : decode(name, pair.substring(equals + 1)));
            at += pair.length() + 1;
        }
    }

    private static String decode(String name, String encoded) {
        try {
            String text = URLDecoder.decode(encoded, UTF_8);
            if (text.indexOf('\uFFFD') >= 0 && !encoded.toUpperCase(Locale.ROOT).contains("%EF%BF%BD")) {
                throw Problem.badParameter(name, "it is not UTF-8");
            }
            return text;
        } catch (IllegalArgumentException e) {
            throw Problem.badParameter(name, "it is not properly percent-encoded");
        }
    }

    public Map<String, String> all() {
        return Collections.unmodifiableMap(values);
    }

    public @Nullable String optional(String name) {
        String value = values.get(name);
        return value == null || value.isEmpty() ? null : value;
    }

    /** The value as a parser reads it; null if there is none. */
    @Override
    public <T> @Nullable T optional(String name, Function<String, T> parser) {
        String value = optional(name);
        try {
            return value == null ? null : parser.apply(value);
        } catch (NomenException e) {
            throw Problem.badParameter(name, String.valueOf(e.getMessage()));
        }
    }

    /** Text that a user typed. It must be given, but may be empty. */
    public String text(String name) {
        String value = values.get(name);
        if (value == null) {
            throw Problem.badParameter(name, "it is required");
        }
        if (value.codePointCount(0, value.length()) > SearchRequest.MAX_LENGTH) {
            throw Problem.badParameter(
                    name, "it is longer than the limit of " + SearchRequest.MAX_LENGTH + " characters");
        }
        return value;
    }

    public int number(String name, int absent, int least, int most) {
        String value = optional(name);
        try {
            int number = value == null ? absent : Integer.parseInt(value);
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException e) {
            // Refused below, like a number out of range.
        }
        throw Problem.badParameter(name, "it must be a whole number from " + least + " to " + most);
    }

    public boolean flag(String name) {
        String value = optional(name);
        if (value != null && !value.equals("true") && !value.equals("false")) {
            throw Problem.badParameter(name, "it must be true or false");
        }
        return "true".equals(value);
    }

    public int limit() {
        return number("limit", DEFAULT_LIMIT, 1, SearchRequest.MAX_LIMIT);
    }

    private enum Group {
        ENTITY
    }

    /** Whether an entity's records are to be taken together. */
    @Internal
    public boolean groups() {
        return code("group", Group.class) != null;
    }

    @Internal
    public <E extends Enum<E>> @Nullable E code(String name, Class<E> type) {
        return optional(name, code -> Codes.parse(type, code));
    }

    /** Between the cells of CSV. */
    @Internal
    public char separator() {
        String value = requireNonNullElse(optional("separator"), ",");
        if (!value.matches("[,;\t]")) {
            throw Problem.badParameter("separator", "it must be a comma, a semicolon or a tab");
        }
        return value.charAt(0);
    }

    @Internal
    public int offset() {
        return number("offset", 0, 0, Integer.MAX_VALUE - SearchRequest.MAX_LIMIT);
    }

    @Internal
    public SearchRequest search(Rules rules) {
        context.header("Vary", "Accept-Language");

        return new SearchRequest(
                text("q"),
                Scope.of(optional("source"), Filters.of(this, rules.languages())),
                presentation(rules.relations()),
                number("offset", 0, 0, SearchRequest.MAX_OFFSET),
                limit(),
                flag("explain"),
                SearchRequest.Extra.of(groups(), flag("facets")));
    }

    public Scope scope() {
        return new Scope(code("type", EntityType.class), optional("source"));
    }

    public Presentation presentation(Relations relations) {
        return new Presentation(optional("script", Scripts::parse), phrases(relations));
    }

    /** A language without phrases falls back, so that a page may always pass its own. */
    @Internal
    public Phrases phrases(Relations relations) {
        String asked = optional("lang");
        Phrases phrases = asked == null ? null : relations.phrases(asked);
        String accepted = phrases == null ? context.header("Accept-Language") : null;
        if (accepted != null) {
            try {
                phrases = Locale.LanguageRange.parse(accepted).stream()
                        .filter(range -> range.getWeight() > 0)
                        .map(range -> relations.phrases(range.getRange()))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                phrases = null;
            }
        }
        return phrases == null ? relations.defaultPhrases() : phrases;
    }
}
