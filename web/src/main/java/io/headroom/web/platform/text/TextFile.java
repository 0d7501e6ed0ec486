package io.headroom.web.platform.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.core.working.Refusal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Decodes a text file by its byte-order mark, or else as UTF-8, or else as Windows-1252. */
public final class TextFile {
    /**
     * Matches common non-ASCII characters. Finding one when invalid UTF-8 is decoded as UTF-8 shows that the file mixes
     * encodings.
     */
    private static final Pattern WHOLE_LETTER = Pattern.compile("[\u00a0-\u00ff\u20ac\u2264\ufeff]");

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

    /** Returns whether the file starts like a JSON object or list. */
    public static boolean isJson(byte[] bytes) {
        return guess(Arrays.copyOf(bytes, Math.min(bytes.length, 1024) & ~1))
                .replaceFirst("^(\uFEFF|\u00ef\u00bb\u00bf)", "")
                .stripLeading()
                .matches("(?s)[{\\[].*");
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
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
