package nomen.cli.option;

import nomen.authority.Flavour;
import nomen.marc.Encoding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how files are read. */
public final class ReadingOptions {
    @Option(
            names = "--flavour",
            paramLabel = "F",
            description = "comarc, unimarc or marc21. Default: detected in each record.")
    @Nullable
    public Flavour flavour;

    @Option(
            names = "--encoding",
            paramLabel = "E",
            description = "For text that is not UTF-8: marc-8, iso-5426, windows-1250, ... Default: detected.")
    @Nullable
    public Encoding encoding;
}
