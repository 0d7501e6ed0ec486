package io.headroom.web.platform.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.core.working.Refusal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Decodes a text file by its byte-order mark, or else as UTF-8, or else as Windows-1252 or Mac Roman. */
public final class TextFile {
    /**
     * Matches common non-ASCII characters. Finding one when invalid UTF-8 is decoded as UTF-8 shows that the file mixes
     * encodings.
     */
    private static final Pattern WHOLE_LETTER = Pattern.compile("[\u00a0-\u00ff\u20ac\u2264\ufeff]");

    /** Matches Irish letters and common signs, each where a writer would put it. */
    private static final Pattern LIKELY = Pattern.compile(
            "(?<=[A-Za-z])[áéíóú](?![A-Z])|(?<![A-Za-z])[áéíóú](?=[a-z])|(?<![a-z])[ÁÉÍÓÚ](?=[A-Za-z])|’(?=[st]\\b)|(?<=\\b[ODd]|s)’|(?<= )[–—](?= )|[€≤≥]");

    private static final Pattern BRACKETED_TITLE =
            Pattern.compile("(?s)[\\[{][^\"\\[\\]{}:,]*\\p{L}[^\"\\[\\]{}:,]*[]}]\\s*\\S.*");
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Charset MAC = Charset.forName("x-MacRoman");

    private TextFile() {}

    public static String decode(byte[] bytes) {
        String text = guess(bytes);
        if (text.length() == bytes.length
                && WHOLE_LETTER.matcher(new String(bytes, UTF_8)).find()) {
            throw new Refusal(
                    "file",
                    "The file mixes UTF-8 with another encoding. Open it, check its accented letters, and save it again");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Whether {@link #decode} takes the file for Mac Roman. That is only a guess, which the user should be told. */
    public static boolean isMacRoman(byte[] bytes) {
        String text = guess(bytes);
        return !text.equals(new String(bytes, WINDOWS)) && text.equals(new String(bytes, MAC));
    }

    /** Returns whether the file starts like a JSON object or list, and not like a title such as "[DRAFT] Portfolio". */
    public static boolean isJson(byte[] bytes) {
        String start = guess(Arrays.copyOf(bytes, Math.min(bytes.length, 1024) & ~1))
                .replaceFirst("^(\uFEFF|\u00ef\u00bb\u00bf)", "")
                .stripLeading();
        return start.matches("(?s)[{\\[].*") && !BRACKETED_TITLE.matcher(start).matches();
    }

    private static String guess(byte[] bytes) {
        if (bytes.length >= 2) {
            int first = bytes[0] & 0xFF;
            int second = bytes[1] & 0xFF;
            // Without a byte-order mark, UTF-16 is recognised by the zero byte in its first Latin letter.
            if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            String windows = new String(bytes, WINDOWS);
            String mac = new String(bytes, MAC);
            return likelihood(mac) > likelihood(windows) ? mac : windows;
        }
    }

    private static long likelihood(String text) {
        return LIKELY.matcher(text).results().count();
    }
}
