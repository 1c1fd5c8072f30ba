package nomen.server.sru;

import java.util.Arrays;
import java.util.stream.Collectors;
import nomen.Codes;
import nomen.authority.EntityType;
import nomen.config.Setting;
import nomen.search.WordSearch;

/** The indexes of CQL. The first name of each is the announced one; the context set before a name is ignored. */
enum SruIndex {
    ANY("cql.serverChoice anywhere keywords anyIndexes any srchany", ""),
    NAME("bath.name nameany authorany author creator", "person family corporate meeting place"),
    PERSONAL("bath.personalName personal authorpersonal", "person family"),
    CORPORATE("bath.corporateName corporate authorcorp", "corporate place"),
    MEETING("bath.conferenceName meeting meetingName conference authormeetingcon", "meeting"),
    SUBJECT("dc.subject subjectsubdiv topicalSubject", "topic genre place"),
    TITLE("dc.title uniformTitle", "work"),
    IDENTIFIER("rec.identifier id controlnumber", ""),
    ALL_RECORDS("cql.allRecords", "");

    private final String names;
    private final String types;

    SruIndex(String names, String types) {
        this.names = names;
        this.types = types;
    }

    static SruIndex named(String name) {
        return Arrays.stream(values())
                .filter(index -> Setting.words(index.names).stream()
                        .anyMatch(own -> local(own).equalsIgnoreCase(local(name))))
                .findFirst()
                .orElseThrow(() -> new Diagnostic(Diagnostic.Code.INDEX, name));
    }

    private static String local(String name) {
        return name.substring(name.indexOf('.') + 1);
    }

    String announced() {
        return Setting.words(names).get(0);
    }

    boolean isOfNames() {
        return this == NAME || this == PERSONAL || this == CORPORATE || this == MEETING;
    }

    boolean isScannable() {
        return this != IDENTIFIER && this != ALL_RECORDS;
    }

    WordSearch.Reach reach() {
        return new WordSearch.Reach(
                Setting.words(types).stream()
                        .map(code -> Codes.parse(EntityType.class, code))
                        .collect(Collectors.toSet()),
                this == ANY);
    }
}
