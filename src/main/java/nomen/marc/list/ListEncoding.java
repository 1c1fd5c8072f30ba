package nomen.marc.list;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import nomen.BadInputException;
import nomen.marc.Encoding;
import nomen.marc.charset.EncodingGuess;
import nomen.marc.container.ByteScanner;
import nomen.marc.container.Delivery;
import org.jspecify.annotations.Nullable;

/** Chooses one encoding for a whole name list. A row is too short to tell its own. */
final class ListEncoding {
    private static final int SAMPLE_ROWS = 5000;
    private static final double MOST_GARBLED = 0.25;

    /** Real lists have some odd words, so a reading must be this much better than another to win. */
    private static final double MARGIN = 0.02;

    private ListEncoding() {}

    /** A list that is mostly UTF-8 is UTF-8. Fails if none was given and none reads clearly best. */
    static Encoding of(ByteScanner list, @Nullable Encoding given, Delivery delivery) throws IOException {
        List<String> others = new ArrayList<>();
        long balance = 0;
        Random places = new Random(0);
        for (int seen = 0; list.peek() >= 0; ) {
            String row = list.readLine();
            if (row.chars().anyMatch(c -> c >= 0x80)) {
                boolean utf8 = Encoding.UTF8.decode(row) != null;
                balance += utf8 ? 1 : -1;
                if (!utf8) {
                    // A reservoir sample, since a sorted list has its telling letters at the end.
                    String start = row.substring(0, Math.min(row.length(), 1000));
                    int place = places.nextInt(++seen);
                    if (others.size() < SAMPLE_ROWS) {
                        others.add(start);
                    } else if (place < SAMPLE_ROWS) {
                        others.set(place, start);
                    }
                }
            }
        }
        if (others.isEmpty() || (balance >= 0 && given == null)) {
            return Encoding.UTF8;
        }
        if (given != null) {
            return given;
        }
        Encoding chosen = best(others, delivery.file());
        delivery.warnOfFile("read as " + chosen + "; if that is wrong, name the encoding with --encoding");
        return chosen;
    }

    private static Encoding best(List<String> rows, String file) {
        Map<Encoding, Double> shares = new LinkedHashMap<>();
        for (Encoding encoding : Encoding.CODE_PAGES) {
            shares.put(encoding, EncodingGuess.read(rows, encoding).garbledShare());
        }
        double least = Collections.min(shares.values());
        shares.values().removeIf(share -> share > Math.min(least + MARGIN, MOST_GARBLED));
        long readings = shares.keySet().stream()
                .map(encoding -> rows.stream().map(encoding::decode).toList())
                .distinct()
                .count();
        if (readings != 1) {
            throw new BadInputException(file + " is not UTF-8, and its encoding cannot be told"
                    + (shares.isEmpty()
                            ? ""
                            : shares.keySet().stream()
                                    .map(Encoding::toString)
                                    .collect(Collectors.joining(" or ", " (", "?)")))
                    + "; name it with --encoding, or save the list as UTF-8 or .xlsx");
        }
        return shares.keySet().iterator().next();
    }
}
