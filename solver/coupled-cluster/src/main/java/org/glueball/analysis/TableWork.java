package org.glueball.analysis;

import java.util.List;
import org.glueball.engine.Sector;
import org.glueball.engine.StrongCouplingSeries;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.method.Question;

/**
 * What a job of the coupled cluster method builds and solves, as far as its cost depends on it.
 *
 * @param order the one that the user named
 * @param table the largest table at that order
 * @param tables how many such tables there are; 0 for a basis alone
 * @param distance of the static charges of the largest table, or 0
 * @param sectors in which levels are searched at each coupling
 * @param couplings at which the equations are solved; 0 for a series
 * @param strategies how many solve them in turn
 */
public record TableWork(
    Theory theory,
    int order,
    Truncation table,
    int tables,
    int distance,
    List<Sector> sectors,
    int levels,
    int couplings,
    int strategies) {
  /** Returns the work of a spectrum or a potential. */
  public static TableWork ofSpectrum(Question question, Truncation truncation) {
    List<Integer> distances = SpectrumRequest.distancesComputed(question.distances());
    return new TableWork(
        Theory.of(question.theory()),
        truncation.order(),
        truncation,
        Math.max(1, distances.size()),
        distances.stream().reduce(0, Math::max),
        question.levels().sectorsSearched(),
        question.levels().count(),
        question.couplings().size(),
        1);
  }

  /** Returns the work of strong-coupling series, with or without that of the tension. */
  public static TableWork ofSeries(Theory theory, Truncation truncation, boolean tension) {
    StrongCouplingSeries series = new StrongCouplingSeries(theory);
    int order = truncation.order();
    if (!tension) {
      return new TableWork(theory, order, series.tableFor(truncation), 1, 0, List.of(), 1, 0, 1);
    }
    int distance = Math.min(theory.maxOrder(), series.longestString(order));
    return new TableWork(
        theory, order, StrongCouplingSeries.stringTableFor(order), 2, distance, List.of(), 1, 0, 1);
  }

  /**
   * Returns the work of a basis, which is as large as the unknowns of the additive truncation one
   * order higher.
   */
  public static TableWork ofBasis(Theory theory, int order, int basisOrder) {
    return new TableWork(
        theory, order, Truncation.additive(basisOrder + 1), 0, 0, List.of(), 1, 0, 1);
  }

  /** Returns the same work, solved by several strategies. */
  public TableWork by(int count) {
    return new TableWork(theory, order, table, tables, distance, sectors, levels, couplings, count);
  }

  /** Tells whether equations are solved, and not just a basis made. */
  public boolean buildsTable() {
    return tables > 0;
  }

  /** Returns the lowest order that the job has. */
  public int lowestOrder() {
    return buildsTable() ? table.kind().lowestOrder() : 1;
  }

  /** The order of the largest table if the job had another order. */
  int tableOrder(int other) {
    return other + table.order() - order;
  }

  /** The unknowns of the widest sector, as a multiple of the vacuum's. */
  int sectorCost() {
    return isSeries() ? 4 : sectors.stream().mapToInt(Sector::relativeCost).max().orElse(0);
  }

  /** The solves, each counted by its size. */
  int solves() {
    int levelSolves =
        sectors.stream().filter(sector -> !sector.isScalar()).mapToInt(Sector::relativeCost).sum();
    return isSeries() ? 3 : couplings * strategies * (tables + levelSolves);
  }

  private boolean isSeries() {
    return buildsTable() && couplings == 0;
  }
}
