package org.glueball.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.Refusal;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.GenericProduct;
import org.glueball.internal.basis.Kinematics;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.SiteLayout;
import org.glueball.internal.character.CharacterBasis;
import org.glueball.internal.character.Diagonalisation;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.Memo;
import org.glueball.theory.Diagram;

/** The D-loop basis of a theory up to an order. */
public final class LoopBasis {
  private final Kinematics kinematics;
  private final Basis basis;
  private final Memo<Basis, CharacterBasis> characters = new Memo<>();

  /**
   * What is new at one order, up to translations, rotations and reflections, but not C.
   *
   * @param functionsPerCell counted up to translations only
   */
  public record Count(
      int order, long products, long patterns, long functions, long functionsPerCell) {}

  /**
   * A stored D-loop function.
   *
   * @param name order, number of the pattern in that order, and number of the function in the
   *     pattern, such as {@code 3.7.2}
   * @param ownConjugate whether C gives the same pattern, up to the Euclidean group
   * @param labels what tells it from the other functions of its pattern
   */
  public record Member(
      String name,
      int order,
      BigFraction electricEnergy,
      boolean ownConjugate,
      Diagram pattern,
      List<String> labels) {}

  /** Is for {@code Theory.basis} alone. */
  public LoopBasis(Basis basis) {
    kinematics = basis.kinematics();

    this.basis = basis;
  }

  /** Returns the counts of each order. */
  public List<Count> counts() {
    return IntStream.rangeClosed(1, basis.order()).mapToObj(this::count).toList();
  }

  /** Returns the generic products of an order; the first is number 1. */
  public List<Diagram> products(int order) {
    requireOrder(order);
    return kinematics.products().upToEuclideanGroup(order).stream()
        .map(product -> product.diagram(kinematics.lattice()))
        .toList();
  }

  /**
   * Returns one function per orbit of the Euclidean group and C. Its labels are the irreps met in
   * coupling a site's legs one by one.
   */
  public List<Member> functionsBySites() {
    return functions(this::couplings).toList();
  }

  /** Returns the same by characters, where the labels are eigenvalues. */
  public List<Member> functionsByCharacters() {
    return functions(this::eigenvalues).toList();
  }

  private Stream<Member> functions(Function<Orbit, List<List<String>>> labels) {
    return basis.orbits().stream().skip(1).flatMap(orbit -> members(orbit, labels.apply(orbit)));
  }

  /** Returns the function with a name, labelled by sites. The constant is none. */
  public Optional<Member> function(String name) {
    return basis.orbits().stream()
        .skip(1)
        .filter(orbit -> name.replaceAll("\\d+$", "1").equals(basis.name(orbit, 0)))
        .flatMap(orbit -> members(orbit, couplings(orbit)))
        .filter(member -> member.name().equals(name))
        .findFirst();
  }

  private Stream<Member> members(Orbit orbit, List<List<String>> labels) {
    return IntStream.range(0, orbit.dimension())
        .mapToObj(
            k ->
                new Member(
                    basis.name(orbit, k),
                    orbit.order(),
                    orbit.pattern().exactElectricEnergy(kinematics.lattice()),
                    isOwnConjugate(orbit),
                    orbit.pattern().diagram(kinematics.lattice()),
                    labels.get(k)));
  }

  /** Returns the D-mapping of a generic product, given by its order and its number from 1. */
  public DMapping dmap(int order, int number) {
    return DMapping.of(characters(), product(order, number), number);
  }

  /**
   * Returns how two generic products multiply; their orders must add up to this basis's at most.
   */
  public Connections connections(
      int firstOrder, int firstNumber, int secondOrder, int secondNumber) {
    requireOrder(firstOrder + secondOrder);
    return Connections.of(
        characters(), product(firstOrder, firstNumber), product(secondOrder, secondNumber));
  }

  /** Made on demand, since not every group has a trace algebra. */
  private CharacterBasis characters() {
    return characters.get(basis, () -> new CharacterBasis(basis));
  }

  private GenericProduct product(int order, int number) {
    requireOrder(order);
    List<GenericProduct> products = kinematics.products().upToEuclideanGroup(order);
    if (number < 1 || number > products.size()) {
      throw new Refusal(
          "order "
              + order
              + " has the generic products 1 to "
              + products.size()
              + ", not "
              + number);
    }
    return products.get(number - 1);
  }

  private void requireOrder(int order) {
    if (order < 1 || order > basis.order()) {
      throw new Refusal("this basis has the orders 1 to " + basis.order() + ", not " + order);
    }
  }

  /** Link Casimirs are left out, since the pattern shows them. */
  private List<List<String>> eigenvalues(Orbit orbit) {
    return characters().origins(orbit).stream().map(this::eigenvalues).toList();
  }

  private List<String> eigenvalues(Diagonalisation.Eigenfunction function) {
    Lattice lattice = kinematics.lattice();
    IntFunction<String> linkName =
        link -> lattice.name(lattice.tail(link)) + "-" + lattice.name(lattice.head(link));
    List<String> labels = new ArrayList<>();
    function
        .eigenvalues()
        .forEach(
            (observable, value) -> {
              if (observable.legs().size() > 1) {
                labels.add(observable.name(linkName) + " = " + value.toString().replace(" ", ""));
              }
            });
    if (function.copy() > 0) {
      labels.add("copy " + function.copy());
    }
    return List.copyOf(labels);
  }

  private List<List<String>> couplings(Orbit orbit) {
    List<List<String>> labels = List.of(List.of());
    for (SiteLayout.Vertex vertex :
        SiteLayout.vertices(orbit.pattern(), kinematics.lattice(), kinematics.irreps())) {
      if (vertex.type().invariants() > 1) {
        List<List<String>> longer = new ArrayList<>();
        for (var path : vertex.type().couplings()) {
          StringJoiner label =
              new StringJoiner(" > ", kinematics.lattice().name(vertex.site()) + " ", "");
          path.forEach(
              step -> label.add(step.irrep() + (step.copy() > 0 ? "#" + (step.copy() + 1) : "")));
          for (List<String> before : labels) {
            longer.add(Stream.concat(before.stream(), Stream.of(label.toString())).toList());
          }
        }
        labels = longer;
      }
    }
    return labels;
  }

  private Count count(int order) {
    long patterns = 0;
    long functions = 0;
    long perCell = 0;
    for (Orbit orbit : basis.ofOrder(order)) {
      int copies = isOwnConjugate(orbit) ? 1 : 2;
      patterns += copies;
      functions += (long) copies * orbit.dimension();
      perCell +=
          (long) orbit.dimension() * kinematics.group().operations() / orbit.stabiliser().length;
    }
    return new Count(
        order,
        kinematics.products().upToEuclideanGroup(order).size(),
        patterns,
        functions,
        perCell);
  }

  private boolean isOwnConjugate(Orbit orbit) {
    return !kinematics.group().hasConjugation()
        || Arrays.stream(orbit.stabiliser()).anyMatch(kinematics.group()::conjugates);
  }
}
