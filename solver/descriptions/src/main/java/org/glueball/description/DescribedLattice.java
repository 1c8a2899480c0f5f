package org.glueball.description;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.glueball.api.CellSymmetry;
import org.glueball.api.IntMatrix;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.PointGroup;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.api.WeightClass;
import org.glueball.api.law.Law;
import org.glueball.input.Names;
import org.glueball.input.Node;
import org.glueball.input.Numbers;
import org.jspecify.annotations.Nullable;

/** A lattice from its basis, sites and plaquettes. Its point group is found from those. */
record DescribedLattice(
    String name,
    String description,
    UnitCell unitCell,
    List<String> siteNames,
    int periodicDirections,
    PointGroup pointGroup,
    List<WeightClass> weightClasses,
    Map<String, List<Double>> namedMomenta,
    OptionalDouble couplingRelation)
    implements LatticeSymmetry {
  static final List<String> KEYS =
      List.of("basis", "sites", "links", "plaquettes", "weights", "momenta", "couplingRelation");

  private static final int MOST_SITES = 64;

  /** Notes in the sources where each site, link, plaquette and class was written. */
  static DescribedLattice of(
      String name,
      String description,
      Node root,
      Map<String, Node> fields,
      Map<String, List<Node>> sources,
      Consumer<String> warnings) {
    Coordinates coordinates = new Coordinates(warnings);
    Node basisNode = Description.required(root, fields, "basis");
    List<List<Double>> vectors =
        basisNode.items().stream()
            .map(vector -> vector.items().stream().map(coordinates::length).toList())
            .toList();
    int periodic = vectors.size();
    int dimension = vectors.isEmpty() ? 0 : vectors.get(0).size();
    if (dimension < 2
        || dimension > 3
        || periodic > dimension
        || vectors.stream().anyMatch(vector -> vector.size() != dimension)) {
      throw basisNode.mistake(
          "the basis is one to three vectors, all of two or all of three coordinates, such as [[1,"
              + " 0], [0, 1]]");
    }
    Node sitesNode = Description.required(root, fields, "sites");
    Map<String, List<Double>> sites = sites(sitesNode, coordinates, dimension, periodic);
    sources.put("sites", List.copyOf(sitesNode.fields().values()));
    SitePaths paths = new SitePaths(List.copyOf(sites.keySet()), dimension, periodic, sources);
    Map<String, List<Integer>> classes = new LinkedHashMap<>();
    List<List<Site>> plaquettes =
        paths.plaquettes(Description.required(root, fields, "plaquettes"), classes);
    Node linksNode = fields.get("links");
    List<UnitCell.Link> links =
        linksNode == null ? paths.linksOf(plaquettes) : paths.links(linksNode, classes);
    UnitCell cell = embedded(basisNode, vectors, List.copyOf(sites.values()), links, plaquettes);
    Map<String, Node> weights = keys(fields.get("weights"));
    List<WeightClass> weighted = weighted(classes, weights);
    weights.forEach(
        (key, node) ->
            requireNonNull(sources.get("weights"))
                .set(List.copyOf(classes.keySet()).indexOf(key.toLowerCase(Locale.ROOT)), node));
    Map<String, List<Double>> momenta =
        new TreeMap<>(Map.of("G", Collections.nCopies(periodic, 0.0)));
    keys(fields.get("momenta"))
        .forEach(
            (point, value) -> {
              momenta.put(point, coordinates.vector(value));
              sources.put("momenta." + point, List.of(value));
            });
    OptionalDouble relation =
        Stream.ofNullable(fields.get("couplingRelation"))
            .mapToDouble(coordinates::number)
            .findFirst();
    Function<PointGroup, DescribedLattice> with =
        group ->
            new DescribedLattice(
                name,
                description,
                cell,
                paths.names(),
                periodic,
                group,
                weighted,
                momenta,
                relation);
    DescribedLattice bare =
        with.apply(new PointGroup(List.of(IntMatrix.identity(dimension)), List.of()));
    // The search for symmetries needs a sound cell; one that is not is refused by the caller.
    return Law.firstViolation(bare).isPresent()
        ? bare
        : with.apply(new CellSymmetry(cell, periodic).pointGroup());
  }

  private static Map<String, Node> keys(@Nullable Node node) {
    return node == null ? Map.of() : node.fields();
  }

  /**
   * Tells whether two short translations miss a right angle, 60 degrees or the same length by a
   * rounding error.
   */
  boolean looksRounded() {
    IntMatrix reduced = new CellSymmetry(unitCell, periodicDirections).reducedBasis();
    List<RealVector> axes = new ArrayList<>();
    for (int k = 0; k < periodicDirections; k++) {
      double[] unit = new double[reduced.rows()];
      unit[k] = 1;
      axes.add(new ArrayRealVector(unitCell.cartesian(reduced.times(unit))));
    }
    for (RealVector one : axes) {
      for (RealVector other : axes) {
        DoubleStream misses =
            DoubleStream.of(
                one.cosine(other),
                Math.abs(one.cosine(other)) - 0.5,
                one.getNorm() / other.getNorm() - 1);
        if (misses.map(Math::abs).anyMatch(miss -> miss > 1e-7 && miss < 2e-3)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Map<String, List<Double>> sites(
      Node sitesNode, Coordinates coordinates, int dimension, int periodic) {
    Map<String, List<Double>> sites = new LinkedHashMap<>();
    sitesNode
        .fields()
        .forEach(
            (site, position) -> {
              List<Double> numbers = new ArrayList<>();
              for (Node item : position.items()) {
                numbers.add(
                    numbers.size() < periodic
                        ? coordinates.number(item)
                        : coordinates.length(item));
              }
              sites.put(site, List.copyOf(numbers));
              if (!site.matches(SitePaths.NAME)
                  || position.items().size() != dimension
                  || sites.size() > MOST_SITES) {
                throw position.mistake(
                    "each of at most "
                        + MOST_SITES
                        + " sites has a name of letters and digits, and "
                        + dimension
                        + " coordinates");
              }
            });
    return sites;
  }

  /**
   * A direction without repetition gets a basis vector so long that copies of the lattice stay
   * apart.
   */
  private static UnitCell embedded(
      Node source,
      List<List<Double>> vectors,
      List<List<Double>> sites,
      List<UnitCell.Link> links,
      List<List<Site>> plaquettes) {
    int periodic = vectors.size();
    int dimension = vectors.get(0).size();
    if (vectors.stream()
        .anyMatch(vector -> vector.stream().skip(periodic).anyMatch(entry -> entry != 0))) {
      throw source.mistake(
          "a lattice that repeats in fewer directions than it has must repeat along the first"
              + " axes");
    }
    double height =
        sites.stream()
            .flatMap(site -> site.stream().skip(periodic))
            .mapToDouble(Math::abs)
            .max()
            .orElse(0);
    double width =
        vectors.stream().flatMap(List::stream).mapToDouble(Math::abs).max().orElseThrow();
    // A margin of 1 would dwarf a lattice that is given in metres.
    double length = 4 * ((width > 0 && width < 0.01 ? width : 1) + height);
    return new UnitCell(
        IntStream.range(0, dimension)
            .mapToObj(
                i ->
                    i < periodic
                        ? vectors.get(i)
                        : IntStream.range(0, dimension).mapToObj(k -> k == i ? length : 0).toList())
            .toList(),
        sites.stream()
            .map(
                site ->
                    IntStream.range(0, dimension)
                        .mapToObj(
                            k -> k < periodic ? site.get(k) : Double.valueOf(site.get(k) / length))
                        .toList())
            .toList(),
        links,
        plaquettes);
  }

  private static List<WeightClass> weighted(
      Map<String, List<Integer>> classes, Map<String, Node> given) {
    Map<String, Double> weights = new HashMap<>();
    given.forEach(
        (name, weight) -> {
          if (!classes.containsKey(name.toLowerCase(Locale.ROOT))) {
            throw weight.mistake(
                "no class is called " + Names.quoted(name) + "; known: " + classes.keySet());
          }
          weights.put(name.toLowerCase(Locale.ROOT), weight.as(Numbers::number));
        });
    return classes.entrySet().stream()
        .map(
            members -> {
              boolean links = members.getKey().startsWith("links.");
              return new WeightClass(
                  members.getKey(),
                  links ? members.getValue() : List.of(),
                  links ? List.of() : members.getValue(),
                  weights.getOrDefault(members.getKey(), 1.0));
            })
        .toList();
  }
}
