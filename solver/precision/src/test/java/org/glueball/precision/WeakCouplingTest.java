package org.glueball.precision;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.api.GaugeGroup;
import org.glueball.description.Description;
import org.glueball.description.NamedGroups;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Question;
import org.glueball.method.Value;
import org.glueball.sampling.SimulationRequest;
import org.glueball.strategies.NewtonKrylov;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * From strong to weak coupling, no coupled cluster value claims a precision that the path integral
 * denies.
 */
@Tag("slow")
class WeakCouplingTest {
  /** A value that claims less is no claim. */
  private static final double CLAIM = 0.1;

  private static final double[] SHARES_OF_USUAL_RANGE = {0.4, 1, 1.5, 2, 3, 4.5, 6, 7, 12};
  private static final String TRIANGULAR =
      """
      basis: [[1, 0], [1/2, sqrt(3)/2]]
      sites: {a: [0, 0]}
      plaquettes: [a a+x a+y, a+x a+x+y a+y]
      """;

  static Stream<Theory> theories() {
    List<Theory> theories = new ArrayList<>();
    for (String group : List.of("su2", "su3", "su4", "u1", "so3", "so5", "sp4", "g2")) {
      theories.add(new Theory(group(group), new SquareLattice()));
    }
    for (String group : List.of("su2", "su3", "u1", "so3")) {
      theories.add(new Theory(group(group), new CubicLattice()));
    }
    for (String lattice : List.of("ladder", "kagome", "diamond")) {
      theories.add(
          new Theory(
              new Su2(),
              Description.read(Path.of("../../examples/plugins/descriptions", lattice + ".yaml"))
                  .lattice()));
    }
    theories.add(
        new Theory(
            group("so3"),
            Description.parse("triangular.yaml", TRIANGULAR, "triangular").lattice()));
    return theories.stream();
  }

  private static GaugeGroup group(String name) {
    return NamedGroups.find(name).orElseThrow();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("theories")
  void everyPreciseValueAgreesWithThePathIntegral(Theory theory) {
    double end = Collections.max(Coupling.usualRange(theory));
    List<Coupling> couplings =
        Arrays.stream(SHARES_OF_USUAL_RANGE)
            .mapToObj(share -> Coupling.ofX(theory, share * end))
            .toList();
    Question question = Question.of(theory, 0, theory.scalar().name()).at(couplings);
    Map<Coupling, Point> simulated = new HashMap<>();

    int compared = 0;
    for (Truncation.Kind kind : List.of(Truncation.Kind.ADDITIVE, Truncation.Kind.BALANCED)) {
      Truncation truncation = new Truncation(kind, theory.quickOrder(kind));
      for (Point point :
          new CoupledClusterMethod(truncation, new NewtonKrylov()).compute(question).points()) {
        for (Map.Entry<Observable, Value> claim : point.values().entrySet()) {
          Value solved = claim.getValue();
          if (solved.relativeError() < CLAIM) {
            Point other =
                simulated.computeIfAbsent(point.coupling(), coupling -> simulate(theory, coupling));
            assertThat(
                    other
                        .value(claim.getKey())
                        .filter(measured -> contradicts(claim.getKey(), solved, measured)))
                .as(
                    "%s, %s, x = %s: %s is %s",
                    theory, truncation, point.coupling().x(), claim.getKey(), solved)
                .isEmpty();
            compared++;
          }
        }
      }
    }
    assertThat(compared).isPositive();
  }

  /** Runs the shortest of the three usual steps alone, on a small lattice, which takes seconds. */
  private static Point simulate(Theory theory, Coupling coupling) {
    SimulationRequest request =
        new SimulationRequest(theory)
            .sectors(List.of(theory.scalar()))
            .precision(0.5)
            .size(theory.dimension() == 3 ? 3 : 4)
            .chains(2);
    return request.step(request.effort(coupling).steps().get(0)).run(coupling).point();
  }

  /**
   * The small lattice and the one step may shift the vacuum by 2%, and the gap of one that is
   * marked as too small by anything.
   */
  private static boolean contradicts(Observable observable, Value solved, Value measured) {
    if (observable instanceof Observable.Gap && measured.is(Mark.SMALL_LATTICE)) {
      return false;
    }
    double difference = solved.value() - measured.value();
    return (measured.is(Mark.UPPER_BOUND) ? difference : Math.abs(difference))
        > 2 * solved.error() + 4 * measured.error() + 0.02 * Math.abs(measured.value());
  }
}
