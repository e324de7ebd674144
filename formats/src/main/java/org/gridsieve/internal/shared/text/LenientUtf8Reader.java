package org.gridsieve.internal.shared.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Reads UTF-8, and any byte that is not UTF-8 as Windows-1252. No two bytes give the same character, so ids in any
 * other code page stay distinct and still match from file to file.
 */
final class LenientUtf8Reader extends Reader {
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private final InputStream in;
    private final CharsetDecoder decoder = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
    private boolean ended;
    private boolean legacySeen;

    LenientUtf8Reader(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            refill();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    boolean legacySeen() {
        return legacySeen;
    }

    private void refill() throws IOException {
        byte[] array = bytes.compact().array();
        int count = in.read(array, bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        chars.clear();
        while (decoder.decode(bytes, chars, ended).isError()) {
            legacySeen = true;
            byte stray = bytes.get();
            char legacy = new String(new byte[] {stray}, LEGACY).charAt(0);
            chars.put(legacy == '\uFFFD' ? (char) (stray & 0xFF) : legacy);
        }
        chars.flip();
    }
}
