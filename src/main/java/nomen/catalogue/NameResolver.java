package nomen.catalogue;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.DateParser;
import nomen.authority.EntityType;
import nomen.authority.LifeDates;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.identity.Agreement;
import nomen.identity.Fit;
import nomen.identity.Heading;
import nomen.identity.Headings;
import nomen.identity.Part;
import nomen.identity.Reason;
import nomen.search.AuthorityFile;
import nomen.search.Entities;
import nomen.search.Fate;
import nomen.search.Scope;
import nomen.search.entity.Bearer;
import nomen.search.entity.Bearers;
import nomen.text.NameText;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/** Finds the authority for a heading by its name. A catalogued heading is meant to be whole, so little may be left out. */
final class NameResolver {
    private final AuthorityFile file;
    private final Headings headings;
    private final HeadingRewriter rewriter;
    private final Scope scope;

    NameResolver(AuthorityFile file, HeadingRewriter rewriter, @Nullable String source) {
        this.file = file;
        this.headings = file.headings();
        this.rewriter = rewriter;
        this.scope = new Scope(null, source);
    }

    /** Decides on the longest run of a subject's first parts that some record bears. */
    Decision resolve(List<HeadingField> runs, Book book) {
        List<Bearer> nearest = List.of();
        Bearers search = null;
        for (HeadingField run : runs) {
            Heading asked = run.asked(headings);
            search = new Bearers(file, asked, scope);
            List<Bearer> candidates = search.candidates();
            List<Bearer> bearers = Bearers.agreeing(candidates);
            // A place and a body may have one name, and a field is for one of them.
            bearers = Bearers.preferring(bearers, bearer -> bearer.record().type() == asked.type());
            if (!bearers.isEmpty()) {
                return new Choice(run, asked, book).among(bearers);
            }
            nearest = nearest.isEmpty() ? alike(candidates) : nearest;
        }
        nearest = nearest.isEmpty() ? alike(requireNonNull(search).near()) : nearest;
        List<Objection> objections = Bearers.onePerRecord(nearest).stream()
                .flatMap(bearer -> Stream.ofNullable(bearer.comparison().decisive())
                        .map(reason -> Objection.of(bearer.id(), reason)))
                .toList();
        if (objections.isEmpty()) {
            return Decision.open(
                    runs.get(0),
                    Standing.UNKNOWN,
                    List.of(absence(requireNonNull(runs.get(0).name()))));
        }
        boolean undecided = objections.get(0).agreement() == Agreement.UNCONFIRMED;
        return Decision.open(runs.get(0), undecided ? Standing.AMBIGUOUS : Standing.UNKNOWN, objections);
    }

    /** Says so where only a unit or title is unknown. */
    private Objection absence(AccessPoint name) {
        int unit = name.name().marked().indexOf(NameText.UNIT_START);
        Heading parent =
                headings.typed(new NameText(name.name().marked().substring(0, Math.max(0, unit))).display(), null);
        List<Bearer> bearers = unit < 0 ? List.of() : new Bearers(file, parent, scope).meant(record -> true);
        return bearers.isEmpty()
                ? Objection.differs(null, Part.NAME, "no authority has this name")
                : Objection.differs(
                        null,
                        Part.UNIT,
                        "“" + bearers.get(0).name().name().display() + "” is known, but not with this unit or title");
    }

    /** Keys also find names that only have the same letters. */
    private static List<Bearer> alike(List<Bearer> candidates) {
        return Bearers.where(candidates, bearer -> !bearer.comparison().has(Part.NAME, Fit.DIFFERS));
    }

    /** The choice among the records that bear one heading. */
    private final class Choice {
        private final HeadingField run;
        private final Heading asked;
        private final Book book;
        private final @Nullable AccessPoint inOtherScript;

        Choice(HeadingField run, Heading asked, Book book) {
            this.run = run;
            this.asked = asked;
            this.book = book;
            this.inOtherScript = run.inOtherScript(book.record());
        }

        Decision among(List<Bearer> all) {
            List<Bearer> bearers = Bearers.preferring(all, Choice::isIdentified);
            if (inOtherScript != null) {
                bearers = Bearers.preferring(bearers, bearer -> byOtherScript(bearer) == Agreement.AGREES);
            }
            List<Bearer> whole =
                    Bearers.where(bearers, bearer -> bearer.comparison().agreesInFull() && !addsDates(bearer));
            if (!whole.isEmpty()) {
                bearers = Bearers.preferring(
                        Bearers.preferring(whole, bearer -> !bearer.isTransliterated()), Bearer::isAuthorized);
            }
            List<Bearer> records = Bearers.onePerRecord(bearers);
            if (!Entities.areOne(file, records.stream().map(Bearer::record).toList())) {
                return Decision.open(
                        run,
                        Standing.AMBIGUOUS,
                        records.stream().map(bearer -> rivalry(bearer)).toList());
            }
            List<Bearer> names =
                    Bearers.preferring(bearers, bearer -> bearer.record().kind() == RecordKind.AUTHORITY);
            for (Bearer bearer : names) {
                if (objection(bearer) == null) {
                    return Decision.certain(run, Decision.standing(bearer.name().role()), held(bearer), false, null);
                }
            }
            return Decision.open(run, requireNonNull(objection(names.get(0))));
        }

        private static boolean isIdentified(Bearer bearer) {
            return bearer.comparison().has(Part.IDENTIFIER, Fit.SAME);
        }

        private AuthorityFile.Held held(Bearer bearer) {
            return requireNonNull(file.record(bearer.id()));
        }

        /** The dates that the heading would gain; null for none. */
        private @Nullable String addedDates(Bearer bearer) {
            EntityType type = bearer.record().type();
            return asked.dates() != null || (type != EntityType.PERSON && type != EntityType.WORK)
                    ? null
                    : headings.heading(bearer.record().heading(run.script()), type)
                            .dates();
        }

        private boolean addsDates(Bearer bearer) {
            return bearer.record().type() == EntityType.PERSON && addedDates(bearer) != null;
        }

        private Objection rivalry(Bearer bearer) {
            List<Reason> omitted = bearer.comparison().omitted();
            return Objection.unconfirmed(
                    bearer.id(),
                    omitted.isEmpty() ? Part.NAME : omitted.get(0).part(),
                    "several records bear this name"
                            + (omitted.isEmpty()
                                    ? ""
                                    : ", and "
                                            + Objection.of("", omitted.get(0)).text()));
        }

        /** Null if nothing stands against the only entity that bears the name. */
        private @Nullable Objection objection(Bearer bearer) {
            String id = bearer.id();
            Authority authority = held(bearer).authority();
            Objection unfit = rewriter.objection(run, held(bearer));
            if (unfit != null) {
                return unfit;
            }
            for (Reason reason : bearer.comparison().reasons()) {
                if (reason.fit() == Fit.ADDED
                        || (reason.fit() == Fit.OMITTED
                                && reason.part() != Part.ACCENTS
                                && reason.part() != Part.DATES)) {
                    return Objection.of(id, reason);
                }
            }
            if (!bearer.name().record().living()
                    && file.fate(bearer.name().record().id()).kind() == Fate.Kind.SPLIT) {
                return Objection.unconfirmed(id, Part.NAME, "its record was split");
            }
            if (isIdentified(bearer)) {
                return null;
            }
            if (authority.undifferentiated()) {
                return Objection.unconfirmed(id, Part.NAME, "the heading is undifferentiated");
            }
            if (inOtherScript != null && byOtherScript(bearer) == Agreement.DIFFERS) {
                return Objection.differs(
                        id,
                        Part.NAME,
                        "the authority does not have “" + inOtherScript.text() + "” among its names in that script");
            }
            if (!bearer.isAuthorized() && bearer.name().record().living() && asked.isSlight()) {
                return Objection.unconfirmed(
                        id, Part.NAME, "a variant of one word, or of initials, is too little to link by");
            }
            // A meeting may be entered under its body.
            return authority.type() == EntityType.MEETING || authority.type() == EntityType.CORPORATE
                    ? objectionOfMeeting(bearer)
                    : objectionOfBook(bearer, authority);
        }

        private @Nullable Objection objectionOfMeeting(Bearer bearer) {
            int year = year(headings.heading(bearer.record().heading(run.script()), EntityType.MEETING));
            return year(asked) == 0 && book.isLongBefore(year)
                    ? Objection.unconfirmed(
                            bearer.id(),
                            Part.YEAR,
                            "the year of publication, " + book.year() + ", is long before the authority's year, "
                                    + year)
                    : null;
        }

        private int year(Heading meeting) {
            return headings.bodyNames(meeting).get(0).year();
        }

        private @Nullable Objection objectionOfBook(Bearer bearer, Authority authority) {
            boolean person = authority.type() == EntityType.PERSON;
            String added = person || bearer.comparison().has(Part.DATES, Fit.OMITTED) ? addedDates(bearer) : null;
            LifeDates dates =
                    person ? authority.dates() : added == null ? LifeDates.UNKNOWN : DateParser.heading(added);
            boolean against =
                    added == null ? asked.dates() == null && book.precedes(dates) : book.isOutside(dates, added);
            return !against || book.isNamedBy(authority, file.rules().analyzer())
                    ? null
                    : Objection.unconfirmed(
                            bearer.id(),
                            Part.DATES,
                            "the year of publication, " + book.year() + ", does not fit the dates "
                                    + requireNonNullElse(added, dates.years()));
        }

        /** What the record's own names in the other script say; unconfirmed if it has none. */
        private Agreement byOtherScript(Bearer bearer) {
            AccessPoint other = requireNonNull(inOtherScript);
            List<AccessPoint> names = held(bearer).authority().accessPoints().stream()
                    .filter(point -> point.role() != Role.RELATED
                            && Scripts.choose(List.of(point), AccessPoint::script, other.script()) != null)
                    .toList();
            return names.stream()
                    .map(point -> headings.compare(headings.heading(other), headings.heading(point))
                            .ofName()
                            .agreement())
                    .min(Comparator.naturalOrder())
                    .orElse(Agreement.UNCONFIRMED);
        }
    }
}
