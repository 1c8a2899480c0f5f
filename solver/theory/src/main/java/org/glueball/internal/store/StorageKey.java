package org.glueball.internal.store;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glueball.api.IntMatrix;
import org.glueball.api.Ratio;
import org.glueball.api.Site;

/**
 * The names of stored work, which also seed its random numbers. A key is the digest of some facts,
 * written by the rules here and by no {@code toString} of ours. A change of these rules would
 * orphan what users have stored.
 */
public final class StorageKey {
  private StorageKey() {}

  /** Returns the key of a list of facts. */
  public static String of(List<?> facts) {
    return digest(text(facts));
  }

  /** Returns the first 128 bits of a text's SHA-256, in hexadecimal. */
  public static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)),
              0,
              16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** Writes one fact. A type without a rule is a mistake of the caller. */
  public static String text(Object fact) {
    if (fact instanceof List<?> items) {
      return items.stream().map(StorageKey::text).collect(Collectors.joining(", ", "[", "]"));
    } else if (fact instanceof Site site) {
      return "site " + site.index() + " of cell " + text(site.cell());
    } else if (fact instanceof Ratio ratio) {
      return ratio.numerator() + (ratio.denominator() == 1 ? "" : "/" + ratio.denominator());
    } else if (fact instanceof IntMatrix matrix) {
      return text(IntStream.range(0, matrix.rows()).mapToObj(row -> row(matrix, row)).toList());
    } else if (fact instanceof String
        || fact instanceof Integer
        || fact instanceof Long
        || fact instanceof Double
        || fact instanceof Boolean) {
      return String.valueOf(fact);
    }
    throw new IllegalArgumentException("a key has no rule for " + fact.getClass());
  }

  private static List<Integer> row(IntMatrix matrix, int row) {
    return IntStream.range(0, matrix.columns())
        .mapToObj(column -> matrix.get(row, column))
        .toList();
  }
}
