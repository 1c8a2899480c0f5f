package org.glueball.engine;

import static org.glueball.api.CayleyHamilton.term;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.glueball.api.CayleyHamilton;
import org.glueball.api.DefiningRepresentation;
import org.glueball.api.FierzIdentity;
import org.glueball.api.IntMatrix;
import org.glueball.api.LatticeSymmetry;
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
    return new Theory(group(names.split(" ")[0]), lattice(names.split(" ")[1]));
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
      case "chiral" ->
          new Geometry(name, new SquareLattice().unitCell(), PointGroup.of(quarterTurn));
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** The same theory with the identity as its only point operation. */
  public static Theory withoutPointGroup(Theory theory) {
    PointGroup trivial = new PointGroup(List.of(IntMatrix.identity(theory.dimension())), List.of());
    return new Theory(theory.group(), new Geometry("plain", theory.lattice().unitCell(), trivial));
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
