package org.glueball.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares names the way people type them. */
public final class Names {
  private static final int LONGEST_SHOWN = 80;

  private Names() {}

  /** Drops letter case and punctuation, so that {@code SU(3)} is {@code su3}. */
  public static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** Returns the known name that the fewest edits turn a name into. */
  public static String nearest(String name, Collection<String> known) {
    return known.stream()
        .min(
            Comparator.comparingInt(
                candidate ->
                    LevenshteinDistance.getDefaultInstance()
                        .apply(plain(quoted(name)), plain(candidate))))
        .orElse("");
  }

  /** Returns a user's text in quotes, on one line and of modest length. */
  public static String quoted(String text) {
    return "'"
        + (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text)
            .replaceAll("\\p{Cntrl}", " ")
        + "'";
  }

  /** Returns the choice that a text names, or refuses it with the list of choices. */
  public static <T> T choose(String what, String text, List<T> choices, Function<T, String> name) {
    return choices.stream()
        .filter(choice -> plain(name.apply(choice)).equals(plain(text)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "unknown "
                        + what
                        + " "
                        + quoted(text)
                        + "; known: "
                        + choices.stream().map(name).collect(Collectors.joining(", "))));
  }

  /** Reads yes or no in their usual spellings. */
  public static boolean isTrue(String text) {
    List<String> words = List.of("true", "yes", "on", "1", "false", "no", "off", "0");
    return words.indexOf(choose("truth value", text, words, word -> word)) < words.size() / 2;
  }
}
