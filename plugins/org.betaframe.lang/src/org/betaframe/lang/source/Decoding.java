package org.betaframe.lang.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.betaframe.study.input.Limits;

/** Turns bytes into text: UTF-8 or UTF-16, with or without a byte order mark, or Windows-1252. */
public final class Decoding {
  private Decoding() {}

  /** Reads no more than {@link Limits#FILE_BYTES}. */
  public static String read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
    if (bytes.length > Limits.FILE_BYTES) {
      throw new IOException("it is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
    }
    return decode(bytes);
  }

  public static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** The encoding that the bytes were saved in. */
  public static Charset charset(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (mark == 0xFFFE || zeros(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (mark == 0xFEFF || zeros(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return UTF_8;
    } catch (CharacterCodingException notUnicode) {
      return mark == 0xEFBB ? UTF_8 : Charset.forName("windows-1252");
    }
  }

  /** In UTF-16, every other byte of mostly Latin text is zero. */
  private static boolean zeros(byte[] bytes, int parity) {
    int count = 0;
    for (int i = parity; i < bytes.length; i += 2) {
      count += bytes[i] == 0 ? 1 : 0;
    }
    return 4 * count > bytes.length;
  }
}
