package org.glueball.launcher.description;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.CellSymmetry;
import org.glueball.api.IntMatrix;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.PointGroup;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.api.WeightClass;
import org.glueball.api.law.Law;
import org.glueball.launcher.input.Names;
import org.glueball.launcher.input.Node;
import org.glueball.launcher.input.Numbers;

/** A lattice from its basis, sites and plaquettes. Its point group is found from those. */
record DescribedLattice(
    String name,
    String description,
    UnitCell unitCell,
    int periodicDirections,
    PointGroup pointGroup,
    List<WeightClass> weightClasses,
    Map<String, List<Double>> namedMomenta,
    OptionalDouble couplingRelation)
    implements LatticeSymmetry {
  static final List<String> KEYS =
      List.of("basis", "sites", "links", "plaquettes", "weights", "momenta", "couplingRelation");

  private static final int MOST_SITES = 64;

  static DescribedLattice of(
      String name,
      String description,
      Node root,
      Map<String, Node> fields,
      Consumer<String> warnings) {
    Coordinates coordinates = new Coordinates(warnings);
    Node basisNode = Description.required(root, fields, "basis");
    List<List<Double>> vectors = basisNode.items().stream().map(coordinates::vector).toList();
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
    Map<String, List<Double>> sites =
        sites(Description.required(root, fields, "sites"), coordinates, dimension);
    SitePaths paths = new SitePaths(List.copyOf(sites.keySet()), dimension, periodic);
    Map<String, List<Integer>> classes = new LinkedHashMap<>();
    List<List<Site>> plaquettes =
        paths.classified(Description.required(root, fields, "plaquettes"), "plaquettes.", classes);
    Node linksNode = fields.get("links");
    List<UnitCell.Link> links =
        linksNode == null ? SitePaths.linksOf(plaquettes) : paths.links(linksNode, classes);
    UnitCell cell = embedded(basisNode, vectors, List.copyOf(sites.values()), links, plaquettes);
    Map<String, List<Double>> momenta =
        new TreeMap<>(Map.of("G", Collections.nCopies(periodic, 0.0)));
    Optional.ofNullable(fields.get("momenta"))
        .ifPresent(
            node ->
                node.fields()
                    .forEach((point, value) -> momenta.put(point, coordinates.vector(value))));
    DescribedLattice bare =
        new DescribedLattice(
            name,
            description,
            cell,
            periodic,
            new PointGroup(List.of(IntMatrix.identity(dimension)), List.of()),
            weighted(
                classes,
                Optional.ofNullable(fields.get("weights")).map(Node::fields).orElse(Map.of())),
            momenta,
            Stream.ofNullable(fields.get("couplingRelation"))
                .mapToDouble(coordinates::number)
                .findFirst());
    // The search for symmetries needs a sound cell; one that is not is refused by the caller.
    return Law.firstViolation(bare).isPresent()
        ? bare
        : new DescribedLattice(
            name,
            description,
            cell,
            periodic,
            new CellSymmetry(cell, periodic).pointGroup(),
            bare.weightClasses,
            momenta,
            bare.couplingRelation);
  }

  private static Map<String, List<Double>> sites(
      Node sitesNode, Coordinates coordinates, int dimension) {
    Map<String, List<Double>> sites = new LinkedHashMap<>();
    sitesNode
        .fields()
        .forEach(
            (site, position) -> {
              sites.put(site, coordinates.vector(position));
              if (!site.matches("\\p{L}[\\p{L}\\d_]*")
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
    double length =
        4
            * (1
                + sites.stream()
                    .flatMap(site -> site.stream().skip(periodic))
                    .mapToDouble(Math::abs)
                    .max()
                    .orElse(0));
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
