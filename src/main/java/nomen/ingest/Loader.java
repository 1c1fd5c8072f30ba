package nomen.ingest;

import java.util.List;
import java.util.function.LongConsumer;
import nomen.NomenException;
import nomen.authority.Rules;
import nomen.index.IndexUpdate;
import nomen.index.NameIndex;
import nomen.marc.MarcInput;

/** Loads inputs into an index as one change. */
public final class Loader {
    private final NameIndex index;
    private final Rules rules;

    public Loader(NameIndex index, Rules rules) {
        this.index = index;
        this.rules = rules;
    }

    /** Fails, changing nothing, if an input has no usable record. */
    public LoadReport load(List<Input> inputs, LoadOptions options, LongConsumer progress) {
        try (IndexUpdate update = new IndexUpdate(index, rules)) {
            update.useCollation(options.collation());
            Intake intake = new Intake(update, rules, options);
            for (Input input : inputs) {
                long before = intake.accepted();
                input.read(new MarcInput(intake), progress);
                if (intake.accepted() == before) {
                    throw new NomenException(input.name() + " has no usable record");
                }
            }
            update.commit();
            return intake.report();
        }
    }
}
