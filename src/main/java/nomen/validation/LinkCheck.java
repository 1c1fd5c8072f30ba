package nomen.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Flavour;
import nomen.authority.Identity;
import nomen.authority.Link;
import nomen.authority.Role;
import nomen.identity.Headings;
import nomen.identity.Part;
import nomen.index.RecordSummary;
import nomen.search.AuthorityFile;
import nomen.search.Fate;
import org.jspecify.annotations.Nullable;

/** Follows one record's links as the server does, and reports those that do not lead straight to a living record. */
final class LinkCheck {
    private static final int MAX_CHAIN = 1000;
    private static final int MAX_NAMED = 10;

    private final AuthorityFile file;
    private final Authority from;
    private final Tags tags;
    private final Faults faults;

    LinkCheck(AuthorityFile file, Authority from, Tags tags, Faults faults) {
        this.file = file;
        this.from = from;
        this.tags = tags;
        this.faults = faults;
    }

    void check() {
        if (!from.isLiving()) {
            checkSuccessors();
            return;
        }
        for (AccessPoint point : from.names(Role.RELATED)) {
            AuthorityFile.Held target = follow(point.link(), () -> tags.of(point));
            if (target != null && target.id().equals(from.id())) {
                faults.add(
                        Rule.LINK_TO_SELF, tags.of(point), Faults.quote(point.text()) + " leads back to this record");
            } else if (target != null && !point.link().mayUseHeading() && !isHeading(point, target.authority())) {
                faults.add(
                        Rule.LINK_TEXT_DIFFERS,
                        tags.of(point),
                        "the link reads " + Faults.quote(point.text()) + ", but the heading of " + target.id() + " is "
                                + Faults.quote(target.authority()
                                        .heading(point.script())
                                        .text()));
            }
        }
        for (AccessPoint point : from.names(Role.PARALLEL)) {
            // A parallel form needs no record of its own, and outside COMARC its number is usually another file's.
            boolean local = from.flavour() == Flavour.COMARC
                    ? !point.link().mayUseHeading()
                    : point.link().numbers().stream()
                            .anyMatch(number -> file.record(Identity.id(from.source(), number)) != null);
            if (local) {
                follow(point.link(), () -> tags.of(point));
            }
        }
        from.textualReferences().forEach(reference -> follow(reference.target(), () -> tags.of(reference)));
    }

    private void checkSuccessors() {
        List<String> loop = loop();
        if (loop.isEmpty()) {
            from.successors().forEach(link -> follow(link, () -> tags.ofSuccessor(link)));
            return;
        }
        String path = loop.size() > MAX_NAMED
                ? String.join(" > ", loop.subList(0, MAX_NAMED)) + " > ..."
                : String.join(" > ", loop);
        faults.add(
                Rule.MERGE_LOOP,
                from.successors().isEmpty()
                        ? null
                        : tags.ofSuccessor(from.successors().get(0)),
                "the record's replacements lead back to it: " + path + " > " + from.id());
    }

    /** The ids on the shortest way from the record back to itself; none if there is no such way. */
    private List<String> loop() {
        Map<String, String> reachedFrom = new HashMap<>();
        for (Deque<Authority> todo = new ArrayDeque<>(List.of(from));
                !todo.isEmpty() && reachedFrom.size() < MAX_CHAIN; ) {
            Authority retired = todo.remove();
            for (AuthorityFile.Held next : file.successors(retired)) {
                if (next.id().equals(from.id())) {
                    List<String> path = new ArrayList<>();
                    for (String id = retired.id(); id != null; id = reachedFrom.get(id)) {
                        path.add(0, id);
                    }
                    return path;
                }
                if (!next.authority().isLiving() && reachedFrom.putIfAbsent(next.id(), retired.id()) == null) {
                    todo.add(next.authority());
                }
            }
        }
        return List.of();
    }

    /** The target of a sound link. Otherwise reports the link and gives null. */
    private AuthorityFile.@Nullable Held follow(Link link, Supplier<@Nullable String> field) {
        AuthorityFile.Held target = file.resolve(from.source(), link, from.thesaurusOfLinks());
        if (target != null && isCurrent(link, target.authority().identity())) {
            return target;
        }
        String subject =
                "the link" + (link.heading().isEmpty() ? "" : " " + Faults.quote(link.heading())) + " points to ";
        for (String number : link.numbers()) {
            String id = Identity.id(from.source(), number);
            Fate fate = file.fate(id);
            if (fate.kind() == Fate.Kind.MERGED) {
                faults.add(
                        Rule.LINK_TO_MERGED,
                        field.get(),
                        subject + number + ", which was merged; it should point to " + named(fate));
                return null;
            }
            if (target == null && fate.kind() != Fate.Kind.UNKNOWN) {
                if (fate.kind() == Fate.Kind.DELETED) {
                    faults.add(Rule.LINK_TO_DELETED, field.get(), subject + number + ", which is deleted");
                } else if (file.record(id) == null) {
                    faults.add(
                            Rule.AMBIGUOUS_LINK,
                            field.get(),
                            subject + number + ", which several records claim: " + named(fate));
                } else {
                    faults.add(
                            Rule.LINK_TO_SPLIT,
                            field.get(),
                            subject + number + ", which was split; it should point to " + named(fate));
                }
                return null;
            }
        }
        if (target == null && link.mayUseHeading()) {
            reportHeading(link, field.get());
        } else if (target == null) {
            faults.add(
                    Rule.BROKEN_LINK,
                    field.get(),
                    subject + String.join(", ", link.numbers()) + ", but no record has that number");
        }
        return target;
    }

    private void reportHeading(Link link, @Nullable String field) {
        String heading = link.heading();
        List<RecordSummary> bearers = file.bearers(from.source(), link, from.thesaurusOfLinks());
        if (bearers.isEmpty()) {
            faults.add(Rule.UNMATCHED_HEADING, field, "no living record has the heading " + Faults.quote(heading));
        } else {
            String ids = bearers.stream()
                    .map(RecordSummary::id)
                    .sorted()
                    .limit(MAX_NAMED)
                    .collect(Collectors.joining(", "));
            faults.add(
                    Rule.AMBIGUOUS_LINK,
                    field,
                    "several records have the heading " + Faults.quote(heading) + " (" + ids
                            + "); add the number of one");
        }
    }

    private static boolean isCurrent(Link link, Identity target) {
        return link.numbers().stream()
                .anyMatch(number ->
                        number.equals(target.number()) || target.aliases().contains(number));
    }

    /** Whether the link reads as the target's heading does, in full and with its accents. */
    private boolean isHeading(AccessPoint point, Authority target) {
        Headings headings = file.headings();
        return target.names(Role.AUTHORIZED).stream()
                .map(heading -> headings.compare(headings.heading(point), headings.heading(heading)))
                .anyMatch(comparison -> comparison.agreesInFull() && !comparison.has(Part.ACCENTS));
    }

    private static String named(Fate fate) {
        return fate.living().stream()
                .limit(MAX_NAMED)
                .map(held -> held.id() + " "
                        + Faults.quote(held.authority().heading(null).text()))
                .collect(Collectors.joining(" or "));
    }
}
