package nomen.index;

import java.util.List;

/** How many bibliographic records use an authority, and a few of their titles. */
public record Usage(int count, List<String> titles) {
    public static final Usage NONE = new Usage(0, List.of());
}
