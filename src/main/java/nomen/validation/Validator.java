package nomen.validation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import nomen.Internal;
import nomen.Phases;
import nomen.Scratch;
import nomen.authority.Authority;
import nomen.authority.Flavour;
import nomen.authority.Rules;
import nomen.index.IndexUpdate;
import nomen.index.NameIndex;
import nomen.index.UpdateOptions;
import nomen.index.lucene.LuceneIndex;
import nomen.ingest.Input;
import nomen.marc.Encoding;
import nomen.marc.NameRow;
import nomen.search.AuthorityFile;
import org.jspecify.annotations.Nullable;

/**
 * Validates inputs as one authority file. The records pass through a temporary index, so that memory stays bounded
 * and links resolve as they do in the server.
 *
 * @param flavour null to detect it in each record
 * @param encoding null to detect it in each record
 * @param ignored rules that are neither reported nor counted
 */
public record Validator(
        Rules rules, @Nullable Flavour flavour, @Nullable Encoding encoding, Set<Rule> ignored) {
    /**
     * Streams the findings: first those of single records, then those across records, each in file order. Fails if an
     * input holds no authority record.
     */
    public Summary validate(List<Input> inputs, Consumer<Finding> out) {
        return validate(inputs, out, Phases.NONE);
    }

    /** The same, telling of each phase. */
    @Internal
    public Summary validate(List<Input> inputs, Consumer<Finding> out, Phases phases) {
        Findings findings = new Findings(rules.config(), ignored, out);
        try (Scratch scratch = new Scratch("nomen-validate");
                NameIndex index = new LuceneIndex(scratch.folder(), message -> {})) {
            long records;
            try (IndexUpdate update =
                    IndexUpdate.begin(index, rules, UpdateOptions.of(UpdateOptions.Rebuild.DISCARD), rebuilt -> {})) {
                records = new FirstPass(rules, flavour, update, findings)
                        .read(inputs, encoding, phases.reading(Input.totalSize(inputs)));
                phases.begin("Sorting");
                update.commit();
            }
            try (AuthorityFile file = new AuthorityFile(index.view(), rules)) {
                ConflictCheck conflicts = new ConflictCheck(file, other -> ", at " + Origins.of(other));
                LongConsumer progress = phases.begin("Checking", file.view().expectedRecords());
                file.view().forEachRecord(stored -> {
                    progress.accept(1);
                    Authority authority = stored.authority(rules);
                    checkAgainstOthers(
                            new AuthorityFile.Held(stored, authority),
                            file,
                            conflicts,
                            findings.about(Origins.of(stored), authority.id()));
                });
            }
            return findings.summary(records);
        }
    }

    /** The same for the records of an index, in the order of loading. Each source is an authority file of its own. */
    @Internal
    public Summary validate(AuthorityFile file, Consumer<Finding> out, LongConsumer progress) {
        Findings findings = new Findings(rules.config(), ignored, out);
        Map<Flavour, FormatCheck> formats = new EnumMap<>(Flavour.class);
        ConflictCheck conflicts = new ConflictCheck(file, other -> "");
        AtomicLong records = new AtomicLong();
        file.view().forEachRecord(stored -> {
            Authority authority = stored.authority(rules);
            Faults faults = findings.aboutRecord(authority.id());
            if (!NameRow.isRow(stored.marc())) {
                formats.computeIfAbsent(stored.flavour(), own -> new FormatCheck(rules, own))
                        .check(stored.marc(), !authority.isLiving(), faults);
            }
            checkAgainstOthers(new AuthorityFile.Held(stored, authority), file, conflicts, faults);
            records.incrementAndGet();
            progress.accept(1);
        });
        return findings.summary(records.get());
    }

    private void checkAgainstOthers(
            AuthorityFile.Held held, AuthorityFile file, ConflictCheck conflicts, Faults faults) {
        Tags tags = new Tags(held.stored(), rules);
        if (held.authority().isLiving()) {
            conflicts.check(held.authority(), tags, faults);
        }
        new LinkCheck(file, held.authority(), tags, faults).check();
    }
}
