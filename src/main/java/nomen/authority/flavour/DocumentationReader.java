package nomen.authority.flavour;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nomen.Codes;
import nomen.NomenException;
import nomen.authority.Documentation;
import nomen.authority.Link;
import nomen.authority.Note;
import nomen.authority.Numbering;
import nomen.authority.ReferenceKind;
import nomen.authority.TextualReference;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Selectors;
import nomen.marc.Subfield;
import nomen.text.Cleaning;

/** Reads a record's public notes, textual references, sources and coded data. */
public final class DocumentationReader {
    private record NoteField(Note.Kind kind, String codes) {}

    private record TextualField(ReferenceKind kind, char phrase, char heading) {}

    private final Map<String, NoteField> noteFields;
    private final Map<String, TextualField> textualFields;
    private final Map<String, String> sourceFields;
    private final Map<String, Selectors> coded;
    private final Map<String, String> codes;
    private final Selectors notFound;
    private final Selectors usage;
    private final Selectors occupation;
    private final Selectors works;
    private final Selectors link;

    public DocumentationReader(Table mapping) {
        noteFields = mapping.map("notes", value -> {
            List<String> words = words(value, 2);
            return new NoteField(
                    Codes.parse(Note.Kind.class, words.get(0)), String.join("", words.subList(1, words.size())));
        });
        textualFields = mapping.map("textual", value -> {
            List<String> words = words(value, 3);
            return new TextualField(
                    Codes.parse(ReferenceKind.class, words.get(0)),
                    words.get(1).charAt(0),
                    words.get(2).charAt(0));
        });
        sourceFields = mapping.map("sources", value -> String.join("", words(value, 2)));
        coded = mapping.map("coded", value -> Selectors.parse(Setting.words(value)));
        codes = mapping.map("codes", value -> value);
        notFound = Mappings.selectors(mapping, "record", "not-found");
        usage = Mappings.selectors(mapping, "record", "usage");
        occupation = Mappings.selectors(mapping, "record", "occupation");
        works = Mappings.selectors(mapping, "record", "works");
        link = Mappings.selectors(mapping, "control", "link");
    }

    private static List<String> words(String value, int least) {
        List<String> words = Setting.words(value);
        if (words.size() < least) {
            throw new NomenException("at least " + least + " values were expected, not '" + value + "'");
        }
        return words;
    }

    public Documentation read(MarcRecord record, List<String> tracedOccupations) {
        List<Note> notes = new ArrayList<>(0);
        List<Documentation.Citation> sources = new ArrayList<>(1);
        for (Field field : record.fields()) {
            NoteField note = noteFields.get(field.tag());
            TextualField textual = textualFields.get(field.tag());
            if (note == null && textual != null && !field.has(textual.heading())) {
                // A general reference, which names no heading.
                note = new NoteField(Note.Kind.INFORMATION, String.valueOf(textual.phrase()));
            }
            String text = note == null ? "" : joined(field, note.codes());
            if (note != null && !text.isEmpty()) {
                notes.add(new Note(note.kind(), text));
            }
            String source = sourceFields.get(field.tag());
            if (source != null && (field.has(source.charAt(0)) || field.has(source.charAt(1)))) {
                String found = joined(field, source.substring(1));
                sources.add(new Documentation.Citation(
                        joined(field, source.substring(0, 1)), found.isEmpty() ? null : found));
            }
        }
        List<String> occupations = texts(occupation, record);
        occupations.addAll(tracedOccupations);
        return new Documentation(
                notes,
                sources,
                texts(notFound, record),
                texts(usage, record),
                occupations,
                texts(works, record),
                coded(record));
    }

    public List<TextualReference> textualReferences(MarcRecord record, Numbering numbering) {
        List<TextualReference> references = new ArrayList<>(0);
        for (Field field : record.fields()) {
            TextualField textual = textualFields.get(field.tag());
            if (textual == null) {
                continue;
            }
            List<String> headings = headings(field, textual);
            List<String> links = link.all(field);
            String phrase = field.first(textual.phrase());
            for (int i = 0; i < headings.size(); i++) {
                List<String> numbers =
                        links.size() == headings.size() ? numbering.targets(List.of(links.get(i))) : List.of();
                references.add(new TextualReference(
                        textual.kind(),
                        phrase == null ? null : Cleaning.plain(phrase),
                        new Link(numbers, headings.get(i))));
            }
        }
        return references;
    }

    /** The headings that a note names, without the punctuation that runs them into its sentence. */
    private static List<String> headings(Field field, TextualField textual) {
        List<String> headings = new ArrayList<>();
        for (Subfield subfield : field.subfields()) {
            String text = Cleaning.plain(subfield.value()).replaceFirst("(,? and|[ ,;:]+)$", "");
            if (subfield.code() == textual.heading() && !text.isEmpty()) {
                headings.add(text);
            } else if (subfield.code() == 't' && !headings.isEmpty()) {
                headings.add(headings.remove(headings.size() - 1) + " " + text);
            }
        }
        return headings;
    }

    private Map<String, List<String>> coded(MarcRecord record) {
        Map<String, List<String>> data = new TreeMap<>();
        coded.forEach((name, places) -> {
            List<String> values = texts(places, record);
            if (!values.isEmpty()) {
                data.put(
                        name,
                        values.stream()
                                .map(value -> codes.getOrDefault(name + ":" + value, value))
                                .distinct()
                                .toList());
            }
        });
        return data;
    }

    private static List<String> texts(Selectors places, MarcRecord record) {
        List<String> texts = places.all(record);
        texts.replaceAll(Cleaning::plain);
        return texts;
    }

    private static String joined(Field field, String codes) {
        String text = "";
        for (Subfield subfield : field.subfields()) {
            if (codes.indexOf(subfield.code()) >= 0) {
                text = text.isEmpty() ? subfield.value() : text + " " + subfield.value();
            }
        }
        return Cleaning.plain(text);
    }
}
