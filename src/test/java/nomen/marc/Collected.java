package nomen.marc;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import nomen.testing.Records;

/** Everything that reading some bytes gives. */
final class Collected implements RecordSink {
    final List<MarcRecord> records = new ArrayList<>();
    final List<String> damage = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    boolean endedEarly;

    @Override
    public void endsEarly(String file, boolean certain) {
        endedEarly = true;
    }

    static Collected from(byte[] content) throws IOException {
        return from(content, null);
    }

    static Collected from(byte[] content, Encoding encoding) throws IOException {
        Collected collected = new Collected();
        new MarcInput(collected, encoding).read(new ByteArrayInputStream(content), "file");
        return collected;
    }

    static byte[] write(Container container, List<MarcRecord> records) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        MarcOutput out = new MarcOutput(bytes, container);
        for (MarcRecord record : records) {
            out.write(record);
        }
        out.finish();
        return bytes.toByteArray();
    }

    List<String> headings() {
        return records.stream()
                .map(record -> Records.authority(record).heading(null).text())
                .toList();
    }

    @Override
    public void record(MarcRecord record, byte[] content, Origin origin) {
        records.add(record);
    }

    @Override
    public void damaged(byte[] content, String cause, Origin origin) {
        damage.add(origin + ": " + cause);
    }

    @Override
    public void warning(String text, Object place) {
        warnings.add(text);
    }
}
