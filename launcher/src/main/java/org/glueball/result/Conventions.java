package org.glueball.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glueball.api.GaugeGroup;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Text;
import org.glueball.theory.Convention;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Numerals;
import org.glueball.theory.PlaquetteIrrep;
import org.glueball.theory.Screening;
import org.glueball.theory.StringAxis;

/**
 * What every result states about its Hamiltonian, its irrep and its static charges.
 *
 * @param unit the coefficient of E^2, if H was given by its two coefficients
 * @param screening how gluons screen the charges, if they can and the method misses that
 * @param quarks their terms of H in words, if there are any
 */
public record Conventions(
    GaugeTheory theory,
    Optional<Double> unit,
    boolean hasCharges,
    Optional<Screening> screening,
    Optional<String> quarks) {
  private String hamiltonian() {
    return unit.map(factor -> Convention.of(theory, factor)).orElseGet(() -> Convention.of(theory));
  }

  /** Returns a line for each statement. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(hamiltonian());
    quarks.ifPresent(lines::add);
    lines.add("U is in the irrep of " + PlaquetteIrrep.of(theory.gaugeGroup()));
    if (hasCharges) {
      StringAxis axis = StringAxis.of(theory);
      lines.add(placeOfCharges(axis));
      if (axis.kindsOfSite().size() > 1) {
        lines.add(
            "The sites "
                + String.join(", ", axis.kindsOfSite())
                + " differ; --charges chooses one");
      }
      screening.ifPresent(found -> lines.add(Text.wrapped("For this group, " + found).strip()));
    }
    return lines;
  }

  private static String placeOfCharges(StringAxis axis) {
    String detour =
        axis.length() == axis.links()
            ? ""
            : ", and a string takes " + axis.links() + " links across it";
    return Text.format(
        "The charges sit on copies of site %s, R cells apart along the first basis vector; a cell"
            + " is %s %s long%s",
        axis.site(),
        Numerals.digits(axis.length(), 4),
        axis.length() == 1 ? "link" : "links",
        detour);
  }

  /** Returns the same as JSON fields. */
  public JsonObject json() {
    return Json.object("convention", hamiltonian())
        .with("quarkConvention", quarks)
        .with("irrep", irrep(theory.gaugeGroup()))
        .with("charges", hasCharges ? charges() : null);
  }

  private JsonObject charges() {
    StringAxis axis = StringAxis.of(theory);
    return Json.object("site", axis.site())
        .with("linksPerCell", axis.links())
        .with("cellLength", axis.length())
        .with("screening", screening.map(Conventions::json));
  }

  private static JsonObject json(Screening screening) {
    return Json.object("complete", screening.complete())
        .with("distance", screening.distance())
        .with("message", screening);
  }

  /** Returns the fields that say which irrep the links of a group are in. */
  public static JsonObject irrep(GaugeGroup group) {
    PlaquetteIrrep irrep = PlaquetteIrrep.of(group);
    return Json.object("highestWeight", irrep.highestWeight())
        .with("dimension", irrep.dimension())
        .with("casimir", irrep.casimir());
  }
}
