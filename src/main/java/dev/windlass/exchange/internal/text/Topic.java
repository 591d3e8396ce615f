package dev.windlass.exchange.internal.text;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a column is about, where leaving it out could change the answer. The first that fits a heading counts. */
public enum Topic {
    FLAG(
            "flags?|\\w+flag|qc|quality|valid|validity|verified|uncert\\w*|dst",
            "flag some rows, and all rows were read alike. Remove any that should not count"),
    STATUS(
            "status|service|active(?! power)|online|offline|outages?|retire\\w*|enabled|committable|extendable|must ?run",
            "give a status, and all rows were read alike. Remove any that should not count"),
    COUNT(
            "count|qty|quantity|number of|no of|frequency|freq|weight\\w*|probability",
            "give a count or a weight, and each row was counted once"),
    LOAD("\\w*load|\\w*demand", "give a load. If it does, name its meaning with the option column"),
    TIME(
            "\\w*time|\\w*stamp|\\w*date|hours?|minutes?|day(?! ahead)|month|year|interval|period|duration|snapshots?",
            "give a time. If it does, name its meaning with the option column"),
    REGION(
            "\\w*zones?|\\w*regions?|\\w*areas?|subba|country|state|city|bus|p?node|location|utility|respondent|bzn|ba",
            "tell places apart, and all rows were read as those of one"),
    COST(
            "costs?|prices?|vom|heat ?rate|efficiency",
            "bear on the cost. If it does, name its field with the option column");

    /** What says which rows count, in any table. */
    public static final Set<Topic> OF_ITEMS = Set.of(FLAG, STATUS, COUNT);
    /** The same in a record over time. */
    public static final Set<Topic> OF_ROWS = Set.of(FLAG, STATUS, COUNT, TIME, REGION);

    private final Pattern words;
    private final String doubt;

    Topic(String words, String doubt) {
        this.words = Words.pattern(words);
        this.doubt = doubt;
    }

    public static Optional<Topic> of(String heading) {
        return among(Set.of(values()), heading);
    }

    public static Optional<Topic> among(Set<Topic> topics, String heading) {
        return Arrays.stream(values())
                .filter(topic -> topics.contains(topic) && topic.isIn(heading))
                .findFirst();
    }

    public static Set<Topic> ofRowsAnd(Topic more) {
        return Stream.concat(OF_ROWS.stream(), Stream.of(more)).collect(Collectors.toSet());
    }

    public boolean isIn(String heading) {
        return words.matcher(Words.of(heading)).find();
    }

    public String warning() {
        return "The column was " + (OF_ROWS.contains(this) ? "not read" : "ignored") + ", though it may " + doubt + ".";
    }
}
