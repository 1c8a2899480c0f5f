package org.glueball.description;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glueball.api.LieGroup;
import org.glueball.input.BadInput;
import org.glueball.input.Names;
import org.glueball.input.Node;
import org.glueball.input.Numbers;

/** A gauge group from its name in the books, or from its Cartan matrix. */
public record DescribedGroup(
    String name,
    String description,
    List<List<Integer>> cartanMatrix,
    List<Integer> highestWeight,
    boolean charged)
    implements LieGroup {
  /** Why a finite group is no algebra. */
  public static final String FINITE =
      "a finite group has no algebra; give its 'generators' as matrices, or use a name such as Z3,"
          + " D4 or 2T with no file";

  static final List<String> KEYS = List.of("algebra", "cartanMatrix", "highestWeight", "charged");

  private static final Pattern ALGEBRA = Pattern.compile("(su|so|spin|sp|u|[a-g])(\\d{1,2})");

  /** Tells whether a name is a usual one for a finite group. */
  public static boolean looksFinite(String name) {
    return Names.plain(name).matches("(z|s|q|dic|sigma|delta)\\d+|zn|2[toi]|b[toi]");
  }

  static DescribedGroup of(String name, String description, Node root, Map<String, Node> fields) {
    Node algebra = fields.get("algebra");
    Node matrix = fields.get("cartanMatrix");
    if ((algebra == null) == (matrix == null)) {
      throw root.mistake(
          "a group needs either 'algebra' or 'cartanMatrix', or 'generators' if it is finite, and a"
              + " lattice needs 'basis'");
    }
    DescribedGroup usual =
        algebra != null
            ? algebra.as(DescribedGroup::named)
            : new DescribedGroup(
                "",
                "",
                Description.required(root, fields, "cartanMatrix").items().stream()
                    .map(DescribedGroup::wholes)
                    .toList(),
                wholes(Description.required(root, fields, "highestWeight")),
                false);
    return new DescribedGroup(
        name,
        description,
        usual.cartanMatrix,
        Optional.ofNullable(fields.get("highestWeight"))
            .map(DescribedGroup::wholes)
            .orElse(usual.highestWeight),
        Optional.ofNullable(fields.get("charged"))
            .map(node -> node.as(Names::isTrue))
            .orElse(usual.charged));
  }

  /** The group of a name, with the plaquette in its defining irrep. */
  static DescribedGroup named(String text) {
    Matcher name = ALGEBRA.matcher(Names.plain(text));
    if (!name.matches()) {
      throw new BadInput(
          looksFinite(text)
              ? FINITE
              : "unknown algebra "
                  + Names.quoted(text)
                  + "; write SU(n), U(n), SO(n), Spin(n), Sp(2n), or a type such as G2");
    }
    int n = Integer.parseInt(name.group(2));
    return switch (name.group(1)) {
      case "su" -> ofType('A', n - 1, 1, false);
      case "u" ->
          n == 1
              ? new DescribedGroup("", "", List.of(), List.of(), true)
              : ofType('A', n - 1, 1, true);
      case "so" ->
          switch (n) {
            case 2 -> throw new BadInput("write SO(2) as U(1)");
            case 3 -> ofType('A', 1, 2, false);
            case 4 ->
                throw new BadInput(
                    "SO(4) is not simple; its two factors would each have a coupling");
            default -> ofType(n % 2 == 0 ? 'D' : 'B', n / 2, 1, false);
          };
      case "spin" -> spin(n);
      case "sp" -> {
        if (n % 2 == 1) {
          throw new BadInput("Sp(2n) is named by its matrices' size, which is even");
        }
        yield ofType(n == 2 ? 'A' : 'C', n / 2, 1, false);
      }
      default -> ofType(Character.toUpperCase(name.group(1).charAt(0)), n, 1, false);
    };
  }

  /** The covering group of SO(n), with the plaquette in a spinor irrep. */
  private static DescribedGroup spin(int n) {
    List<List<Integer>> cartan = named("so" + n).cartanMatrix;
    return new DescribedGroup(
        "",
        "",
        cartan,
        IntStream.range(0, cartan.size()).mapToObj(k -> k == cartan.size() - 1 ? 1 : 0).toList(),
        false);
  }

  private static DescribedGroup ofType(char series, int rank, int label, boolean charged) {
    int smallest = series == 'F' || (series == 'E' && rank > 6) ? rank - 1 : 0;
    return new DescribedGroup(
        "",
        "",
        LieGroup.cartanMatrix(series, rank),
        IntStream.range(0, rank).mapToObj(k -> k == smallest ? label : 0).toList(),
        charged);
  }

  private static List<Integer> wholes(Node list) {
    return list.items().stream()
        .map(item -> item.as(text -> Numbers.whole(text, -1000, 1000)))
        .toList();
  }
}
