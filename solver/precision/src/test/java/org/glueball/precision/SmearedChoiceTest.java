package org.glueball.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.glueball.api.LatticeSymmetry;
import org.glueball.engine.Theory;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Observable;
import org.glueball.method.Question;
import org.glueball.method.Value;
import org.glueball.smeared.SmearedMethod;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SmearedChoiceTest {
  private static final double FOREVER = Double.POSITIVE_INFINITY;

  /** Returns what is known after the choice, where no truncation gave anything. */
  private static PrecisePoint chosen(
      LatticeSymmetry lattice, double precision, double simulationSeconds) {
    Theory theory = new Theory(new Su2(), lattice);
    Question question = Question.of(theory, 0.5, "0++");
    Goal goal = new Goal(question, precision, true);
    BestValues nothing = BestValues.of(goal, question.couplings().get(0), Optional.empty());
    return new SmearedChoice(goal, new SmearedMethod(2).onSize(4))
        .run(nothing, simulationSeconds, Optional.empty())
        .details();
  }

  @Tag("slow")
  @Test
  void theyAreNotTakenWhereTheyAreUnprovenOrDearer() {
    assertThat(chosen(new CubicLattice(), 0.2, FOREVER).values()).isEmpty();
    assertThat(chosen(new SquareLattice(), 0.03, FOREVER).values()).isEmpty();
    assertThat(chosen(new SquareLattice(), 0.2, 0.01).values()).isEmpty();
  }

  /** The gap is that of the series. */
  @Tag("slow")
  @Test
  void theyAnswerWhereTheyAreTheCheapest() {
    PrecisePoint point = chosen(new SquareLattice(), 0.2, FOREVER);
    Value gap =
        point
            .values()
            .get(Observable.Gap.of(new Theory(new Su2(), new SquareLattice()).scalar(), 0));
    assertThat(point.method()).isEqualTo(SmearedMethod.NAME);
    assertThat(gap.relativeError()).isLessThan(0.2);
    assertThat(gap.value()).isCloseTo(3.106, within(2 * gap.error()));
  }
}
