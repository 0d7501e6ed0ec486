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
    /** In bytes that are not all UTF-8, it shows that some are. */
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

    /** Whether it starts as a JSON object or list does. */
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
            // Without a mark, UTF-16 shows in the zero byte of its first Latin letter.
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
