package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.glueball.api.CayleyHamilton.term;

import java.util.List;
import java.util.stream.Stream;
import org.glueball.api.CayleyHamilton;
import org.glueball.api.DefiningRepresentation;
import org.glueball.api.FierzIdentity;
import org.glueball.api.IntMatrix;
import org.glueball.api.PointGroup;
import org.glueball.api.Ratio;
import org.glueball.api.Site;
import org.glueball.api.TraceAlgebra;
import org.glueball.api.UnitCell;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.theory.PluginException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each law must be able to fail, and a plugin that fails one yields no theory. */
class WrongPluginTest {
  private static final TraceAlgebra SU2 = new Su2();
  private static final UnitCell CELL = new SquareLattice().unitCell();
  private static final PointGroup D4 = new SquareLattice().pointGroup();

  static Stream<Arguments> groups() {
    DefiningRepresentation defining = SU2.definingRepresentation();
    return Stream.of(
        Arguments.of(
            new Theories.Group("bad", 3, SU2.fierz(), SU2.cayleyHamilton(), defining),
            "one weight per colour"),
        Arguments.of(
            new Theories.Group(
                "bad",
                2,
                SU2.fierz(),
                SU2.cayleyHamilton(),
                new DefiningRepresentation(
                    IntMatrix.of(new int[][] {{2}, {-2}}), defining.raising())),
            "commutation"),
        Arguments.of(
            new Theories.Group(
                "bad",
                2,
                new FierzIdentity(new Ratio(1, 2), new Ratio(-1, 6)),
                SU2.cayleyHamilton(),
                defining),
            "Fierz"),
        Arguments.of(
            new Theories.Group(
                "bad",
                2,
                SU2.fierz(),
                CayleyHamilton.of(term(1, 2), term(-1, 1, 1), term(-1, 0)),
                defining),
            "do not add up to zero"),
        Arguments.of(
            new Theories.Group(
                "bad", 2, SU2.fierz(), Theories.group("u2").cayleyHamilton(), defining),
            "det g = 1"),
        Arguments.of(
            new Theories.Group("bad", 2, null, SU2.cayleyHamilton(), defining), "it threw"));
  }

  static Stream<Arguments> lattices() {
    Site origin = Site.of(0, 0, 0);
    PointGroup unnamed = new PointGroup(D4.operations(), List.of());
    return Stream.of(
        Arguments.of(CELL.link(origin, Site.of(1, 0, 0)), D4, "there is no site 1"),
        Arguments.of(CELL.link(Site.of(0, 1, 0), origin), D4, "listed twice"),
        Arguments.of(
            CELL.plaquette(origin, Site.of(0, 1, 0), Site.of(0, 1, 1)), D4, "plaquettes close"),
        Arguments.of(
            CELL.plaquette(origin, Site.of(0, 0, 1), Site.of(0, 1, 1), Site.of(0, 1, 0)),
            D4,
            "a plaquette is listed twice"),
        Arguments.of(CELL, PointGroup.of(new int[][] {{1, 1}, {0, 1}}), "changes lengths"),
        Arguments.of(CELL.link(origin, Site.of(0, 1, 1)), D4, "to no link"),
        Arguments.of(CELL.site(0.5, 0).link(origin, Site.of(1, 0, 0)), D4, "off the lattice"),
        Arguments.of(
            CELL, unnamed.irrep("X", 1, 1, -1, 1, 1), "X is not the character of an irrep"),
        Arguments.of(CELL, unnamed.irrep("X", 2, 2, 2, 0, 0), "X is not the character of an irrep"),
        Arguments.of(CELL, D4.irrep("A3", 1, 1, 1, 1, 1), "repeats"),
        Arguments.of(
            CELL,
            PointGroup.of(new int[][] {{0, -1}, {1, 0}}).irrep("A", 1),
            "every conjugacy class"));
  }

  @ParameterizedTest
  @MethodSource("groups")
  void aWrongGroupIsRefused(TraceAlgebra group, String cause) {
    assertThatThrownBy(() -> new Theory(group, new SquareLattice()))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @MethodSource("lattices")
  void aWrongLatticeIsRefused(UnitCell cell, PointGroup group, String cause) {
    assertThatThrownBy(() -> new Theory(SU2, new Theories.Geometry("bad", cell, group)))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining(cause);
  }
}
