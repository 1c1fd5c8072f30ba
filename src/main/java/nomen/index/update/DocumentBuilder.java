package nomen.index.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nomen.Codes;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Identifier;
import nomen.authority.Identity;
import nomen.authority.Link;
import nomen.authority.Role;
import nomen.authority.Rules;
import nomen.identity.Headings;
import nomen.index.Facts;
import nomen.index.Hashes;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.Ranks;
import nomen.index.RecordDocuments;
import nomen.index.RecordSummary;
import nomen.index.StoredRecord;
import nomen.index.WordKeys;
import nomen.text.FilingOrder;
import nomen.text.Name;
import nomen.text.NameText;
import nomen.text.Word;

/** Analyses a record into what an engine stores. Thread-safe. */
public final class DocumentBuilder {
    /** Make a filing key unique among equal names. */
    private static final int TIE_BYTES = 5;

    private final Rules rules;
    private final FilingOrder order;
    private final Headings headings;

    public DocumentBuilder(Rules rules, String collation) {
        this.rules = rules;
        this.headings = Headings.of(rules);
        this.order = new FilingOrder(collation);
    }

    public RecordDocuments build(StoredRecord stored, Authority authority, long sequence) {
        RecordSummary summary = RecordSummary.of(authority, stored.usage());
        List<AccessPoint> points = new ArrayList<>(authority.accessPoints());
        points.removeIf(point -> !authority.isLiving() && point.role() == Role.RELATED);
        points.sort(Comparator.comparing(AccessPoint::role));
        String id = authority.id();
        List<RecordDocuments.NameDocument> names = new ArrayList<>(points.size());
        Set<List<Object>> seen = new HashSet<>();
        for (AccessPoint point : points) {
            if (points.size() < 3
                    || seen.add(List.of(
                            point.role(),
                            point.name(),
                            point.tracing().numbers(),
                            point.tracing().suppressed()))) {
                names.add(document(summary, point, points.size(), Hashes.of(id + "/" + names.size())));
            }
        }
        if (names.isEmpty()) {
            // A deleted record may have no heading, but its numbers must still lead somewhere.
            IndexedName nameless =
                    new IndexedName(summary, Role.FORMER, new NameText(""), null, false, null, List.of(), 0);
            long rank = Ranks.of(summary, Role.FORMER, false, 0, 0, Hashes.of(id));
            names.add(new RecordDocuments.NameDocument(
                    rank, nameless.pack(), List.of(), new ArrayList<>(List.of(Keys.source(summary.source()))), null));
        }
        List<String> facts = Facts.keys(authority, rules.languages());
        names.forEach(name -> name.otherKeys().addAll(facts));
        addRecordKeys(authority, names.get(0).otherKeys());
        if (authority.isLiving() || stored.cancelled()) {
            authority
                    .identity()
                    .formerNumbers()
                    .forEach(number -> names.get(0).otherKeys().add(Keys.cancels(authority.source(), number)));
        }
        if (stored.cancelled() || (!authority.isLiving() && stored.usage().count() > 0)) {
            names.get(0).otherKeys().add(Keys.DEPENDENT);
        }
        if (!stored.item().isEmpty()) {
            names.get(0).otherKeys().add(Keys.item(stored.source(), stored.item()));
        }
        return new RecordDocuments(id, authority.source(), Ranks.RECORDS + sequence, stored.pack(), names);
    }

    private RecordDocuments.NameDocument document(
            RecordSummary record, AccessPoint point, int namesInRecord, long tie) {
        Name name = rules.analyzer().analyse(point.name());
        Role role = record.living() ? point.role() : Role.FORMER;
        AccessPoint.Tracing tracing = point.tracing();
        List<Word> words = new ArrayList<>(name.words());
        name.spans().forEach(span -> words.add(span.word()));
        List<String> keys = new ArrayList<>();
        if (name.size() > 0) {

            keys.add(WordKeys.count(name.essentialCount()));
            // "R.E.M." is also a whole name of one word.
            name.spans().stream()
                    .filter(span -> span.to() > span.from() + 1 && span.to() - span.from() < name.essentialCount())
                    .forEach(span -> keys.add(WordKeys.count(name.essentialCount() - span.to() + span.from())));
            if (name.essentialCount() <= 1 || keys.contains(WordKeys.count(1))) {
                words.forEach(word -> keys.addAll(WordKeys.sole(word)));
            }
            if (name.word(name.lead()).isReadUncertainly()) {
                keys.add(WordKeys.UNCERTAIN);
            }
        }
        keys.add(Keys.source(record.source()));
        keys.add(Keys.type(record.type()));
        for (int i = 1; i < name.size(); i++) {
            if (name.alliterates(i)) {
                keys.addAll(WordKeys.alliteration(name.word(i)));
            }
        }
        if (role == Role.AUTHORIZED) {
            keys.add(Keys.heading(name));
        }
        if (role != Role.RELATED) {
            headings.storedKeys(headings.heading(point)).forEach(key -> keys.add(Keys.wholeName(key)));
            for (int year : new int[] {record.birth(), record.death()}) {
                if (year > 0) {
                    keys.add(WordKeys.year(year));
                }
            }
        } else if (!tracing.suppressed()) {
            addLinkKeys(record.source(), point.link(), keys);
        }
        long rank = Ranks.of(record, role, tracing.suppressed(), namesInRecord, name.essentialCount(), tie);
        String language =
                point.impliedLanguage() == null ? null : rules.languages().canonical(point.impliedLanguage());
        IndexedName indexed = new IndexedName(
                record,
                role,
                point.name(),
                record.living() ? tracing.relation() : null,
                tracing.suppressed(),
                language,
                tracing.numbers(),
                rank,
                point.type());
        boolean browsed = Ranks.standing(role, tracing.suppressed()) < 2 && role != Role.FORMER && name.size() > 0;
        return new RecordDocuments.NameDocument(
                rank,
                indexed.pack(),
                words,
                keys,
                browsed ? filing(name, role, tie) : null,
                name.size() > 0 ? name.word(name.lead()) : null);
    }

    /** Among equal names, the authorized forms file first. */
    private byte[] filing(Name name, Role role, long tie) {
        byte[] key = order.key(name);
        byte[] filing = Arrays.copyOf(key, key.length + TIE_BYTES);
        long ending = tie >>> 1 | (role == Role.AUTHORIZED ? 0 : Long.MIN_VALUE);
        for (int i = 0; i < TIE_BYTES; i++) {
            filing[key.length + i] = (byte) (ending >>> (Long.SIZE - 8 - 8 * i));
        }
        return filing;
    }

    private void addRecordKeys(Authority authority, List<String> keys) {
        Identity identity = authority.identity();
        String source = identity.source();
        keys.add(Keys.tally(source, authority.isLiving() ? Codes.of(authority.type()) : "deleted"));
        identity.aliases().forEach(number -> keys.add(Keys.number(source, number)));
        for (String number : identity.formerNumbers()) {
            keys.add(Keys.number(source, number));
            keys.add(Keys.identifier(number));
        }
        for (Identifier identifier : identity.identifiers()) {
            keys.add(Keys.identifier(identifier.value()));
            keys.add(Keys.identifier(
                    identifier.canonical().scheme() + identifier.canonical().value()));
        }
        authority.globalIdentifiers().forEach(identifier -> keys.add(Keys.entity(identifier)));
        authority.successors().forEach(link -> addLinkKeys(source, link, keys));
    }

    private void addLinkKeys(String source, Link link, List<String> keys) {
        link.numbers().forEach(number -> keys.add(Keys.linkToNumber(source, number)));
        if (link.mayUseHeading()) {
            keys.add(Keys.linkToHeading(source, rules.analyzer().query(link.heading())));
            headings.storedKeys(headings.heading(link)).forEach(key -> keys.add(Keys.linkToName(source, key)));
        }
    }
}
