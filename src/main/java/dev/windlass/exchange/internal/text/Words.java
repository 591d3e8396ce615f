package dev.windlass.exchange.internal.text;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words of a heading, however it is written: {@code Spd60mAStd} is "spd 60 m a std". */
public final class Words {
    private static final int LONGEST = 200;
    private static final Pattern BREAK = Pattern.compile(
            "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    private Words() {}

    /** In lower case, parted by single spaces. */
    public static String of(String heading) {
        return BREAK.splitAsStream(heading.substring(0, Math.min(heading.length(), LONGEST)))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
    }

    /** Tests whether a heading holds any of these whole words or phrases, which are given as a pattern. */
    public static Predicate<String> any(String alternatives) {
        Pattern pattern = pattern(alternatives);
        return heading -> pattern.matcher(of(heading)).find();
    }

    static Pattern pattern(String alternatives) {
        return Pattern.compile("(?:^| )(?:" + alternatives + ")(?= |$)");
    }
}
