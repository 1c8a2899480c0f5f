package org.glueball.engine;

import static org.glueball.api.CayleyHamilton.term;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glueball.api.CayleyHamilton;
import org.glueball.api.CellSymmetry;
import org.glueball.api.DefiningRepresentation;
import org.glueball.api.FierzIdentity;
import org.glueball.api.GaugeGroup;
import org.glueball.api.IntMatrix;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.LieGroup;
import org.glueball.api.PointGroup;
import org.glueball.api.Ratio;
import org.glueball.api.Site;
import org.glueball.api.SolverStrategy;
import org.glueball.api.TraceAlgebra;
import org.glueball.api.UnitCell;
import org.glueball.gauge.su2.Su2;
import org.glueball.gauge.su3.Su3;
import org.glueball.internal.basis.Kinematics;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.strategies.NewtonKrylov;

/** Theories for tests: the built-in four, and plugins that stretch the api. */
public final class Theories {
  public static final SolverStrategy NEWTON = new NewtonKrylov();

  private Theories() {}

  /** A gauge group as plain data. */
  public record Group(
      String name,
      int colours,
      FierzIdentity fierz,
      CayleyHamilton cayleyHamilton,
      DefiningRepresentation definingRepresentation)
      implements TraceAlgebra {
    @Override
    public String description() {
      return name;
    }
  }

  /** A lattice as plain data. */
  public record Geometry(String name, UnitCell unitCell, PointGroup pointGroup)
      implements LatticeSymmetry {
    @Override
    public String description() {
      return name;
    }
  }

  /** Takes a group's and a lattice's name, such as "su3 cubic". */
  public static Theory of(String names) {
    return of(names, Map.of());
  }

  public static Theory of(String names, Map<String, Double> weights) {
    return new Theory(gaugeGroup(names.split(" ")[0]), lattice(names.split(" ")[1]), weights);
  }

  /** A group from Cartan data. */
  public record Cartan(
      String name, List<List<Integer>> cartanMatrix, List<Integer> highestWeight, boolean charged)
      implements LieGroup {
    @Override
    public String description() {
      return name;
    }
  }

  /** A lattice that repeats in one direction. */
  public record Row(String name, UnitCell unitCell, PointGroup pointGroup, int periodicDirections)
      implements LatticeSymmetry {
    @Override
    public String description() {
      return name;
    }
  }

  /**
   * Also takes a type followed by the plaquette's Dynkin labels, such as "G10"; a last q adds a
   * charge.
   */
  public static GaugeGroup gaugeGroup(String name) {
    List<Integer> labels =
        name.chars().filter(Character::isDigit).mapToObj(digit -> digit - '0').toList();
    return Character.isLowerCase(name.charAt(0))
        ? group(name)
        : new Cartan(
            name, LieGroup.cartanMatrix(name.charAt(0), labels.size()), labels, name.endsWith("q"));
  }

  public static Kinematics kinematics(String names) {
    return of(names).kinematics();
  }

  public static TraceAlgebra group(String name) {
    return switch (name) {
      case "su2" -> new Su2();
      case "su3" -> new Su3();
      case "u1" ->
          new Group(
              name,
              1,
              new FierzIdentity(Ratio.of(1), Ratio.of(0)),
              CayleyHamilton.of(term(1, 1), term(-1, 0, 1)),
              new DefiningRepresentation(IntMatrix.of(new int[][] {{1}}), List.of()));
      case "u2" ->
          new Group(
              name,
              2,
              new FierzIdentity(new Ratio(1, 2), Ratio.of(0)),
              CayleyHamilton.of(
                  term(1, 2),
                  term(-1, 1, 1),
                  term(new Ratio(1, 2), 0, 1, 1),
                  term(new Ratio(-1, 2), 0, 2)),
              new DefiningRepresentation(
                  IntMatrix.of(new int[][] {{1, 1}, {-1, 1}}), List.of(IntMatrix.unit(2, 0, 1))));
      default -> throw new IllegalArgumentException(name);
    };
  }

  public static LatticeSymmetry lattice(String name) {
    int[][] quarterTurn = {{0, -1}, {1, 0}};
    return switch (name) {
      case "square" -> new SquareLattice();
      case "cubic" -> new CubicLattice();
      case "kagome" ->
          new Geometry(
              name,
              kagome(),
              PointGroup.of(new int[][] {{0, -1}, {1, 1}}, new int[][] {{0, 1}, {1, 0}}));
      case "honeycomb" ->
          new Geometry(name, honeycomb(), new CellSymmetry(honeycomb(), 2).pointGroup());
      case "ladder" -> new Row(name, ladder(), new CellSymmetry(ladder(), 1).pointGroup(), 1);
      case "threefold" ->
          new Geometry(
              name,
              new CubicLattice().unitCell(),
              PointGroup.of(new int[][] {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}}));
      case "chiral" ->
          new Geometry(name, new SquareLattice().unitCell(), PointGroup.of(quarterTurn));
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** The same theory with the identity as its only point operation. */
  public static Theory withoutPointGroup(Theory theory) {
    PointGroup trivial = new PointGroup(List.of(IntMatrix.identity(theory.dimension())), List.of());
    return new Theory(
        theory.gaugeGroup(), new Geometry("plain", theory.lattice().unitCell(), trivial));
  }

  /** The origin is a site, so half of the operations need a fraction of a translation. */
  private static UnitCell honeycomb() {
    Site a = Site.of(0, 0, 0);
    return UnitCell.spannedBy(new double[][] {{1, 0}, {0.5, Math.sqrt(3) / 2}})
        .site(0, 0)
        .site(1.0 / 3, 1.0 / 3)
        .link(a, Site.of(1, 0, 0))
        .link(a, Site.of(1, -1, 0))
        .link(a, Site.of(1, 0, -1))
        .plaquette(
            a,
            Site.of(1, -1, 0),
            Site.of(0, -1, 0),
            Site.of(1, -1, -1),
            Site.of(0, 0, -1),
            Site.of(1, 0, -1));
  }

  private static UnitCell ladder() {
    Site a = Site.of(0, 0, 0);
    Site b = Site.of(1, 0, 0);
    return UnitCell.spannedBy(new double[][] {{1, 0}, {0, 4}})
        .site(0, 0)
        .site(0, 0.25)
        .link(a, Site.of(0, 1, 0))
        .link(b, Site.of(1, 1, 0))
        .link(a, b)
        .plaquette(a, Site.of(0, 1, 0), Site.of(1, 1, 0), b);
  }

  /** Three sites, six links, a hexagon about the origin and two triangles. */
  private static UnitCell kagome() {
    Site[] hexagon = {
      Site.of(0, 0, 0),
      Site.of(1, 0, 0),
      Site.of(2, -1, 0),
      Site.of(0, -1, 0),
      Site.of(1, 0, -1),
      Site.of(2, 0, -1)
    };
    UnitCell cell =
        UnitCell.spannedBy(new double[][] {{1, 0}, {0.5, Math.sqrt(3) / 2}})
            .site(0.5, 0)
            .site(0, 0.5)
            .site(0.5, 0.5);
    for (int k = 0; k < hexagon.length; k++) {
      cell = cell.link(hexagon[k], hexagon[(k + 1) % hexagon.length]);
    }
    return cell.plaquette(hexagon)
        .plaquette(Site.of(0, 0, 0), Site.of(2, 0, 0), Site.of(1, 0, 0))
        .plaquette(Site.of(2, 0, 0), Site.of(1, 1, 0), Site.of(0, 0, 1));
  }

  /** The lowest gaps of all sectors at a momentum, each as often as it is degenerate. */
  public static double[] gaps(Theory theory, Vacuum vacuum, Momentum momentum, int count) {
    return theory.sectors(momentum).stream()
        .flatMap(sector -> vacuum.levels(sector, count).stream())
        .flatMap(level -> Collections.nCopies(level.sector().degeneracy(), level.gap()).stream())
        .mapToDouble(gap -> gap)
        .sorted()
        .limit(count)
        .toArray();
  }

  /** Reads coordinates separated by spaces; each may be a fraction. */
  public static Momentum momentum(String text) {
    return new Momentum(
        Stream.of(text.split(" "))
            .map(part -> (part + "/1").split("/"))
            .map(parts -> Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]))
            .toList());
  }
}
