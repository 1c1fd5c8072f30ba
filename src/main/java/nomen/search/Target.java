package nomen.search;

import org.jspecify.annotations.Nullable;

/**
 * Where a "see" or "see also" reference leads.
 *
 * @param id null if no record has that heading
 * @param relation what the target is to the record that refers to it
 */
public record Target(
        @Nullable String id, String heading, @Nullable String relation, String phrase) {}
