package nomen.marc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import nomen.NomenException;
import nomen.marc.container.AlephSyntax;
import nomen.marc.container.Iso2709Writer;
import nomen.marc.container.MarcEditSyntax;
import nomen.marc.container.YazSyntax;

/** Writes records in a container, in UTF-8. It does not close the stream. */
public final class MarcOutput {
    private final OutputStream out;
    private final Container container;
    private long count;

    public MarcOutput(OutputStream out, Container container) throws IOException {
        if (container == Container.LIST) {
            throw new NomenException("records cannot be written as a name list");
        }
        this.out = out;
        this.container = container;
        text(
                container == Container.MARCXML
                        ? MarcXml.DECLARATION + "<collection xmlns=\"" + MarcXml.NAMESPACE + "\">\n"
                        : container == Container.JSON ? "[" : "");
    }

    /** Fails with a {@link DamagedRecordException}, having written nothing, if the container cannot hold the record. */
    public void write(MarcRecord record) throws IOException {
        switch (container) {
            case ISO2709, LIST -> out.write(Iso2709Writer.bytes(record));
            case MARCXML -> text(MarcXml.element(record));
            case JSON -> text((count == 0 ? "\n" : ",\n") + MarcJson.text(record));
            case MRK -> text(new MarcEditSyntax().write(record, count + 1));
            case LINE -> text(new YazSyntax().write(record, count + 1));
            case ALEPH -> text(new AlephSyntax().write(record, count + 1));
        }
        count++;
    }

    /** Writes a record that could not be read, as its file had it. */
    public void copy(byte[] content, Envelope envelope) throws IOException {
        text(container != Container.JSON ? "" : count == 0 ? "\n" : ",\n");
        out.write(content);
        text(envelope.separator(content));
        count++;
    }

    public void finish() throws IOException {
        text(container == Container.MARCXML ? "</collection>\n" : container == Container.JSON ? "\n]\n" : "");
        out.flush();
    }

    private void text(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }
}
