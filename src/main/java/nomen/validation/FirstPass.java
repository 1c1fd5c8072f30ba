package nomen.validation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import nomen.NomenException;
import nomen.authority.Authority;
import nomen.authority.Flavour;
import nomen.authority.FlavourDetector;
import nomen.authority.Rules;
import nomen.authority.UnusableRecordException;
import nomen.index.IndexUpdate;
import nomen.ingest.Input;
import nomen.marc.Container;
import nomen.marc.Encoding;
import nomen.marc.Envelope;
import nomen.marc.MarcRecord;
import nomen.marc.Origin;
import nomen.marc.RecordSink;
import org.jspecify.annotations.Nullable;

/** Checks each record as it is read, and puts it into the temporary index. */
final class FirstPass implements RecordSink {
    /** Faults are held back while a file has shown no authority record, so that the wrong file gets one message. */
    private static final int MAX_HELD = 10_000;

    private final Rules rules;
    private final @Nullable Flavour given;
    private final IndexUpdate update;
    private final Findings findings;
    private final Map<Flavour, FormatCheck> checks = new EnumMap<>(Flavour.class);
    private final List<Runnable> held = new ArrayList<>();
    private @Nullable String firstCause;
    private boolean nameList;
    private long records;
    private long recognised;
    private long recognisedBefore;

    /** @param given null to detect the flavour of each record */
    FirstPass(Rules rules, @Nullable Flavour given, IndexUpdate update, Findings findings) {
        this.rules = rules;
        this.given = given;
        this.update = update;
        this.findings = findings;
        for (Flavour flavour : Flavour.values()) {
            checks.put(flavour, new FormatCheck(rules, flavour));
        }
    }

    /** Returns how many records there were. Fails if a named input, or all of them, have no authority record. */
    long read(List<Input> inputs, @Nullable Encoding encoding, LongConsumer progress) {
        for (Input input : inputs) {
            recognisedBefore = recognised;
            firstCause = input.optional() ? firstCause : null;
            input.read(this, encoding, progress);
            if (!input.optional() && recognised == recognisedBefore) {
                throw unusable(input.name());
            }
        }
        if (recognised == 0) {
            throw unusable("the input");
        }
        release();
        return records;
    }

    private NomenException unusable(String name) {
        return new NomenException(
                name + " has no usable record: " + requireNonNullElse(firstCause, "there are no MARC records in it"));
    }

    @Override
    public void begin(Envelope envelope) {
        nameList = envelope.container() == Container.LIST;
    }

    @Override
    public void record(MarcRecord record, byte[] content, Origin origin) {
        Flavour flavour;
        try {
            // Detection also refuses bibliographic records, whatever flavour was given.
            flavour = nameList
                    ? Flavour.UNIMARC
                    : given == null || FlavourDetector.isBibliographic(record) ? FlavourDetector.detect(record) : given;
        } catch (UnusableRecordException e) {
            damaged(content, String.valueOf(e.getMessage()), origin);
            return;
        }
        records++;
        recognised++;
        release();
        FormatCheck format = requireNonNull(checks.get(flavour));
        Faults faults = findings.about(origin, format.number(record));
        Authority authority;
        try {
            authority = rules.flavours().reader(flavour).read(record, "");
        } catch (UnusableRecordException e) {
            if (nameList || format.check(record, false, faults)) {
                faults.add(Rule.UNREADABLE_RECORD, null, String.valueOf(e.getMessage()));
            }
            return;
        }
        // A name list's fields are Nomen's own making.
        if (!nameList) {
            format.check(record, !authority.isLiving(), faults);
        }
        if (!update.put(record, authority, Origins.pack(origin))) {
            faults.add(
                    Rule.DUPLICATE_NUMBER,
                    null,
                    "an earlier record has the same number; loading would keep only the later one");
        }
    }

    @Override
    public void damaged(byte[] content, String cause, Origin origin) {
        records++;
        firstCause = firstCause == null ? cause + " (" + origin + ")" : firstCause;
        hold(findings.about(origin, null), Rule.UNREADABLE_RECORD, cause);
    }

    @Override
    public void deletion(Origin origin) {
        records++;
        recognised++;
    }

    @Override
    public void warning(String text, Object place) {
        hold(
                place instanceof Origin origin ? findings.about(origin, null) : findings.aboutFile(place.toString()),
                Rule.MENDED_RECORD,
                text);
    }

    private void hold(Faults faults, Rule rule, String message) {
        held.add(() -> faults.add(rule, null, message));
        if (recognised > recognisedBefore || held.size() > MAX_HELD) {
            release();
        }
    }

    private void release() {
        held.forEach(Runnable::run);
        held.clear();
    }
}
