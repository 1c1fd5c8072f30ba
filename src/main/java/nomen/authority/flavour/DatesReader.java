package nomen.authority.flavour;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import nomen.authority.AccessPoint;
import nomen.authority.DateParser;
import nomen.authority.EntityType;
import nomen.authority.LifeDates;
import nomen.authority.NamePart;
import nomen.authority.Role;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Selector;

/** Gathers a record's dates from its coded fields, its dated tracings and its headings, the most precise first. */
public final class DatesReader {
    private final List<String> partFields;
    private final List<Selector> coded;
    private final List<Selector> edtf;
    private final List<Selector> ofOthers;
    private final List<Selector> events;
    private final List<String> tracedCodes;

    public DatesReader(Table mapping) {
        partFields = Mappings.tags(mapping, "dates", "parts");
        coded = Mappings.selectors(mapping, "dates", "coded").places();
        edtf = Mappings.selectors(mapping, "dates", "edtf").places();
        events = Mappings.selectors(mapping, "dates", "events").places();
        ofOthers = Mappings.selectors(mapping, "dates", "edtf-unless-person").places();
        tracedCodes = mapping.values("attributes", "dates");
        for (Setting style : mapping.section("dates")) {
            if (style.values().size() % 2 != 0 && !style.key().equals("events")) {
                throw style.fault("dates come in pairs: the first and the last");
            }
        }
    }

    public LifeDates read(MarcRecord record, List<AccessPoint> points, EntityType type) {
        LifeDates dates = LifeDates.UNKNOWN;
        for (int i = 0; i < partFields.size(); i += 2) {
            dates = dates.or(new LifeDates(
                    DateParser.parts(record.first(partFields.get(i))),
                    DateParser.parts(record.first(partFields.get(i + 1))),
                    null));
        }
        for (int i = 0; i < coded.size(); i += 2) {
            String first = value(coded.get(i), record);
            String last = value(coded.get(i + 1), record);
            dates = first.isEmpty() && last.isEmpty() ? dates : dates.or(DateParser.coded(first, last));
        }
        for (Selector place : type == EntityType.PERSON ? events : List.<Selector>of()) {
            dates = dates.or(DateParser.coded(event(place, '1', record), event(place, '2', record)));
        }
        dates = withEdtf(dates, edtf, record);
        dates = type == EntityType.PERSON ? dates : withEdtf(dates, ofOthers, record);
        for (String code : tracedCodes) {
            for (Field field : record.fields()) {
                if (field.tag().charAt(0) == '5' && field.all('4').contains(code)) {
                    dates = dates.or(DateParser.heading(requireNonNullElse(field.first('a'), "")));
                }
            }
        }
        for (AccessPoint point : points) {
            String written = point.role() == Role.AUTHORIZED && point.type() != EntityType.WORK
                    ? point.part(NamePart.Kind.DATES)
                    : null;
            dates = written == null ? dates : dates.or(DateParser.heading(written));
        }
        return dates;
    }

    private static String event(Selector place, char indicator, MarcRecord record) {
        return value(
                        place,
                        record.with(record.all(place.tag()).stream()
                                .filter(field -> field.ind1() == indicator)
                                .toList()))
                .replace('#', ' ');
    }

    private static LifeDates withEdtf(LifeDates known, List<Selector> places, MarcRecord record) {
        LifeDates dates = known;
        for (int i = 0; i < places.size(); i += 2) {
            dates = dates.or(new LifeDates(
                    DateParser.iso(value(places.get(i), record)),
                    DateParser.iso(value(places.get(i + 1), record)),
                    null));
        }
        return dates;
    }

    private static String value(Selector place, MarcRecord record) {
        List<String> values = new ArrayList<>(0);
        place.collect(record, values);
        return values.isEmpty() ? "" : values.get(0);
    }
}
