package org.glueball.precision;

import java.util.Locale;
import java.util.stream.Collectors;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;

/** What an answer is about. Its text is a short name. */
public sealed interface Subject {
  /** Per plaquette. */
  enum Vacuum implements Subject {
    ENERGY,
    PLAQUETTE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A level, counted from 0. */
  record Gap(Sector sector, int index) implements Subject {
    @Override
    public String toString() {
      return sector.name()
          + (index == 0 ? "" : " level " + index)
          + (sector.momentum().isAtRest()
              ? ""
              : sector.momentum().fractions().stream()
                  .map(p -> Numerals.digits(p, 4))
                  .collect(Collectors.joining(",", " (", ")")));
    }
  }

  /** A mean Wilson loop. */
  record Loop(WilsonLoop loop) implements Subject {
    @Override
    public String toString() {
      return "loop " + loop;
    }
  }

  /** The static potential, at a distance in cells. */
  record Potential(int distance) implements Subject {
    @Override
    public String toString() {
      return "V(" + distance + ")";
    }
  }

  /** The step of the static potential from a distance to the next. */
  record Force(int distance) implements Subject {
    @Override
    public String toString() {
      return "V(" + (distance + 1) + ")-V(" + distance + ")";
    }
  }
}
