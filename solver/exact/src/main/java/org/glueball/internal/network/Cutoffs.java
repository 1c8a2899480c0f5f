package org.glueball.internal.network;

import java.util.List;
import org.glueball.api.FiniteGroup;
import org.glueball.api.Refusal;
import org.glueball.internal.group.FiniteIrreps;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.PlaquetteIrrep;

/** Values of the largest Casimir on a link. */
public final class Cutoffs {

  private Cutoffs() {}

  /** Returns that of spin j. */
  public static double ofSpin(GaugeTheory theory, double j) {
    PlaquetteIrrep irrep = PlaquetteIrrep.of(theory.gaugeGroup());
    if (theory.gaugeGroup() instanceof FiniteGroup
        || !irrep.highestWeight().equals(List.of(irrep.dimension() - 1))) {
      throw new Refusal(
          "the irreps of "
              + theory.gaugeGroup().name()
              + " have no spin j; give the largest Casimir");
    }
    double own = (irrep.dimension() - 1) / 2.0;
    return irrep.casimir().doubleValue() * j * (j + 1) / (own * (own + 1));
  }

  /** Returns that of the plaquette's irrep, or of all irreps of a finite group. */
  public static double usual(GaugeTheory theory) {
    Irreps irreps = new Irreps(theory.gaugeGroup());
    return irreps
        .finite()
        .map(FiniteIrreps::largestElectricEnergy)
        .orElse(ElectricTerm.eigenvalue(irreps.defining()));
  }

  /** Returns the largest that the group has. */
  public static double ofGroup(GaugeTheory theory) {
    return theory.gaugeGroup() instanceof FiniteGroup ? usual(theory) : Double.POSITIVE_INFINITY;
  }

  /** Returns the one that lets a link take one more strand. */
  public static double next(GaugeTheory theory, List<Irrep> irreps, double cutoff) {
    Irrep strand = theory.hamiltonian().irreps().defining();
    double next = cutoff;
    for (Irrep irrep : irreps) {
      for (Irrep product : irrep.times(strand).irreps()) {
        next = Math.max(next, ElectricTerm.eigenvalue(product));
      }
    }
    return next;
  }
}
