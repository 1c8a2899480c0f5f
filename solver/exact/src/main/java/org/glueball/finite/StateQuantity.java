package org.glueball.finite;

import org.glueball.method.Observable;

/** What is read off a state of a finite system. Every form of output shows it by these names. */
public enum StateQuantity implements Observable {
  /** In units of H. */
  TEMPERATURE("temperature", "temperature", true, false),
  /** The squared overlap with the start. */
  RETURN_PROBABILITY("returnProbability", "return probability", false, false),
  /** The mean of H. */
  TOTAL_ENERGY("totalEnergy", "total energy", true, false),
  /** That of a thermal state, in nats. */
  ENTROPY("entropy", "entropy", false, false),
  /** That of the whole lattice. */
  SPECIFIC_HEAT("specificHeat", "specific heat", false, false),
  /** The sum of E^2 over all links. */
  ELECTRIC_ENERGY("electricEnergy", "electric energy", true, false),
  /** The mean of Re tr U / n. */
  PLAQUETTE("plaquette", "plaquette", false, false),
  /** The quarks on even sites and the holes on odd ones, per site. */
  PARTICLES("particles", "particles", false, false),
  /** The mean of (-1)^r psi^+ psi per site, summed over the flavours. */
  CONDENSATE("chiralCondensate", "chiral condensate", false, false),
  /** The quadratic Casimir of SU(flavours), which for two is I(I + 1). */
  FLAVOUR("flavourCasimir", "flavour Casimir", false, false),
  /** That of a region, in nats. It is the sum of the next three. */
  ENTANGLEMENT("entanglementEntropy", "entanglement entropy", false, false),
  /** The entropy of the distribution of the irreps on the region's boundary. */
  CLASSICAL_ENTROPY("classicalEntropy", "classical part", false, false),
  /** The mean logarithm of their dimensions. */
  REPRESENTATION_ENTROPY("representationEntropy", "representation part", false, false),
  /** What remains where they are fixed. */
  DISTILLABLE_ENTROPY("distillableEntropy", "distillable part", false, false),
  /** The second Renyi entropy of the region. */
  RENYI_ENTROPY("renyiEntropy", "Renyi entropy", false, false),
  /** The largest eigenvalues of the region's reduced state. */
  ENTANGLEMENT_SPECTRUM("entanglementSpectrum", "entanglement spectrum", false, true),
  /** E^2 on each link. */
  LINK_ENERGIES("electricEnergies", "electric energy of each link", true, true),
  /** Re tr U / n on each plaquette. */
  PLAQUETTES("plaquettes", "value of each plaquette", false, true),
  /** The quarks on each site, less those of the bare vacuum. */
  CHARGES("siteCharges", "charge of each site", false, true),
  /** E^2 on each link, less the vacuum's. */
  FLUX_TUBE("fluxTube", "electric energy above the vacuum's", true, true);

  private final String kind;
  private final String label;
  private final boolean energy;
  private final boolean list;

  StateQuantity(String kind, String label, boolean energy, boolean list) {
    this.kind = kind;
    this.label = label;
    this.energy = energy;
    this.list = list;
  }

  @Override
  public String kind() {
    return kind;
  }

  /** Tells whether it is in units of H. */
  public boolean isEnergy() {
    return energy;
  }

  /** Tells whether it is a list of numbers, and not one. */
  public boolean isList() {
    return list;
  }

  @Override
  public String toString() {
    return label;
  }
}
