package nomen.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Link;
import nomen.authority.Phrases;
import nomen.authority.ReferenceKind;
import nomen.authority.Role;
import nomen.authority.TextualReference;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.RecordSummary;
import nomen.text.NameText;
import org.jspecify.annotations.Nullable;

/** Works out a record's references: its own, and the inverse of those that other records make to it. */
public final class References {
    /** Bounds the work for a record that very many others point to. */
    private static final int MAX_INVERSE = 100_000;

    private final AuthorityFile file;
    private final Presentation presentation;
    private final Phrases phrases;

    public References(AuthorityFile file, Presentation presentation) {
        this.file = file;
        this.presentation = presentation;
        this.phrases = presentation.phrases();
    }

    public Surroundings around(RecordSummary record) {
        List<Target> seeAlso = seeAlso(record);
        List<Target> first = seeAlso.subList(0, Math.min(seeAlso.size(), Surroundings.MAX_SEE_ALSO));
        Authority authority = details(record);
        if (authority == null) {
            return new Surroundings(List.of(), List.of(), first, seeAlso.size(), List.of());
        }
        return new Surroundings(
                otherForms(authority),
                see(authority),
                first,
                seeAlso.size(),
                authority.documentation().notes());
    }

    /** Null where the summary already tells all. */
    private @Nullable Authority details(RecordSummary record) {
        AuthorityFile.Held held = record.plain() ? null : file.record(record.id());
        return held == null ? null : held.authority();
    }

    private List<Surroundings.OtherForm> otherForms(Authority authority) {
        AccessPoint shown = authority.heading(presentation.script());
        Set<Surroundings.OtherForm> forms = new LinkedHashSet<>();
        for (AccessPoint point : authority.accessPoints()) {
            if (point.role() == Role.PARALLEL
                    || (point.role() == Role.AUTHORIZED && !point.name().equals(shown.name()))) {
                AuthorityFile.Held target =
                        point.role() == Role.PARALLEL ? file.resolve(authority.source(), point.link()) : null;
                String id = target == null || target.id().equals(authority.id()) ? null : target.id();
                forms.add(new Surroundings.OtherForm(point.text(), point.script(), point.language(), id));
            }
        }
        return List.copyOf(forms);
    }

    List<Target> see(Authority authority) {
        Map<String, Target> targets = new LinkedHashMap<>();
        addTextual(authority, ReferenceKind.SEE, targets);
        return List.copyOf(targets.values());
    }

    /** Every "see also" target, once each: the record's own first, then the others by heading. */
    public List<Target> seeAlso(RecordSummary record) {
        Map<String, Target> targets = new LinkedHashMap<>();
        Authority authority = details(record);
        if (authority != null) {
            for (AccessPoint point : authority.names(Role.RELATED)) {
                add(
                        target(
                                authority,
                                point.link(),
                                point.tracing().relation(),
                                point.tracing().phrase(),
                                ReferenceKind.SEE_ALSO),
                        targets);
            }
            addTextual(authority, ReferenceKind.SEE_ALSO, targets);
        }
        List<Target> inverse = new ArrayList<>(0);
        for (IndexedName tracing : tracingsOf(record, authority)) {
            String relation = file.rules().relations().opposite(tracing.relation());
            inverse.add(new Target(
                    tracing.record().id(),
                    tracing.record().heading(presentation.script()).display(),
                    relation,
                    phrases.from(tracing.relation(), ReferenceKind.SEE_ALSO)));
        }
        inverse.sort(Comparator.comparing(Target::heading).thenComparing(Target::phrase));
        inverse.forEach(target -> add(target, targets));
        targets.remove(record.id());
        return List.copyOf(targets.values());
    }

    private void addTextual(Authority authority, ReferenceKind kind, Map<String, Target> targets) {
        for (TextualReference reference : authority.textualReferences()) {
            if (reference.kind() == kind) {
                add(target(authority, reference.target(), null, reference.phrase(), kind), targets);
            }
        }
    }

    private Target target(
            Authority from, Link link, @Nullable String relation, @Nullable String ownPhrase, ReferenceKind kind) {
        AuthorityFile.Held target = file.resolve(from.source(), link, from.thesaurusOfLinks());
        String phrase = ownPhrase == null ? phrases.to(relation, kind) : ownPhrase;
        if (target == null) {
            return new Target(null, link.heading(), relation, phrase);
        }
        return new Target(
                target.id(), target.authority().heading(presentation.script()).text(), relation, phrase);
    }

    /** A later mention of a target only fills in what the first one left unsaid. */
    private void add(Target target, Map<String, Target> targets) {
        String key = target.id() == null
                ? " " + file.rules().analyzer().query(target.heading()).normalised()
                : target.id();
        targets.merge(
                key,
                target,
                (first, later) -> new Target(
                        first.id(),
                        first.heading(),
                        first.relation() == null ? later.relation() : first.relation(),
                        first.phrase().equals(phrases.to(null, ReferenceKind.SEE_ALSO))
                                ? later.phrase()
                                : first.phrase()));
    }

    /** The unsuppressed 5XX in other records that lead to this one, directly or through merged records. */
    private List<IndexedName> tracingsOf(RecordSummary record, @Nullable Authority authority) {
        String source = record.source();
        Set<String> asked = new HashSet<>();
        List<String> keys = new ArrayList<>();
        (authority == null ? List.of(record.number()) : authority.identity().numbers())
                .forEach(number -> keys.add(Keys.linkToNumber(source, number)));
        for (NameText heading : file.view().state().mayLinkByName() ? record.headings() : List.<NameText>of()) {
            file.headings()
                    .askedKeys(file.headings().heading(heading, record.type()))
                    .forEach(key -> keys.add(Keys.linkToName(source, key)));
        }
        List<IndexedName> tracings = new ArrayList<>(0);
        while (!keys.isEmpty()) {
            asked.addAll(keys);
            List<IndexedName> found = file.view().names(NameQuery.anyKey(List.copyOf(keys)), MAX_INVERSE);
            keys.clear();
            for (IndexedName name : found) {
                AuthorityFile.Held retired = name.record().living()
                        ? null
                        : file.record(name.record().id());
                if (retired != null) {
                    retired.authority()
                            .identity()
                            .numbers()
                            .forEach(number -> keys.add(Keys.linkToNumber(source, number)));
                } else if (leadsTo(name, record)) {
                    tracings.add(name);
                }
            }
            keys.removeAll(asked);
        }
        return tracings;
    }

    private boolean leadsTo(IndexedName tracing, RecordSummary record) {
        if (!tracing.links().isEmpty() && tracing.links().get(0).equals(record.number())) {
            return true;
        }
        AuthorityFile.Held target = file.resolve(
                tracing.record().source(), tracing.link(), tracing.record().thesaurus());
        return target != null && target.id().equals(record.id());
    }
}
