package nomen.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import nomen.NomenException;

/** Reads the records of a stream in constant memory, telling its compression and container from its content. */
public final class MarcInput {
    private static final int HEAD = 1 << 16;

    private final RecordSink sink;

    public MarcInput(RecordSink sink) {
        this.sink = sink;
    }

    /** Fails if the stream holds no records of any known kind. */
    public void read(InputStream stream, String file) throws IOException {
        BufferedInputStream in = new BufferedInputStream(stream, HEAD);
        in.mark(HEAD);
        String head = new String(in.readNBytes(HEAD), ISO_8859_1);
        in.reset();
        if (head.startsWith("\u001F\u008B")) {
            read(new GZIPInputStream(in, HEAD), file);
            return;
        }
        Container container = Container.detect(head);
        if (container == null) {
            throw new NomenException(file + " holds no MARC records");
        }
        sink.begin(file, container);
        ByteScanner scanner = new ByteScanner(in);
        Delivery delivery = new Delivery(file, sink, new Decoder());
        switch (container) {
            case ISO2709 -> Iso2709Reader.read(scanner, delivery);
            case MARCXML -> XmlReader.read(scanner, delivery);
            case MRK -> LineReader.read(scanner, delivery, new MarcEditSyntax());
        }
    }
}
