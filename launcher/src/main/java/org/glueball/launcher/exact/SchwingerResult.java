package org.glueball.launcher.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.glueball.analysis.Coupling;
import org.glueball.finite.continuum.SchwingerLimit;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuantityOptions;
import org.glueball.launcher.option.QuarkOptions;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.method.SpectrumMethod;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Chart;
import org.glueball.report.Page;
import org.glueball.result.Estimates;
import org.glueball.result.Job;
import org.glueball.result.Result;
import org.glueball.theory.Numerals;

/** The continuum limit of the Schwinger model at each mass and theta. */
record SchwingerResult(Job job, int sites, List<SchwingerLimit.Limit> limits) implements Result {
  static final Option<Boolean> CONTINUUM =
      Option.flag(
          "continuum",
          "The lightest mass of u1 on the chain in the continuum, with --mass as m/g. The program"
              + " chooses the rings.");

  private static final String RULE =
      "Masses are in units of g. Brackets hold the uncertainty from the size, the cutoff and, for"
          + " the limit, the spacing.";

  static Work work(Calculation calculation, Resources resources) {
    Options options = calculation.options();
    List<Option<?>> chosen = new ArrayList<>(TheoryOptions.COUPLINGS);
    chosen.addAll(
        List.of(
            TheoryOptions.ELECTRIC,
            TheoryOptions.MAGNETIC,
            QuarkOptions.HOPPING,
            QuarkOptions.BARYONS,
            QuantityOptions.SECTOR,
            QuantityOptions.MOMENTUM,
            QuantityOptions.VECTORS,
            QuantityOptions.DISTANCE,
            FiniteOptions.SIZES,
            FiniteOptions.OPEN,
            FiniteOptions.BOUNDARY,
            FiniteOptions.FLUX,
            FiniteOptions.LOCAL,
            FiniteOptions.REGION,
            FiniteOptions.TEMPERATURE,
            FiniteOptions.EXPORT));
    // The job in a result records the usual x and cutoff, and must run again.
    chosen.removeIf(
        option ->
            option.equals(TheoryOptions.X) && options.get(TheoryOptions.X).equals(List.of(2.0)));
    String reason = "--continuum chooses its own rings, and gives the lightest mass alone";
    chosen.forEach(option -> options.refuseIf(options.has(option), option, reason));
    options.refuseIf(
        !options.get(FiniteOptions.CUTOFF).equals(List.of(FiniteOptions.RISING)),
        FiniteOptions.CUTOFF,
        reason);
    options.refuseIf(options.get(QuantityOptions.LEVELS) > 1, QuantityOptions.LEVELS, reason);
    options.check(
        QuarkOptions.MASS,
        () -> options.get(QuarkOptions.MASS).forEach(SchwingerLimit::requireMass));
    SchwingerLimit model =
        options.blaming(
            CONTINUUM,
            () ->
                new SchwingerLimit(
                    calculation.theory(),
                    options.get(QuarkOptions.FLAVOURS),
                    options.has(QuarkOptions.THETA),
                    resources.progress()));
    Supplier<SpectrumMethod.Cost> cost =
        () ->
            Collections.nCopies(calculation.couplings().size(), model.cost()).stream()
                .reduce(SpectrumMethod.Cost::then)
                .orElseThrow();
    return new Work(
        () -> {},
        cost,
        () ->
            new Estimates(
                calculation,
                List.of(Estimates.fields(cost.get())),
                "memoryBytes processorSeconds",
                "Nothing was solved."),
        () ->
            new SchwingerResult(
                calculation,
                model.sites(),
                Json.list(
                    calculation.couplings(),
                    coupling -> model.at(mass(coupling), coupling.theta()))));
  }

  private static double mass(Coupling coupling) {
    return coupling.quarks() == null ? 0 : coupling.quarks().mass();
  }

  private JsonObject head(int point) {
    Coupling coupling = job.couplings().get(point);
    return Json.object("quarkMass", mass(coupling)).with("theta", coupling.theta());
  }

  private static JsonObject fields(Value mass) {
    return Json.object("massOverG", mass.value()).with("massOverGUncertainty", mass.error());
  }

  private List<JsonObject> spacings(int point) {
    return Json.list(
        limits.get(point).bySpacing().entrySet(),
        entry -> Json.object("spacing", entry.getKey()).with(fields(entry.getValue())));
  }

  @Override
  public JsonObject json() {
    return job.json()
        .with("sites", sites)
        .with("uncertaintyRule", RULE)
        .with(
            "continuum",
            IntStream.range(0, limits.size())
                .mapToObj(
                    point ->
                        head(point)
                            .with(fields(limits.get(point).mass()))
                            .with("spacings", spacings(point)))
                .toList());
  }

  @Override
  public Grid grid() {
    Grid grid = new Grid("quarkMass", "theta", "spacing", "massOverG", "massOverGUncertainty");
    for (int point = 0; point < limits.size(); point++) {
      grid.addFields(head(point).with("spacing", 0.0).with(fields(limits.get(point).mass())));
      for (JsonObject row : spacings(point)) {
        grid.addFields(row.with(head(point)));
      }
    }
    return grid;
  }

  @Override
  public Sheet sheet() {
    List<JsonObject> rows = new ArrayList<>();
    for (SchwingerLimit.Limit limit : limits) {
      Coupling coupling = job.couplings().get(rows.size());
      JsonObject row =
          Json.object("m/g", Numerals.plain(mass(coupling)))
              .with("theta", Numerals.digits(coupling.theta(), 6))
              .with("continuum", Text.measured(limit.mass()));
      limit
          .bySpacing()
          .forEach(
              (spacing, value) ->
                  row.put("a g = " + Numerals.plain(spacing), Text.measured(value)));
      rows.add(row);
    }
    return job.sheet()
        .table("The lightest mass, from rings of " + sites + " sites", ReadingsOutput.table(rows))
        .note(RULE);
  }

  @Override
  public void draw(Page page) {
    page.section("The continuum limit");
    for (int point = 0; point < limits.size(); point++) {
      SchwingerLimit.Limit limit = limits.get(point);
      Coupling coupling = job.couplings().get(point);
      page.chart(
          new Chart(
                  "The lightest mass at m/g = "
                      + Numerals.plain(mass(coupling))
                      + ", theta "
                      + Numerals.digits(coupling.theta(), 4),
                  "(a g)^2",
                  "M/g")
              .points(
                  "rings",
                  Json.list(
                      limit.bySpacing().entrySet(),
                      entry ->
                          ReadingsOutput.mark(entry.getKey() * entry.getKey(), entry.getValue())))
              .points("continuum", List.of(ReadingsOutput.mark(0, limit.mass()))));
    }
  }
}
