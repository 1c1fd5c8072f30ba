package nomen.marc.charset;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.marc.DamagedRecordException;
import nomen.marc.Encoding;
import org.jspecify.annotations.Nullable;

/** Chooses the encoding of text that is not UTF-8, from the record itself and from the start of its file. */
public final class EncodingGuess {
    /** Real files have some odd words in any encoding. */
    private static final double TOLERATED = 0.25;

    private static final int SAMPLE_PIECES = 400;
    private static final Pattern SEPARATOR = Pattern.compile("\\x1F.|\\$\\$?\\w|[\\x1D\\x1E\\r\\n]");

    private final List<Encoding> candidates;
    private final List<String> sample;
    private final Map<Encoding, Legibility> inSample = new HashMap<>();

    EncodingGuess(List<Encoding> candidates, String head) {
        this.candidates = candidates;
        this.sample = SEPARATOR
                .splitAsStream(head)
                .filter(piece -> Encoding.UTF8.decode(piece) == null)
                .limit(SAMPLE_PIECES)
                .toList();
    }

    /** The declared encoding unless another reads clearly better. Fails if none reads well, or two differ and tie. */
    Encoding choose(List<String> pieces, @Nullable Encoding declared) {
        double least = candidates.stream()
                .mapToDouble(candidate -> sampled(candidate).garbledShare())
                .min()
                .orElse(0);
        Encoding expected = declared != null && sampled(declared).garbledShare() <= least + TOLERATED / 2
                ? declared
                : clearWinner();
        if (expected != null && read(pieces, expected).garbled() == 0) {
            return expected;
        }
        Map<Encoding, Double> shares = new LinkedHashMap<>();
        Stream.concat(Stream.ofNullable(declared), candidates.stream())
                .filter(encoding -> pieces.stream().allMatch(piece -> encoding.decode(piece) != null))
                .forEach(encoding -> shares.put(
                        encoding, read(pieces, encoding).plus(sampled(encoding)).garbledShare()));
        double best = shares.values().stream().min(Double::compare).orElse(1.0);
        if (declared != null && shares.getOrDefault(declared, 2.0) <= Math.min(best + TOLERATED / 2, 2 * TOLERATED)) {
            return declared;
        }
        List<Encoding> winners = shares.keySet().stream()
                .filter(encoding -> best <= TOLERATED && requireNonNull(shares.get(encoding)) <= best)
                .toList();
        if (winners.stream()
                        .map(encoding -> decoded(pieces, encoding))
                        .distinct()
                        .count()
                == 1) {
            return winners.get(0);
        }
        String doubt = winners.isEmpty()
                ? ""
                : " (" + winners.stream().map(Encoding::toString).collect(Collectors.joining(" or ")) + "?)";
        throw new DamagedRecordException(
                "the text is not UTF-8, and its encoding cannot be told" + doubt + "; name it with --encoding");
    }

    /** The one encoding in which the file's start reads well; null if there are none or several. */
    private @Nullable Encoding clearWinner() {
        List<Encoding> good = candidates.stream()
                .filter(candidate -> sampled(candidate).garbledShare() <= TOLERATED / 2)
                .toList();
        return good.size() == 1 ? good.get(0) : null;
    }

    private Legibility sampled(Encoding encoding) {
        return inSample.computeIfAbsent(encoding, key -> read(sample, key));
    }

    public static Legibility read(List<String> pieces, Encoding encoding) {
        return pieces.stream()
                .map(piece -> Legibility.of(piece, encoding.decode(piece)))
                .reduce(Legibility.EMPTY, Legibility::plus);
    }

    private static List<String> decoded(List<String> pieces, Encoding encoding) {
        return pieces.stream()
                .map(piece -> Normalizer.normalize(requireNonNull(encoding.decode(piece)), Normalizer.Form.NFC))
                .toList();
    }
}
