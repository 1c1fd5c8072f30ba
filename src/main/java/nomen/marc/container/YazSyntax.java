package nomen.marc.container;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Subfield;
import org.jspecify.annotations.Nullable;

/** YAZ's line format, {@code 200  1 $a Bor $b Matej}, and the notation of manuals, {@code 200 #1 $aBor$bMatej}. */
public final class YazSyntax implements LineSyntax {
    private static final Pattern LEADER = Pattern.compile("(?:LDR )?([\\d #]{5}[a-z][a-z #].{3}22.{0,14})");
    private static final Pattern DATA_FIELD = Pattern.compile("(\\w{3}) (.)(.)(?: ?(\\$.*)| ?)", Pattern.DOTALL);
    private static final Pattern SPACED_CODE = Pattern.compile("(?:^| )\\$(\\S)(?: |$)");

    @Override
    public boolean startsRecord(String line, String first) {
        return !isComment(first) && LEADER.matcher(line).matches();
    }

    private static boolean isComment(String line) {
        return line.startsWith("(") || line.startsWith(";") || line.startsWith("#");
    }

    @Override
    public @Nullable MarcRecord parse(List<String> lines) {
        String leader = "";
        List<Field> fields = new ArrayList<>();
        for (String line : lines) {
            Matcher label = LEADER.matcher(line);
            Matcher data = DATA_FIELD.matcher(line);
            if (fields.isEmpty() && label.matches()) {
                leader = label.group(1).replace('#', ' ');
            } else if (data.matches() && (data.group(4) != null || !line.startsWith("00"))) {
                fields.add(Field.of(
                        Delivery.checkedTag(data.group(1)),
                        blank(data.group(2)),
                        blank(data.group(3)),
                        subfields(requireNonNullElse(data.group(4), ""))));
            } else if (line.matches("(?s)(00\\w|[A-Z]{3})( .*)?")) {
                fields.add(Field.control(line.substring(0, 3), line.substring(Math.min(4, line.length()))));
            } else if (!isComment(line)) {
                throw LineSyntax.notAField(line);
            }
        }
        return leader.isEmpty() && fields.isEmpty() ? null : new MarcRecord(leader, fields);
    }

    private static char blank(String indicator) {
        return "#_".contains(indicator) ? ' ' : indicator.charAt(0);
    }

    private static List<Subfield> subfields(String text) {
        Matcher code = SPACED_CODE.matcher(text);
        if (!code.lookingAt()
                || (!SPACED_CODE.matcher(text.substring(1)).find() && text.matches("(?s).*\\S\\$[a-z].*"))) {
            return LineSyntax.subfields(text, "$");
        }
        List<Subfield> subfields = new ArrayList<>();
        for (boolean more = true; more; ) {
            char name = code.group(1).charAt(0);
            int start = code.end();
            more = code.find();
            subfields.add(new Subfield(name, text.substring(start, more ? code.start() : text.length())));
        }
        return subfields;
    }

    @Override
    public String write(MarcRecord record, long ordinal) {
        StringBuilder text = new StringBuilder(record.leader().isEmpty() ? "" : record.leader() + "\n");
        for (Field field : record.fields()) {
            text.append(field.tag())
                    .append(' ')
                    .append(field.data() == null ? "" + field.ind1() + field.ind2() : field.data());
            field.subfields()
                    .forEach(subfield -> text.append(" $")
                            .append(subfield.code())
                            .append(' ')
                            .append(subfield.value()));
            text.append('\n');
        }
        return text.append('\n').toString();
    }
}
