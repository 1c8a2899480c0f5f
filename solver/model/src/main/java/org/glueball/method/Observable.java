package org.glueball.method;

import java.util.stream.Collectors;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;
import org.glueball.theory.Numerals;

/**
 * What a number is about. Its text is a short label for tables. A method may bring its own, as a
 * record: every form of output then shows it by these names.
 */
public interface Observable {
  /** Returns the name that results give to numbers of this kind, such as {@code gap}. */
  String kind();

  /** Returns what tells it from the others of its kind, or nothing. */
  default String which() {
    return "";
  }

  /** Returns the power of n with which it grows at a fixed 't Hooft coupling. An energy has 1. */
  default int powerOfColours() {
    return 1;
  }

  /** The observables of which a point has one. */
  enum Single implements Observable {
    /** The vacuum energy per plaquette. */
    ENERGY("energyPerPlaquette", "energy", 3),
    /** The mean of Re tr U / n. */
    PLAQUETTE("plaquette", "plaquette", 0),
    /** The energy of a string that winds around the lattice. */
    TORELON("torelon", "torelon", 1),
    /** In links per 1/H. */
    SPEED_OF_LIGHT("speedOfLight", "speed of light", 1),
    /** The string tension in lattice units. */
    TENSION("tension", "sigma a^2", 0),
    /** From the force between static charges, in two dimensions. */
    ROOT_TENSION("rootTensionOverG2", "sqrt(sigma)/g^2", 1),
    /** The lightest scalar in units of that tension. */
    SCALAR_OVER_ROOT_TENSION("scalarOverRootTension", "m(0++)/sqrt(sigma)", 0),
    /** The energy of the vacuum of a whole finite lattice. */
    TOTAL_ENERGY("totalEnergy", "total energy", 3),
    /** The lowest energy of a string around a finite lattice, above the vacuum's. */
    FLUX_ENERGY("fluxEnergy", "flux energy", 1);

    private final String kind;
    private final String label;
    private final int power;

    Single(String kind, String label, int power) {
      this.power = power;
      this.kind = kind;
      this.label = label;
    }

    @Override
    public String kind() {
      return kind;
    }

    @Override
    public int powerOfColours() {
      return power;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** The observables of a lattice at a temperature. L is the mean of its Polyakov loops. */
  enum Thermal implements Observable {
    /** The mean of |L|. */
    POLYAKOV_LOOP("polyakovLoop", "Polyakov loop"),
    /** The variance of |L|, times the number of sites. */
    SUSCEPTIBILITY("susceptibility", "susceptibility"),
    /** The mean of |L|^4 over the squared mean of |L|^2. */
    BINDER_RATIO("binderRatio", "Binder ratio");

    private final String kind;
    private final String label;

    Thermal(String kind, String label) {
      this.kind = kind;
      this.label = label;
    }

    @Override
    public String kind() {
      return kind;
    }

    @Override
    public int powerOfColours() {
      return 0;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /**
   * The energy of a level above the vacuum, in units of H.
   *
   * @param degeneracy the dimension of the sector's irrep
   * @param index in its sector, from 0
   */
  record Gap(String sector, Momentum momentum, int degeneracy, int index) implements Observable {
    /** Above this mass in lattice units a glueball is smaller than a link, and cannot scale. */
    public static final double HEAVIEST_SCALING = 1.8;

    /** Returns a level of the infinite lattice. */
    public static Gap of(Sector sector, int index) {
      return new Gap(sector.name(), sector.momentum(), sector.degeneracy(), index);
    }

    @Override
    public String kind() {
      return "gap";
    }

    /** An excited level has a star for each level below it. */
    @Override
    public String which() {
      return sector + "*".repeat(index);
    }

    @Override
    public String toString() {
      String moving =
          momentum.fractions().stream()
              .map(p -> Numerals.digits(p, 4))
              .collect(Collectors.joining(",", " (", ")"));
      return sector + (index == 0 ? "" : " level " + index) + (momentum.isAtRest() ? "" : moving);
    }
  }

  /** The physical mass of a level over the root of the string tension. */
  record MassOverRootTension(Gap level) implements Observable {
    @Override
    public String kind() {
      return "massOverRootTension";
    }

    @Override
    public int powerOfColours() {
      return 0;
    }

    @Override
    public String which() {
      return level.which();
    }

    @Override
    public String toString() {
      return "m(" + level + ")/sqrt(sigma)";
    }
  }

  /** The mean of Re tr W / n for a Wilson loop. */
  record Loop(WilsonLoop loop) implements Observable {
    @Override
    public String kind() {
      return "loop";
    }

    @Override
    public int powerOfColours() {
      return 0;
    }

    @Override
    public String which() {
      return loop.toString();
    }

    @Override
    public String toString() {
      return "loop " + loop;
    }
  }

  /** An observable of two static charges. */
  interface AtDistance extends Observable {
    /** Returns how many cells they are apart. */
    int distance();

    @Override
    default String which() {
      return String.valueOf(distance());
    }
  }

  /** The static potential, at a distance in cells. */
  record Potential(int distance) implements AtDistance {
    @Override
    public String kind() {
      return "potential";
    }

    @Override
    public String toString() {
      return "V(" + distance + ")";
    }
  }

  /**
   * The energy of the string between charges some cells apart, where a screened state may lie
   * lower.
   */
  record UnbrokenString(int distance) implements AtDistance {
    @Override
    public String kind() {
      return "unbrokenString";
    }

    @Override
    public String toString() {
      return "unbroken string " + distance;
    }
  }

  /** The step of the static potential from a distance to the next. */
  record Force(int distance) implements AtDistance {
    @Override
    public String kind() {
      return "force";
    }

    @Override
    public String toString() {
      return "V(" + (distance + 1) + ")-V(" + distance + ")";
    }
  }
}
