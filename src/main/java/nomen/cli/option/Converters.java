package nomen.cli.option;

import java.util.function.Function;
import nomen.Codes;
import nomen.NomenException;
import nomen.authority.EntityType;
import nomen.authority.Flavour;
import nomen.ingest.LoadOptions;
import nomen.marc.Encoding;
import nomen.server.PublicAddress;
import nomen.text.FilingOrder;
import nomen.text.Scripts;
import picocli.CommandLine;

/** Reads option values by the same rules as HTTP parameters. A bad one is wrong usage. */
public final class Converters {
    private Converters() {}

    public static void register(CommandLine line) {
        line.registerConverter(Flavour.class, text -> convert(text, Flavour::parse));
        line.registerConverter(EntityType.class, text -> convert(text, code -> Codes.parse(EntityType.class, code)));
        line.registerConverter(Encoding.class, text -> convert(text, Encoding::parse));
        line.setCaseInsensitiveEnumValuesAllowed(true);
    }

    public static <T> T convert(String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (NomenException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    static final class Source implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String text) {
            return Converters.convert(text, LoadOptions::checkedSource);
        }
    }

    public static final class Script implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String text) {
            return Converters.convert(text, Scripts::parse);
        }
    }

    public static final class Collation implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String text) {
            String locale = FilingOrder.locale(text);
            if (locale == null) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not a locale, such as sl, bg, sr or sr-Latn");
            }
            return locale;
        }
    }

    public static final class Datestamp implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!text.matches("\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d:\\d\\dZ)?")) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not a date such as 2026-01-31 or 2026-01-31T12:00:00Z");
            }
            return text;
        }
    }

    public static final class Positive implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[1-9]\\d{0,5}")) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not a whole number above 0");
            }
            return Integer.valueOf(text);
        }
    }

    public static final class Address implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String text) {
            return Converters.convert(text, PublicAddress::checked);
        }
    }
}
