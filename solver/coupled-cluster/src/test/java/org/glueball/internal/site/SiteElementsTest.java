package org.glueball.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.glueball.engine.Theories;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.LoopTrace;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.PairWalk;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.invariant.Coefficients;
import org.glueball.internal.invariant.LinkField;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.table.MatrixElements;
import org.glueball.internal.table.Multiplet;
import org.glueball.internal.table.TableBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteElementsTest {
  private static Basis basis(String names, int order) {
    return new Basis(Theories.kinematics(names), order);
  }

  @ParameterizedTest
  @CsvSource({
    "su2 square, 2, 3",
    "su3 square, 2, 2",
    "su3 square, 1, 3",
    "su2 cubic, 2, 2",
    "su3 cubic, 1, 2",
    "u2 kagome, 1, 2"
  })
  void aProductEqualsItsExpansionOnRandomLinks(String names, int lower, int higher) {
    Basis basis = basis(names, lower + higher);
    SiteElements elements = new SiteElements(basis.kinematics());
    LinkField field = new LinkField(basis.kinematics(), elements.algebra(), 1);
    PairWalk walk = new PairWalk(basis);
    MatrixElements.Kernel kernel = elements.newKernel(walk.cluster());
    Random random = new Random(2);
    for (int sample = 0; sample < 8; sample++) {
      Orbit c = richOne(basis.ofOrder(higher), random);
      List<Basis.Placed> positions = new ArrayList<>();
      walk.fix(c, false)
          .walk(
              richOne(basis.ofOrder(lower), random),
              false,
              walk.everything(),
              (moving, result, equivalents) -> positions.add(moving));
      Basis.Placed b = positions.get(random.nextInt(positions.size()));
      int i = random.nextInt(b.orbit().dimension());
      int j = random.nextInt(c.dimension());
      double[] sum = new double[1];
      walk.expand(
          b,
          result -> {
            Coefficients coefficients = kernel.multiply(result, b, new Basis.Placed(c, 0));
            for (int k = 0; k < coefficients.size(); k++) {
              sum[0] +=
                  coefficients.b(k) == i && coefficients.c(k) == j
                      ? coefficients.value(k) * field.value(result, coefficients.a(k))
                      : 0;
            }
          });
      double product = field.value(b, i) * field.value(new Basis.Placed(c, 0), j);
      assertThat(Math.abs(product)).isGreaterThan(1e-6);
      assertThat(sum[0]).isCloseTo(product, withinPercentage(1e-6));
    }
  }

  /** The one with most functions among a few picked at random. */
  private static Orbit richOne(List<Orbit> orbits, Random random) {
    return random
        .ints(3, 0, orbits.size())
        .mapToObj(orbits::get)
        .max(Comparator.comparingInt(Orbit::dimension))
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"su2 square", "su3 cubic", "su2 kagome", "su3 kagome", "u1 square"})
  void theSourceIsThePlaquettesTrace(String names) {
    Basis basis = basis(names, 1);
    SiteElements elements = new SiteElements(basis.kinematics());
    LinkField field = new LinkField(basis.kinematics(), elements.algebra(), 3);
    for (Orbit orbit : basis.ofOrder(1)) {
      double trace =
          Arrays.stream(basis.kinematics().lattice().steps(orbit.origin().plaquettes()[0]))
              .mapToObj(field::along)
              .reduce(SimpleMatrix::mult)
              .orElseThrow()
              .trace();
      assertThat(
              elements.traceCoefficient(
                      LoopTrace.of(
                          basis,
                          basis.kinematics().lattice().steps(orbit.origin().plaquettes()[0]),
                          basis.kinematics().irreps().defining()))
                  * field.value(new Basis.Placed(orbit, 0), 0))
          .isCloseTo(trace, within(1e-10));
    }
  }

  @ParameterizedTest
  @CsvSource({"su2 square, 5", "su3 square, 4", "su2 cubic, 4", "su3 cubic, 3"})
  void theStabiliserActsAsAnOrthogonalRepresentation(String names, int order) {
    Basis basis = basis(names, order);
    SpaceGroup group = basis.kinematics().group();
    List<Multiplet> multiplets =
        new TableBuilder(basis, new SiteElements(basis.kinematics())).head().multiplets();
    assertThat(multiplets)
        .anyMatch(multiplet -> multiplet.dimension() > 1 && multiplet.stabiliser().length > 0);
    for (Multiplet multiplet : multiplets) {
      int size = multiplet.dimension();
      Map<Integer, UnaryOperator<double[]>> action = new HashMap<>(Map.of(0, vector -> vector));
      IntStream.range(0, multiplet.stabiliser().length)
          .forEach(
              k ->
                  action.put(
                      multiplet.stabiliser()[k],
                      vector -> multiplet.matrices().get(k).apply(vector, size, 1)));
      double[] vector = new Random(4).doubles(size).toArray();
      action.forEach(
          (u, second) ->
              action.forEach(
                  (v, first) ->
                      assertThat(second.apply(first.apply(vector)))
                          .containsExactly(
                              action.get(group.compose(u, v)).apply(vector), within(1e-11))));
      action
          .values()
          .forEach(
              matrix ->
                  assertThat(Vectors.norm(matrix.apply(vector)))
                      .isCloseTo(Vectors.norm(vector), within(1e-11)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"su2 square", "su3 cubic", "su3 kagome"})
  void theSpaceGroupActsOnLinksAndPlaquettes(String names) {
    SpaceGroup group = Theories.kinematics(names).group();
    int depth = group.lattice().unitCell().dimension() - 2;
    Random random = new Random(5);
    Supplier<Integer> shift =
        () ->
            Cells.translation(
                random.nextInt(7) - 3, random.nextInt(7) - 3, depth * (random.nextInt(7) - 3));
    for (int sample = 0; sample < 200; sample++) {
      int u = shift.get() + random.nextInt(group.operations());
      int v = shift.get() + random.nextInt(group.operations());
      int step =
          2 * (Cells.ORIGIN + shift.get())
              + random.nextInt(2 * group.lattice().unitCell().links().size());
      int plaquette =
          Cells.ORIGIN + shift.get() + random.nextInt(group.lattice().orientedPlaquettes());
      assertThat(group.step(group.compose(u, v), step))
          .isEqualTo(group.step(u, group.step(v, step)));
      assertThat(group.plaquette(group.compose(u, v), plaquette))
          .isEqualTo(group.plaquette(u, group.plaquette(v, plaquette)));
      assertThat(group.compose(u, group.inverse(u))).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"su2", "su3", "u1", "u2", "A2", "B10", "C100", "D100", "G10"})
  void fusionKeepsDimensionAndCasimirs(String name) {
    Irreps irreps = new Irreps(Theories.gaugeGroup(name));
    for (Irrep one : irreps.onStrands(2, 1)) {
      for (Irrep other : irreps.onStrands(2, 2)) {
        Irrep.Fusion fusion = one.times(other);
        assertThat(
                Arrays.stream(fusion.irreps())
                    .mapToInt(irrep -> irrep.dimension() * fusion.copiesOf(irrep))
                    .sum())
            .isEqualTo(one.dimension() * other.dimension());
        // The generators of one factor are traceless here, so the cross term averages out.
        assertThat(
                Arrays.stream(fusion.irreps())
                    .mapToDouble(
                        irrep -> irrep.dimension() * fusion.copiesOf(irrep) * irrep.casimirValue())
                    .sum())
            .isCloseTo(
                one.dimension() * other.dimension() * (one.casimirValue() + other.casimirValue()),
                within(1e-9));
      }
    }
  }
}
