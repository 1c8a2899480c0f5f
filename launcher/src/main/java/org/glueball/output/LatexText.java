package org.glueball.output;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Any text as LaTeX that needs no package, and is plain ASCII. */
final class LatexText {
  private static final Map<Character, String> SPECIAL =
      Map.of(
          '\\',
          "\\textbackslash{}",
          '^',
          "\\textasciicircum{}",
          '~',
          "\\textasciitilde{}",
          '<',
          "$<$",
          '>',
          "$>$",
          '|',
          "$|$",
          '"',
          "\\texttt{\"}");

  /** Combining marks, and in the same order the commands for them. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

  private static final String LETTERS = "\u00df\u00f8\u00d8\u00e6\u00c6\u0153\u0152\u0142\u0141";
  private static final List<String> LETTER_COMMANDS =
      List.of("ss", "o", "O", "ae", "AE", "oe", "OE", "l", "L");

  private static final Map<Integer, String> SYMBOLS =
      Map.of(0x2212, "$-$", 0xd7, "$\\times$", 0xb1, "$\\pm$", 0x2013, "--", 0x2014, "---");

  /** The Greek capitals for which LaTeX has a command; the others look like Latin ones. */
  private static final Pattern GREEK =
      Pattern.compile(
          "GREEK (?:SMALL LETTER (?!OMICRON)|CAPITAL LETTER"
              + " (?=GAMMA|DELTA|THETA|LAMDA|XI|PI|SIGMA|UPSILON|PHI|PSI|OMEGA))([A-Z]+)");

  private LatexText() {}

  /** Returns text for a cell. */
  static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char letter : text.replaceAll("\\s", " ").toCharArray()) {
      escaped.append(
          "#$%&_{}".indexOf(letter) >= 0
              ? "\\" + letter
              : SPECIAL.getOrDefault(letter, String.valueOf(letter)));
    }
    return inAscii(escaped.toString());
  }

  /**
   * Replaces what is not printable ASCII. A character that plain LaTeX lacks shows its code point.
   */
  static String inAscii(String text) {
    StringBuilder latex = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .forEach(letter -> latex.append(command(letter)));
    return latex.toString();
  }

  private static String command(int letter) {
    if (letter >= ' ' && letter <= '~') {
      return Character.toString(letter);
    }
    String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKD);
    if (parts.matches("[A-Za-z0-9 ]+")) {
      return parts;
    }
    if (parts.matches("[A-Za-z][" + ACCENTS + "]")) {
      return "\\"
          + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1)))
          + "{"
          + parts.charAt(0)
          + "}";
    }
    if (LETTERS.indexOf(letter) >= 0) {
      return "\\" + LETTER_COMMANDS.get(LETTERS.indexOf(letter)) + "{}";
    }
    Matcher greek = GREEK.matcher(String.valueOf(Character.getName(letter)));
    if (greek.matches()) {
      String name = greek.group(1).toLowerCase(Locale.ROOT).replace("lamda", "lambda");
      return "$\\"
          + (Character.isUpperCase(letter)
              ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
              : name)
          + "$";
    }
    return SYMBOLS.getOrDefault(letter, Text.format("{[U+%04X]}", letter));
  }
}
