package nomen.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import nomen.authority.Identifier;
import nomen.authority.Identity;
import nomen.identity.Fit;
import nomen.identity.Part;
import nomen.identity.Particulars;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.search.AuthorityFile;
import nomen.search.Scope;
import org.jspecify.annotations.Nullable;

/** Finds the authority for a bibliographic heading: by its number if it has one, else by its name. */
final class HeadingResolver {
    private static final int MAX_RELINKS = 20;
    private static final int MAX_HOLDERS = 10;

    private final AuthorityFile file;
    private final HeadingRewriter rewriter;
    private final NumberResolver numbers;
    private final NameResolver names;
    private final Scope scope;

    /** With a null source, every source is searched. */
    HeadingResolver(AuthorityFile file, HeadingRewriter rewriter, @Nullable String source) {
        this.file = file;
        this.rewriter = rewriter;
        this.numbers = new NumberResolver(file, rewriter, source);
        this.names = new NameResolver(file, rewriter, source);
        this.scope = new Scope(null, source);
    }

    /** Takes a heading with all its subdivisions, then with one fewer each time. */
    Decision resolve(List<HeadingField> runs, Book book) {
        HeadingField whole = runs.get(0);
        if (whole.embeds()) {
            return Decision.open(
                    whole,
                    Standing.UNKNOWN,
                    List.of(Objection.unconfirmed(null, Part.NAME, "embedded fields are not linked")));
        }
        Decision decision = numbers.resolve(runs);
        if (decision == null && whole.name() == null) {
            return Decision.open(
                    whole,
                    Standing.UNKNOWN,
                    List.of(Objection.differs(null, Part.IDENTIFIER, "no authority has its number")));
        }
        return relinked(decision == null ? byName(runs, book) : decision, book.id());
    }

    private Decision byName(List<HeadingField> runs, Book book) {
        Decision decision = names.resolve(runs, book);
        AuthorityFile.Held held = decision.authority();
        if (held == null) {
            return decision;
        }
        HeadingField heading = decision.heading();
        if (heading.numbers().stream()
                .anyMatch(link ->
                        NumberResolver.isOwn(link, held, heading.format()) && !isAmongIdentifiers(link, held))) {
            return Decision.open(
                    heading,
                    Objection.differs(
                            held.id(), Part.IDENTIFIER, "the name is known, but its number is not in the index"));
        }
        for (String link : Stream.concat(heading.numbers().stream(), heading.field().all('1').stream())
                .toList()) {
            if (hasOtherNumber(held, link)) {
                return Decision.open(
                        heading,
                        Objection.differs(
                                held.id(),
                                Part.IDENTIFIER,
                                "the authority has another number than " + link + " from that agency"));
            }
        }
        String holder = otherHolder(heading, held);
        return holder == null
                ? decision
                : Decision.open(
                        heading, Objection.differs(held.id(), Part.IDENTIFIER, "its identifier belongs to " + holder));
    }

    /** Whether the link is an LC or GND number, and the record has only others of that agency. */
    private static boolean hasOtherNumber(AuthorityFile.Held held, String link) {
        Identifier cited = new Identifier("control-number", link).global();
        if (cited == null || !Set.of("lccn", "gnd").contains(cited.scheme())) {
            return false;
        }
        Set<Identifier> own = held.authority().globalIdentifiers();
        return !own.contains(cited)
                && own.stream().anyMatch(other -> other.scheme().equals(cited.scheme()));
    }

    private static boolean isAmongIdentifiers(String link, AuthorityFile.Held held) {
        return held.authority().identity().identifiers().stream()
                .anyMatch(identifier -> Identifier.normalise(identifier.value()).equals(Identifier.normalise(link)));
    }

    /** Another record of the same source that has the heading's researcher code or ISNI, where the chosen one does not. */
    private @Nullable String otherHolder(HeadingField heading, AuthorityFile.Held chosen) {
        Particulars given = heading.particulars();
        if (given.identifiers().isEmpty() || holds(chosen, given)) {
            return null;
        }
        List<String> keys = given.identifiers().stream()
                .flatMap(identifier ->
                        Stream.of(identifier.value(), identifier.canonical().value()))
                .map(Keys::identifier)
                .toList();
        return file.view().names(NameQuery.anyKey(keys).and(scope.clauses()), MAX_HOLDERS).stream()
                .filter(name -> name.record().living()
                        && name.record().source().equals(chosen.authority().source()))
                .flatMap(name -> Stream.ofNullable(file.record(name.record().id())))
                .filter(held -> holds(held, given))
                .map(AuthorityFile.Held::id)
                .findFirst()
                .orElse(null);
    }

    private boolean holds(AuthorityFile.Held held, Particulars given) {
        return file.headings().compare(given, Particulars.of(held.authority())).has(Part.IDENTIFIER, Fit.SAME);
    }

    /** COMARC's 990 moves the records that it lists to another authority. */
    private Decision relinked(Decision start, String recordId) {
        Decision decision = start;
        Set<String> visited = new HashSet<>();
        for (AuthorityFile.Held held = start.authority();
                held != null && visited.add(held.id()) && visited.size() < MAX_RELINKS;
                held = decision.authority()) {
            String tag = String.join(
                    "",
                    file.rules()
                            .flavours()
                            .reader(held.stored().flavour())
                            .mapping()
                            .values("record", "relink"));
            String number = held.stored().marc().all(tag).stream()
                    .filter(field -> field.has('n')
                            && field.all('b').stream()
                                    .map(Identity::withoutSpaces)
                                    .anyMatch(recordId::equals))
                    .map(field -> Identity.withoutSpaces(requireNonNull(field.first('n'))))
                    .reduce("", (earlier, later) -> later);
            if (!number.isEmpty()) {
                AuthorityFile.Held target = file.fate(
                                Identity.id(held.authority().source(), number))
                        .single();
                Objection objection = target == null
                        ? Objection.unconfirmed(
                                null,
                                Part.IDENTIFIER,
                                "field " + tag + " moves it to " + number + ", which is not one living record")
                        : rewriter.objection(start.heading(), target);
                decision = objection != null
                        ? Decision.open(start.heading(), objection)
                        : Decision.certain(
                                start.heading(),
                                Standing.OUTDATED,
                                requireNonNull(target),
                                false,
                                "field " + tag + " moves it");
            }
        }
        return decision;
    }
}
