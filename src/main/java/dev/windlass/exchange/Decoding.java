package dev.windlass.exchange;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Turns a file's bytes into text. */
public final class Decoding {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1256",
            "GBK",
            "Big5",
            "windows-31j",
            "x-windows-949");

    private Decoding() {}

    public static String text(Upload upload) {
        byte[] bytes = upload.bytes();
        Optional<Charset> stated =
                marked(bytes).or(() -> upload.options().text(Option.ENCODING).map(Decoding::charset));
        Charset charset = stated.orElse(StandardCharsets.UTF_8);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            return withoutMark(charset.newDecoder().decode(in).toString());
        } catch (CharacterCodingException e) {
            Place place = Place.line(1
                    + (int) new String(bytes, 0, in.position(), charset)
                            .chars()
                            .filter(c -> c == '\n')
                            .count());
            if (stated.isPresent()) {
                throw FileFault.at(
                                place,
                                "The text is not valid " + charset + ". The file is damaged, or in another encoding.")
                        .refusal();
            } else if (!looksWestern(bytes)) {
                throw FileFault.at(
                                place,
                                "The text is not UTF-8, and its code page is unclear. Save it as UTF-8, or name the code page with the option encoding.")
                        .settledBy(Option.ENCODING, CODE_PAGES)
                        .refusal();
            }
            upload.warn(
                    place.say(
                            "The text is not UTF-8, so it was read as windows-1252. If names look wrong, set the option encoding."));
            return new String(bytes, WESTERN);
        }
    }

    /** For formats whose data is ASCII, so that only comments can come out wrong. */
    public static String lenientText(byte[] bytes) {
        return withoutMark(new String(bytes, marked(bytes).orElse(StandardCharsets.UTF_8)));
    }

    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Optional<Charset> marked(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (head.equals("ÿþ\0\0")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        } else if (head.equals("\0\0þÿ")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        } else if (head.startsWith("ÿþ") || head.matches("[^\0]\0[^\0]\0")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        } else if (head.startsWith("þÿ") || head.matches("\0[^\0]\0[^\0]")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return head.startsWith("ï»¿") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** Western text has its accents one or two at a time, and no UTF-8 among them; other scripts come in runs. */
    private static boolean looksWestern(byte[] bytes) {
        int run = 0;
        for (int i = 0; i < bytes.length; i++) {
            run = bytes[i] < 0 ? run + 1 : 0;
            // The Greek code page's α, β and γ, which head columns on their own.
            boolean loneGreek = (bytes[i] & 0xFF) >= 0xE1
                    && (bytes[i] & 0xFF) <= 0xE3
                    && i > 0
                    && ",;\t".indexOf(bytes[i - 1]) >= 0
                    && (i + 1 == bytes.length || bytes[i + 1] < 'A');
            if (loneGreek || run > 2 || (run == 2 && (bytes[i - 1] & 0xE0) == 0xC0 && (bytes[i] & 0xC0) == 0x80)) {
                return false;
            }
        }
        return true;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw Options.wrong(Option.ENCODING, name, "the name of an encoding, such as windows-1251");
        }
    }
}
