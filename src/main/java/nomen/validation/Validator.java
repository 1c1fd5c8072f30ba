package nomen.validation;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import nomen.Scratch;
import nomen.authority.Authority;
import nomen.authority.Flavour;
import nomen.authority.Rules;
import nomen.index.IndexUpdate;
import nomen.index.NameIndex;
import nomen.index.StoredRecord;
import nomen.index.UpdateOptions;
import nomen.index.lucene.LuceneIndex;
import nomen.ingest.Input;
import nomen.marc.Encoding;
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
        Findings findings = new Findings(rules.config(), ignored, out);
        try (Scratch scratch = new Scratch("nomen-validate");
                NameIndex index = new LuceneIndex(scratch.folder(), message -> {})) {
            long records;
            try (IndexUpdate update =
                    IndexUpdate.begin(index, rules, UpdateOptions.of(UpdateOptions.Rebuild.DISCARD), rebuilt -> {})) {
                records = new FirstPass(rules, flavour, update, findings).read(inputs, encoding);
                update.commit();
            }
            try (AuthorityFile file = new AuthorityFile(index.view(), rules)) {
                file.view().forEachRecord(stored -> checkAgainstOthers(stored, file, findings));
            }
            return findings.summary(records);
        }
    }

    private void checkAgainstOthers(StoredRecord stored, AuthorityFile file, Findings findings) {
        Authority authority = stored.authority(rules);
        Faults faults = findings.about(Origins.of(stored), authority.id());
        Tags tags = new Tags(stored, rules);
        if (authority.isLiving()) {
            new ConflictCheck(file).check(authority, tags, faults);
        }
        new LinkCheck(file, authority, tags, faults).check();
    }
}
