package org.example.variational;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Coupling;
import org.glueball.api.FiniteGroup;
import org.glueball.api.Refusal;
import org.glueball.api.Site;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Question;
import org.glueball.method.Results;
import org.glueball.method.SpectrumMethod;
import org.glueball.method.Value;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.PlaquetteIrrep;
import org.osgi.service.component.annotations.Component;

/**
 * The least energy of a product over plaquettes of 1 + a F, where F = tr U + tr U^+.
 *
 * <p>In a plane the plaquettes are independent under the Haar measure. So each is a problem of two
 * states, 1 and F, and the result is an upper bound on the vacuum energy.
 */
@Component
public final class OnePlaquette implements SpectrumMethod<String> {
  @Override
  public String name() {
    return "one-plaquette";
  }

  @Override
  public String description() {
    return "a variational bound on the vacuum energy";
  }

  @Override
  public Optional<Obstacle> check(Question question) {
    GaugeTheory theory = question.theory();
    boolean plain =
        theory.changedWeights().isEmpty()
            && theory.weights().values().stream().allMatch(weight -> weight == 0 || weight == 1);
    if (plain
        && theory.lattice().unitCell().dimension() == 2
        && !(theory.gaugeGroup() instanceof FiniteGroup)) {
      return Optional.empty();
    }
    return Optional.of(
        new Obstacle(
            Obstacle.Kind.DOES_NOT_APPLY,
            name() + " takes a Lie group on a plane lattice without weights"));
  }

  @Override
  public Cost forecast(Question question) {
    return new Cost(0, 0);
  }

  @Override
  public Results<String> compute(Question question) {
    Optional<Obstacle> obstacle = check(question);
    if (obstacle.isPresent()) {
      throw new Refusal(obstacle.get().message());
    }
    List<Point> points = new ArrayList<>();
    for (Coupling coupling : question.couplings()) {
      Value bound =
          Value.exact(energy(question.theory(), coupling.x())).marked(Mark.UPPER_BOUND, true);
      points.add(Point.of(coupling, Map.of(Observable.Single.ENERGY, bound)).by(name()));
    }
    return new Results<>(points, List.of(), List.of(), "a product of 1 + a (tr U + tr U^+)");
  }

  /** Returns the lower eigenvalue of H between 1 and F, averaged over the plaquettes of a cell. */
  private static double energy(GaugeTheory theory, double x) {
    double casimir = PlaquetteIrrep.of(theory.gaugeGroup()).casimirValue();
    double norm = theory.haarMoment(2);
    List<List<Site>> plaquettes = theory.lattice().unitCell().plaquettes();
    double sum = 0;
    for (List<Site> corners : plaquettes) {
      double excited = corners.size() * casimir - x * theory.haarMoment(3) / norm;
      sum += excited / 2 - Math.sqrt(excited * excited / 4 + x * x * norm);
    }
    return sum / plaquettes.size();
  }
}
