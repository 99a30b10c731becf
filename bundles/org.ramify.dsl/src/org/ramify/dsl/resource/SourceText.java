package org.ramify.dsl.resource;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes a model's bytes: UTF-8, or UTF-16 with or without its byte-order mark. */
public final class SourceText {
  public static final int MAX_BYTES = 64 << 20;

  private SourceText() {}

  static String decode(InputStream in) throws IOException, Refusal {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new Refusal(
          "too-large", 1, "this file is over 64 MiB; split the model into several files");
    }
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean failed =
        charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (failed) {
      int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
      throw new Refusal(
          "encoding",
          line,
          "this line is not UTF-8, and its code page cannot be told; save the file as UTF-8");
    }
    String decoded = text.toString();
    return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
  }

  /** The start of a file, decoded without complaint. */
  public static String head(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    return new String(bytes, charset(bytes));
  }

  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    } else if (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE
        || bytes[0] != 0 && bytes[1] == 0) {
      return StandardCharsets.UTF_16LE;
    } else if (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF
        || bytes[0] == 0 && bytes[1] != 0) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }
}
