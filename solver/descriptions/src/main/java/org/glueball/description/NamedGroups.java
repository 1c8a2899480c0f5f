package org.glueball.description;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glueball.api.GaugeGroup;
import org.glueball.input.BadInput;
import org.glueball.input.Names;

/**
 * The gauge groups that need no plugin and no file, by their usual names. Case and punctuation are
 * ignored.
 */
public final class NamedGroups {
  /** The names, for messages and listings. */
  public static final String KNOWN =
      "su(n), u(n), so(n), spin(n), sp(2n), g2, f4, e6, e7 and e8, and the finite Zn, Dn, Q8, 2T,"
          + " 2O and 2I";

  private static final Pattern CLASSICAL = Pattern.compile("(su|u|so|spin|sp)(\\d{1,9})");

  /** A link of a larger group would take minutes for one sweep, and its irreps gigabytes. */
  private static final int LARGEST = 32;

  /** The spinors of the next have 256 states or more. */
  private static final int LARGEST_SPIN = 16;

  private NamedGroups() {}

  /**
   * Returns the group of a name, with the plaquette in its defining irrep.
   *
   * @throws BadInput if the name is that of a family which has no such member
   */
  public static Optional<GaugeGroup> find(String typed) {
    String name = Names.plain(typed);
    Matcher classical = CLASSICAL.matcher(name);
    if (classical.matches()) {
      return Optional.of(classical(classical.group(1), Integer.parseInt(classical.group(2))));
    }
    return name.matches("g2|f4|e[678]")
        ? Optional.of(byRoots(name))
        : DescribedFiniteGroup.named(name);
  }

  private static GaugeGroup classical(String family, int n) {
    int largest = family.equals("spin") ? LARGEST_SPIN : LARGEST;
    if (n > largest) {
      throw new BadInput(
          family + n + " is too large; the largest of its family is " + family + largest);
    }
    if (n < (family.equals("u") ? 1 : 2)) {
      throw new BadInput("there is no gauge group " + family + n);
    }
    UnitaryGroup unitary = new UnitaryGroup(n, family.equals("su"));
    return family.endsWith("u") && unitary.hasTraceAlgebra() ? unitary : byRoots(family + n);
  }

  private static GaugeGroup byRoots(String name) {
    DescribedGroup usual = DescribedGroup.named(name);
    return new DescribedGroup(
        name,
        "the group " + name + ", in its defining irrep",
        usual.cartanMatrix(),
        usual.highestWeight(),
        usual.charged());
  }

  /** Returns the names of the smaller members of a classical group's family, the smallest first. */
  public static List<String> smallerThan(String typed) {
    Matcher classical = CLASSICAL.matcher(Names.plain(typed));
    if (!classical.matches()) {
      return List.of();
    }
    String family = classical.group(1);
    IntPredicate exists =
        n -> family.equals("sp") ? n % 2 == 0 : family.endsWith("u") || n == 3 || n > 4;
    return IntStream.range(2, Math.min(LARGEST, Integer.parseInt(classical.group(2))))
        .filter(exists)
        .mapToObj(n -> family + n)
        .toList();
  }
}
