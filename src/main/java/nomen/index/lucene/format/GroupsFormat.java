package nomen.index.lucene.format;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;

/**
 * The Lucene format of {@link Fields#GROUPS}: one file for each segment. Lucene finds it by its name, which every index
 * that was ever written with it records. So the name must stay, and such a file must still open, whatever replaces it.
 */
public final class GroupsFormat extends PostingsFormat {
    private static final String NAME = "NomenGroups";
    private static final String EXTENSION = "grp";
    private static final int VERSION = 0;

    public GroupsFormat() {
        super(NAME);
    }

    @Override
    public FieldsConsumer fieldsConsumer(SegmentWriteState state) {
        return new FieldsConsumer() {
            @Override
            public void write(org.apache.lucene.index.Fields fields, NormsProducer norms) throws IOException {
                Terms terms = fields.terms(Fields.GROUPS);
                String name = IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, EXTENSION);
                try (IndexOutput out = state.directory.createOutput(name, state.context)) {
                    CodecUtil.writeIndexHeader(out, NAME, VERSION, state.segmentInfo.getId(), state.segmentSuffix);
                    GroupsWriter.write(terms == null ? TermsEnum.EMPTY : terms.iterator(), out);
                    CodecUtil.writeFooter(out);
                }
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
        String name = IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, EXTENSION);
        IndexInput file = state.directory.openInput(name, state.context);
        try {
            CodecUtil.checkIndexHeader(file, NAME, VERSION, VERSION, state.segmentInfo.getId(), state.segmentSuffix);
            CodecUtil.retrieveChecksum(file);
            file.seek(file.length() - CodecUtil.footerLength() - Groups.Layout.BYTES);
            return new Producer(file, new GroupTerms(file, Groups.Layout.read(file)));
        } catch (IOException | RuntimeException e) {
            IOUtils.closeWhileHandlingException(file);
            throw e;
        }
    }

    private static final class Producer extends FieldsProducer {
        private final IndexInput file;
        private final Terms terms;

        Producer(IndexInput file, Terms terms) {
            this.file = file;
            this.terms = terms;
        }

        @Override
        public Iterator<String> iterator() {
            return List.of(Fields.GROUPS).iterator();
        }

        @Override
        public Terms terms(String field) {
            return terms;
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public void checkIntegrity() throws IOException {
            CodecUtil.checksumEntireFile(file);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
