package org.example.released;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.description.Description;
import org.glueball.engine.Theory;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.FiniteVacuum;
import org.glueball.finite.Shape;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.precision.Answer;
import org.glueball.precision.PrecisePoint;
import org.glueball.precision.PrecisionRequest;
import org.glueball.precision.Subject;
import org.glueball.strategies.NewtonKrylov;

/**
 * A program written against release 1.2.0. It is compiled against that, and must run with every
 * later one.
 */
public final class ReleasedFinite {
  private ReleasedFinite() {}

  /** Prints numbers that no release may change. */
  public static void main(String[] arguments) {
    Theory theory =
        new Theory(
            Description.parse("text", "algebra: SU(2)", "mine").group(), new SquareLattice());
    FiniteSystem system = new FiniteSystem(theory, Shape.torus(2, 2), FiniteSystem.spin(theory, 1));
    FiniteVacuum vacuum = system.vacuum(1);
    print(
        (double) system.states(),
        vacuum.energyPerPlaquette(),
        vacuum.levels(system.sector("0++"), 1).get(0).gap());

    PrecisePoint point =
        new PrecisionRequest(theory, 0.01, new NewtonKrylov())
            .levels(LevelChoice.atRest(theory, "0++"))
            .compute(List.of(Coupling.ofX(theory, 0.25)))
            .get(0);
    Answer gap = point.answer(new Subject.Gap(theory.sector("0++"), 0)).orElseThrow();
    print(gap.value());
    System.out.println(gap.method() + " " + point.shortfall());

    try {
      Shape.torus(1, 1);
    } catch (IllegalArgumentException refusal) {
      System.out.println("refused");
    }
  }

  private static void print(double... numbers) {
    System.out.println(
        Arrays.stream(numbers)
            .mapToObj(number -> String.format(Locale.ROOT, "%.7f", number))
            .toList());
  }
}
