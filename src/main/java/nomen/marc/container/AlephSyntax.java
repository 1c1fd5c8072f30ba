package nomen.marc.container;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.marc.Field;
import nomen.marc.MarcRecord;

/** Aleph sequential: {@code 000012345 1001  L $$aName}. The system number stands in for a missing 001. */
public final class AlephSyntax implements LineSyntax {
    private static final Pattern FIELD = Pattern.compile("(\\d{9}) (\\w{3})(.)(.) \\w(?: (.*))?", Pattern.DOTALL);
    private static final Pattern NUMBERED = Pattern.compile("\\d{9} ");
    private static final int NUMBER = 9;

    @Override
    public boolean startsRecord(String line, String first) {
        return NUMBERED.matcher(line).lookingAt() && !line.regionMatches(0, first, 0, NUMBER);
    }

    @Override
    public boolean endsAtBlankLine() {
        return false;
    }

    @Override
    public MarcRecord parse(List<String> lines) {
        String leader = "";
        List<Field> fields = new ArrayList<>();
        for (String line : lines) {
            Matcher field = FIELD.matcher(line);
            if (!field.matches()) {
                throw LineSyntax.notAField(line);
            }
            String tag = Delivery.checkedTag(field.group(2));
            String rest = requireNonNullElse(field.group(5), "");
            if (tag.equals("LDR")) {
                leader = rest.replace('^', ' ');
            } else if (rest.startsWith("$$")) {
                fields.add(Field.of(
                        tag, field.group(3).charAt(0), field.group(4).charAt(0), LineSyntax.subfields(rest, "$$")));
            } else {
                fields.add(Field.control(tag, rest.replace('^', ' ')));
            }
        }
        if (fields.stream().noneMatch(field -> field.tag().equals("001"))) {
            fields.add(0, Field.control("001", lines.get(0).substring(0, NUMBER)));
        }
        return new MarcRecord(leader, fields);
    }

    /** The line starts with the record's own number if that can be a system number, and else with its ordinal. */
    @Override
    public String write(MarcRecord record, long ordinal) {
        Field label = record.first("001");
        String own = label == null ? "" : requireNonNullElse(label.data(), "");
        String number = own.matches("\\d{9}") ? own : String.format(Locale.ROOT, "%09d", ordinal);
        StringBuilder text = new StringBuilder(
                record.leader().isEmpty()
                        ? ""
                        : number + " LDR   L " + record.leader().replace(' ', '^') + "\n");
        for (Field field : record.fields()) {
            text.append(number)
                    .append(' ')
                    .append(field.tag())
                    .append(field.ind1())
                    .append(field.ind2())
                    .append(" L ");
            text.append(requireNonNullElse(field.data(), "").replace(' ', '^'));
            field.subfields()
                    .forEach(subfield ->
                            text.append("$$").append(subfield.code()).append(subfield.value()));
            text.append('\n');
        }
        return text.toString();
    }
}
