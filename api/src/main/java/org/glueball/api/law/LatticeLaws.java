package org.glueball.api.law;

import static org.glueball.api.law.Law.require;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.CellSymmetry;
import org.glueball.api.IntMatrix;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.PointGroup;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.api.WeightClass;

/** Checks that a lattice's cell is consistent and has the symmetry that its plugin claims. */
final class LatticeLaws {
  private static final double EXACT = 1e-6;
  private static final double ROUNDED = 2e-2;

  private final LatticeSymmetry lattice;

  LatticeLaws(LatticeSymmetry lattice) {
    this.lattice = lattice;
  }

  List<Law> all() {
    return List.of(
        new Law("the unit cell is well formed", this::cell),
        new Law("plaquettes close", this::plaquettesClose),
        new Law("the point group is a group of rotations and reflections", this::group),
        new Law("the point group maps the lattice to itself", this::symmetry),
        new Law(
            "irrep names match real irreps",
            () -> new CharacterTableLaw(lattice.pointGroup()).check()),
        new Law("named momenta and the coupling relation are valid", this::extras),
        new Law("classes of links and plaquettes are valid", this::classes));
  }

  private void basis() {
    UnitCell cell = lattice.unitCell();
    int dimension = cell.dimension();
    require(dimension == 2 || dimension == 3, "there must be two or three basis vectors");
    require(
        Stream.concat(cell.basis().stream(), cell.sites().stream()).allMatch(this::isPoint),
        "every vector and position needs " + dimension + " finite coordinates");
    Square basis =
        Square.of(
            3,
            (i, j) -> i < dimension && j < dimension ? cell.basis().get(i).get(j) : i == j ? 1 : 0);
    double volume =
        IntStream.range(0, 3)
            .mapToDouble(
                k ->
                    basis.at(0, k)
                        * (basis.at(1, (k + 1) % 3) * basis.at(2, (k + 2) % 3)
                            - basis.at(1, (k + 2) % 3) * basis.at(2, (k + 1) % 3)))
            .sum();
    double box =
        cell.basis().stream()
            .mapToDouble(
                vector -> Math.sqrt(vector.stream().mapToDouble(entry -> entry * entry).sum()))
            .reduce(1, (one, other) -> one * other);
    require(Math.abs(volume) > 1e-6 * box, "the basis vectors are not independent");
  }

  private void cell() {
    UnitCell cell = lattice.unitCell();
    int dimension = cell.dimension();
    Law.about("basis", -1, this::basis);
    Law.about(
        "plaquettes",
        -1,
        () -> require(!cell.plaquettes().isEmpty() || isChain(cell), "there is no plaquette"));
    periodicity(cell);
    require(
        lattice.siteNames().isEmpty()
            || Set.copyOf(lattice.siteNames()).size() == cell.sites().size(),
        "each site needs a name of its own, or none has one");
    Stream.concat(
            cell.links().stream().flatMap(link -> Stream.of(link.tail(), link.head())),
            cell.plaquettes().stream().flatMap(List::stream))
        .forEach(
            site ->
                require(
                    site.index() >= 0
                        && site.index() < cell.sites().size()
                        && site.cell().size() == dimension,
                    "there is no " + site));
    Law.aboutEach(
        "sites",
        cell.sites().size(),
        index -> {
          Site site = new Site(index, Collections.nCopies(dimension, 0));
          Site first = cell.image(IntMatrix.identity(dimension), site).orElse(site);
          require(first.equals(site), name(site) + " repeats another, " + name(first));
        });
    Law.aboutEach(
        "links",
        cell.links().size(),
        k -> {
          UnitCell.Link link = cell.links().get(k);
          require(
              !link.tail().equals(link.head()), "a link starts and ends at " + name(link.tail()));
          require(
              symmetries().link(link.tail(), link.head()) == k,
              "the link from "
                  + name(link.tail())
                  + " to "
                  + name(link.head())
                  + " is listed twice");
        });
  }

  /** Only links that close no loop may do without plaquettes. */
  private boolean isChain(UnitCell cell) {
    return lattice.periodicDirections() == 1
        && !cell.links().isEmpty()
        && cell.links().size() == cell.sites().size();
  }

  /** A site as its author writes it, such as {@code b+2x-y}. */
  private String name(Site site) {
    if (lattice.siteNames().isEmpty()) {
      return site.toString();
    }
    StringBuilder name = new StringBuilder(lattice.siteNames().get(site.index()));
    for (int axis = 0; axis < site.cell().size(); axis++) {
      int steps = site.cell().get(axis);
      if (steps != 0) {
        name.append(steps < 0 ? "-" : "+")
            .append(Math.abs(steps) == 1 ? "" : String.valueOf(Math.abs(steps)))
            .append("xyz".charAt(axis));
      }
    }
    return name.toString();
  }

  private String names(List<Site> sites) {
    return sites.stream().map(this::name).toList().toString();
  }

  private void periodicity(UnitCell cell) {
    int periodic = lattice.periodicDirections();
    require(
        periodic >= 1 && periodic <= cell.dimension(),
        "it must repeat along 1 to " + cell.dimension() + " basis vectors");
    require(
        cell.links().stream()
            .flatMap(link -> Stream.of(link.tail(), link.head()))
            .allMatch(site -> site.cell().stream().skip(periodic).allMatch(step -> step == 0)),
        "a link leaves the cell in a direction in which the lattice does not repeat");
  }

  private void plaquettesClose() {
    UnitCell cell = lattice.unitCell();
    Law.aboutEach(
        "plaquettes",
        cell.plaquettes().size(),
        index -> {
          List<Site> corners = cell.plaquettes().get(index);
          require(
              corners.size() >= 3 && Set.copyOf(corners).size() == corners.size(),
              "a plaquette needs three or more different corners: " + names(corners));
          for (int k = 0; k < corners.size(); k++) {
            Site next = corners.get((k + 1) % corners.size());
            require(
                linksBetween(cell, corners.get(k), next) == 1,
                "no link joins " + name(corners.get(k)) + " to " + name(next));
          }
          require(
              symmetries().plaquette(corners) == index,
              "a plaquette is listed twice: " + names(corners));
        });
  }

  private void group() {
    UnitCell cell = lattice.unitCell();
    int dimension = cell.dimension();
    PointGroup group = lattice.pointGroup();
    require(!group.operations().isEmpty(), "list at least the identity");
    Square basis = Square.of(dimension, (i, j) -> cell.basis().get(i).get(j));
    Square metric = basis.times(basis.transposed());
    for (IntMatrix operation : group.operations()) {
      require(
          operation.rows() == dimension && operation.columns() == dimension,
          operation + " has the wrong size");
      Square matrix = Square.of(dimension, operation::get);
      double distortion = distortion(matrix, metric);
      require(
          distortion < EXACT,
          operation
              + " changes lengths or angles"
              + (distortion < ROUNDED
                  ? "; the basis looks rounded, so give its vectors to at least 8 digits"
                  : distortion(matrix.transposed(), metric) < ROUNDED
                      ? "; it looks transposed, as its columns must be the images of the basis"
                          + " vectors"
                      : ""));
      int periodic = lattice.periodicDirections();
      require(
          IntStream.range(0, periodic)
              .allMatch(
                  i ->
                      IntStream.range(periodic, dimension)
                          .allMatch(j -> operation.get(i, j) == 0 && operation.get(j, i) == 0)),
          operation + " mixes directions in which the lattice repeats with others");
    }
  }

  private static double distortion(Square operation, Square metric) {
    Square change = operation.transposed().times(metric).times(operation).plus(-1, metric);
    return Math.sqrt(change.dot(change)) / metric.trace();
  }

  private void symmetry() {
    UnitCell cell = lattice.unitCell();
    for (IntMatrix operation : lattice.pointGroup().operations()) {
      if (!symmetries().translations(operation).isEmpty()) {
        continue;
      }
      // No glide or screw helps. Say what goes wrong about the origin.
      Function<Site, Site> image =
          site -> cell.image(operation, site).orElseThrow(() -> offLattice(operation, site));
      for (UnitCell.Link link : cell.links()) {
        require(
            linksBetween(cell, image.apply(link.tail()), image.apply(link.head())) == 1,
            operation + " takes the link from " + link.tail() + " to no link");
      }
      for (List<Site> corners : cell.plaquettes()) {
        require(
            symmetries().plaquette(corners.stream().map(image).toList()) >= 0,
            operation + " takes the plaquette " + corners + " to no plaquette");
      }
    }
  }

  private boolean isNearASite(double[] position) {
    return lattice.unitCell().sites().stream()
        .anyMatch(
            site ->
                IntStream.range(0, position.length)
                    .allMatch(
                        i -> Math.abs(Math.IEEEremainder(position[i] - site.get(i), 1)) < ROUNDED));
  }

  private void classes() {
    UnitCell cell = lattice.unitCell();
    Set<String> names = new HashSet<>(Set.of("plaquette", "rectangle", "adjoint"));
    Law.aboutEach(
        "weights",
        lattice.weightClasses().size(),
        index -> {
          WeightClass members = lattice.weightClasses().get(index);
          String name = members.name();
          require(
              name.matches("[a-z][a-z0-9.-]*") && names.add(name),
              "the name '" + name + "' is taken, or not made of a-z, 0-9, dots and dashes");
          require(
              members.links().stream().allMatch(k -> k >= 0 && k < cell.links().size())
                  && members.plaquettes().stream()
                      .allMatch(k -> k >= 0 && k < cell.plaquettes().size()),
              name + " has a member that the cell does not list");
          require(
              Double.isFinite(members.weight())
                  && (members.links().isEmpty() || members.weight() > 0),
              name + " needs a finite weight, and for links a positive one");
        });
  }

  private CellSymmetry symmetries() {
    return new CellSymmetry(lattice.unitCell(), lattice.periodicDirections());
  }

  private Law.Violation offLattice(IntMatrix operation, Site site) {
    boolean rounded = isNearASite(operation.times(lattice.unitCell().position(site)));
    return new Law.Violation(
        operation
            + " takes "
            + site
            + " off the lattice"
            + (rounded ? "; the positions look rounded, so give them to at least 8 digits" : ""));
  }

  private void momentum(String name, List<Double> fractions) {
    boolean fits =
        fractions.size() == lattice.periodicDirections()
            && fractions.stream().allMatch(Double::isFinite);
    require(
        name.matches("[^-,\\s]+") && fits,
        "the momentum '" + name + "' needs a plain name and one number per dimension");
  }

  private void extras() {
    lattice
        .namedMomenta()
        .forEach(
            (name, momentum) -> Law.about("momenta." + name, -1, () -> momentum(name, momentum)));
    double relation = lattice.couplingRelation().orElse(1);
    Law.about(
        "couplingRelation",
        -1,
        () ->
            require(
                relation > 0 && Double.isFinite(relation),
                "the constant in x = c / g^4 must be positive"));
  }

  private boolean isPoint(List<Double> coordinates) {
    return coordinates.size() == lattice.unitCell().dimension()
        && coordinates.stream().allMatch(Double::isFinite);
  }

  private static long linksBetween(UnitCell cell, Site one, Site other) {
    return cell.links().stream()
        .filter(link -> link.joins(one, other) || link.joins(other, one))
        .count();
  }
}
