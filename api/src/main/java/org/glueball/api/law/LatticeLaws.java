package org.glueball.api.law;

import static org.glueball.api.law.Law.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.IntMatrix;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.PointGroup;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;

/** Checks that a lattice's cell is consistent and has the symmetry that its plugin claims. */
final class LatticeLaws {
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
        new Law("named momenta and the coupling relation are valid", this::extras));
  }

  private void cell() {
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
    require(Math.abs(volume) > 1e-9, "the basis vectors are not independent");
    require(!cell.plaquettes().isEmpty(), "there is no plaquette");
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
    for (int index = 0; index < cell.sites().size(); index++) {
      Site site = new Site(index, Collections.nCopies(dimension, 0));
      require(
          cell.image(IntMatrix.identity(dimension), site).equals(Optional.of(site)),
          site + " repeats another");
    }
    for (UnitCell.Link link : cell.links()) {
      require(!link.tail().equals(link.head()), "a link starts and ends at " + link.tail());
      require(
          linksBetween(cell, link.tail(), link.head()) == 1,
          "the link from " + link.tail() + " to " + link.head() + " is listed twice");
    }
  }

  private void plaquettesClose() {
    UnitCell cell = lattice.unitCell();
    for (List<Site> corners : cell.plaquettes()) {
      require(
          corners.size() >= 3 && Set.copyOf(corners).size() == corners.size(),
          "a plaquette needs three or more different corners: " + corners);
      for (int k = 0; k < corners.size(); k++) {
        Site next = corners.get((k + 1) % corners.size());
        require(
            linksBetween(cell, corners.get(k), next) == 1,
            "no link joins " + corners.get(k) + " to " + next);
      }
      require(plaquettesLike(cell, corners) == 1, "a plaquette is listed twice: " + corners);
    }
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
      require(
          matrix
              .transposed()
              .times(metric)
              .times(matrix)
              .plus(-1, metric)
              .times(1e-3 / metric.trace())
              .vanishes(),
          operation + " changes lengths or angles");
    }
  }

  private void symmetry() {
    UnitCell cell = lattice.unitCell();
    for (IntMatrix operation : lattice.pointGroup().operations()) {
      Function<Site, Site> image =
          site ->
              cell.image(operation, site)
                  .orElseThrow(
                      () -> new Law.Violation(operation + " takes " + site + " off the lattice"));
      for (UnitCell.Link link : cell.links()) {
        require(
            linksBetween(cell, image.apply(link.tail()), image.apply(link.head())) == 1,
            operation + " takes the link from " + link.tail() + " to no link");
      }
      for (List<Site> corners : cell.plaquettes()) {
        require(
            plaquettesLike(cell, corners.stream().map(image).toList()) == 1,
            operation + " takes the plaquette " + corners + " to no plaquette");
      }
    }
  }

  private void extras() {
    lattice
        .namedMomenta()
        .forEach(
            (name, momentum) ->
                require(
                    name.matches("[^-,\\s]+") && isPoint(momentum),
                    "the momentum '" + name + "' needs a plain name and one number per dimension"));
    double relation = lattice.couplingRelation().orElse(1);
    require(
        relation > 0 && Double.isFinite(relation), "the constant in x = c / g^4 must be positive");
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

  /** Counts the listed plaquettes that equal a loop up to translation, start and direction. */
  private static long plaquettesLike(UnitCell cell, List<Site> loop) {
    Set<List<Site>> readings = new HashSet<>();
    List<Site> turned = new ArrayList<>(loop);
    for (int k = 0; k < loop.size(); k++) {
      Collections.rotate(turned, 1);
      for (int direction = 0; direction < 2; direction++) {
        Collections.reverse(turned);
        readings.add(fromFirst(turned));
      }
    }
    return cell.plaquettes().stream()
        .filter(corners -> readings.contains(fromFirst(corners)))
        .count();
  }

  private static List<Site> fromFirst(List<Site> corners) {
    return corners.stream().map(corner -> corner.relativeTo(corners.get(0))).toList();
  }
}
