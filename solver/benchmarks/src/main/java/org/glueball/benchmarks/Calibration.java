package org.glueball.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.SpectrumRequest;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LatticeSymmetry;
import org.glueball.description.Description;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Mark;
import org.glueball.method.Value;
import org.glueball.strategies.NewtonKrylov;

/** Sets the uncertainties of low orders beside their real errors, which a higher order tells. */
record Calibration(List<Trial> trials) {
  /** What the plaquette would be if it grew as it starts; these set the couplings. */
  private static final double[] PLAQUETTES = {0.04, 0.08, 0.13, 0.18, 0.26, 0.36};

  private static final double STRONG = 0.2;

  /** A reference must be this much more certain than what it tests. */
  private static final double MARGIN = 5;

  private static final double ROUNDING = 1e-10;

  /** An estimate, how far it lies from the reference, and whether its coupling is strong. */
  record Trial(Value estimate, double error, boolean strong) {}

  /** Those on which the rule was chosen. */
  static List<Theory> tuning(Path descriptions) {
    return Stream.concat(
            Case.ALL.stream().map(Case::theory),
            Stream.of(
                new Theory(group("U(1)"), new SquareLattice()),
                new Theory(group("SO(3)"), new SquareLattice()),
                new Theory(group("SU(2)"), lattice(descriptions, "kagome")),
                new Theory(group("SU(2)"), lattice(descriptions, "ladder"))))
        .toList();
  }

  /** Those that had no part in that. */
  static List<Theory> heldOut(Path descriptions) {
    return List.of(
        new Theory(group("Sp(4)"), new SquareLattice()),
        new Theory(group("G2"), new SquareLattice()),
        new Theory(group("SU(2)"), new SquareLattice(), Map.of("links.y", 2.0)),
        new Theory(group("SU(2)"), lattice(descriptions, "diamond")),
        new Theory(group("SU(3)"), lattice(descriptions, "kagome")),
        new Theory(group("U(1)"), lattice(descriptions, "kagome")),
        new Theory(group("SU(3)"), lattice(descriptions, "ladder")));
  }

  private static GaugeGroup group(String algebra) {
    return Description.parse(algebra, "algebra: " + algebra, algebra).group();
  }

  private static LatticeSymmetry lattice(Path descriptions, String name) {
    return Description.read(descriptions.resolve(name + ".yaml")).lattice();
  }

  /** Tries the vacuum, the scalar, and in the additive truncation the two next sectors. */
  static Calibration of(Theory theory) {
    List<Spectrum> additive = orders(theory, Truncation.Kind.ADDITIVE, 1, lightest(theory));
    List<Spectrum> balanced =
        orders(theory, Truncation.Kind.BALANCED, 2, List.of(theory.sector("0++")));
    List<Quantity> quantities = new ArrayList<>(List.of(Quantity.ENERGY, Quantity.PLAQUETTE));
    lightest(theory).forEach(sector -> quantities.add(Quantity.gap(sector, 0)));
    List<Spectrum> all = Stream.concat(additive.stream(), balanced.stream()).toList();
    List<Spectrum> highest = List.of(additive.get(0), balanced.get(0));
    return new Calibration(
        quantities.stream()
            .flatMap(
                quantity ->
                    IntStream.range(0, PLAQUETTES.length)
                        .boxed()
                        .flatMap(point -> trials(all, highest, quantity, point)))
            .toList());
  }

  private static Stream<Trial> trials(
      List<Spectrum> all, List<Spectrum> highest, Quantity quantity, int point) {
    Optional<Value> best =
        highest.stream()
            .flatMap(spectrum -> spectrum.estimate(quantity, point).stream())
            .min(Comparator.comparingDouble(Value::error));
    List<Trial> trials = new ArrayList<>();
    for (Spectrum spectrum : best.isPresent() ? all : List.<Spectrum>of()) {
      Value reference = best.orElseThrow();
      Optional<Value> found = spectrum.estimate(quantity, point);
      if (found.isPresent()
          && found.get().error() > Math.max(ROUNDING, MARGIN * reference.error())) {
        trials.add(
            new Trial(
                found.get(),
                Math.abs(found.get().value() - reference.value()),
                plaquette(spectrum, point) < STRONG));
      }
    }
    return trials.stream();
  }

  private static List<Sector> lightest(Theory theory) {
    CoupledCluster model = theory.truncate(Truncation.additive(2));
    return theory.sectors(theory.atRest()).stream()
        .filter(sector -> model.unknowns(sector) > 0)
        .sorted(Comparator.comparingDouble(sector -> model.lowestElectricEnergy(sector).orElse(0)))
        .limit(3)
        .toList();
  }

  /** From some orders above the quick one down to the last that has two before it. */
  private static List<Spectrum> orders(
      Theory theory, Truncation.Kind kind, int above, List<Sector> sectors) {
    double small = 1e-3;
    double slope = plaquette(solve(theory, Truncation.additive(2), sectors, small), 0) / small;
    double[] couplings = Arrays.stream(PLAQUETTES).map(value -> value / slope).toArray();
    List<Spectrum> orders = new ArrayList<>();
    Spectrum next =
        solve(theory, new Truncation(kind, theory.quickOrder(kind) + above), sectors, couplings);
    while (next.scans().size() > 2) {
      orders.add(next);
      next = solve(theory, next.scans().get(1).model().truncation(), sectors, couplings);
    }
    return orders;
  }

  private static Spectrum solve(
      Theory theory, Truncation truncation, List<Sector> sectors, double... couplings) {
    return new SpectrumRequest(theory, truncation, new NewtonKrylov())
        .atX(couplings)
        .levels(
            LevelChoice.atRest(theory, sectors.stream().map(Sector::name).toArray(String[]::new)))
        .compute();
  }

  private static double plaquette(Spectrum spectrum, int point) {
    return spectrum.estimate(Quantity.PLAQUETTE, point).orElseThrow().value();
  }

  double coveredShare() {
    return (double)
            trials.stream().filter(trial -> trial.error < 2 * trial.estimate.error()).count()
        / trials.size();
  }

  /** Of the uncertainty over the real error, at strong coupling. */
  double medianRatio() {
    return new Median()
        .evaluate(
            trials.stream()
                .filter(Trial::strong)
                .mapToDouble(trial -> trial.estimate.error() / trial.error)
                .toArray());
  }

  /** Settled values that are more than 2% off. */
  long wronglySettled() {
    return trials.stream()
        .filter(
            trial ->
                trial.estimate.is(Mark.SETTLED)
                    && trial.error > 0.02 * Math.abs(trial.estimate.value()))
        .count();
  }
}
