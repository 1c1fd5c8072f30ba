package nomen.duplicates;

import java.util.List;

/**
 * The judgement of one pair.
 *
 * @param score from 0 to 1: at least 0.9 for the same, at least 0.5 for possible
 * @param evidence what spoke for and against, in words
 */
public record Assessment(Verdict verdict, double score, List<String> evidence) {}
