package org.glueball.smeared.internal.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.theory.GaugeTheory;

/**
 * All that is measured on the fields of one coupling. Thread-safe.
 *
 * @param vacuum the operators of S, then the controls, then the loops whose means are wanted
 * @param unknowns the number of operators in S
 * @param laplacians of each control, which is a plain loop: minus its Laplacian over itself
 * @param ofS the functions of S
 * @param ofVacuum those of all the vacuum's operators, in which the functions of S keep their
 *     numbers
 * @param ofLevels those of the sectors
 */
public record Bases(
    Channel vacuum,
    int unknowns,
    double[] laplacians,
    List<Channel> sectors,
    FunctionTable ofS,
    FunctionTable ofVacuum,
    FunctionTable ofLevels) {
  /** Takes the loops to average beside the plaquette. */
  public static Bases of(
      GaugeTheory theory,
      Ladder ladder,
      Torus torus,
      List<Sector> sectors,
      List<WilsonLoop> loops) {
    Hamiltonian hamiltonian = theory.hamiltonian();
    FunctionList list = new FunctionList();
    InducedRepresentation trivial = theory.scalar().representationIn(theory);
    Projection scalar = new Projection(hamiltonian.group(), trivial, list);
    List<Operator> operators = new ArrayList<>(scalar.of(ladder.ofVacuum()));
    int unknowns = operators.size();
    FunctionTable ofS = FunctionTable.of(torus, list.functions(), true);

    List<Operator> controls = scalar.of(ladder.withKnownLaplacian());
    double[] laplacians =
        controls.stream()
            .mapToDouble(control -> hamiltonian.electricEnergy(control.seed().loops().get(0)))
            .toArray();
    operators.addAll(controls);
    operators.add(mean(hamiltonian.plaquettes(), torus, list));
    loops.forEach(
        loop ->
            operators.add(mean(hamiltonian.rectangles(loop.width(), loop.height()), torus, list)));
    FunctionTable ofVacuum = FunctionTable.of(torus, list.functions(), true);

    FunctionList ofLevels = new FunctionList();
    List<Channel> channels = new ArrayList<>();
    for (Sector sector : sectors) {
      InducedRepresentation representation = sector.representationIn(theory);
      List<LocalFunction> functions = ladder.ofLevels(sector, representation.charge() < 0);
      channels.add(
          Channel.of(
              new Projection(hamiltonian.group(), representation, ofLevels).of(functions),
              representation,
              torus));
    }
    return new Bases(
        Channel.of(operators, trivial, torus),
        unknowns,
        laplacians,
        channels,
        ofS,
        ofVacuum,
        FunctionTable.of(
            torus,
            ofLevels.functions(),
            sectors.stream().allMatch(sector -> sector.momentum().isAtRest())));
  }

  /** Returns the mean of Re tr / n over all copies of some loops. */
  private static Operator mean(
      List<Hamiltonian.WeightedLoop> loops, Torus torus, FunctionList list) {
    SortedMap<Integer, double[]> weights = new TreeMap<>();
    for (Hamiltonian.WeightedLoop loop : loops) {
      weights.put(
          list.add(LocalFunction.of("loop", 1, loop.steps())).number(),
          new double[] {1.0 / loops.size() / torus.cells()});
    }
    return new Operator(LocalFunction.of("loop", 1, loops.get(0).steps()), weights);
  }

  /** Returns the number of controls. */
  public int controls() {
    return laplacians.length;
  }

  /** Returns the weight of each function in S, given the coefficients of its operators. */
  public double[] weightsInS(double[] coefficients) {
    double[] weights = new double[ofS.size()];
    for (int k = 0; k < coefficients.length; k++) {
      for (Map.Entry<Integer, double[]> term : vacuum.operators().get(k).weights().entrySet()) {
        weights[term.getKey()] += coefficients[k] * term.getValue()[0];
      }
    }
    return weights;
  }
}
