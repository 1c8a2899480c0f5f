package org.glueball.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.theory.Diagram;

/**
 * A non-trivial irrep on each of finitely many links.
 *
 * @param links packed, in no particular order
 */
public record Pattern(int[] links, Irrep[] irreps) {
  /** The pattern of the constant function. */
  public static final Pattern EMPTY = new Pattern(new int[0], new Irrep[0]);

  /** Returns the number of links. */
  public int size() {
    return links.length;
  }

  /** Returns eps, the weighted sum of the links' Casimirs. */
  public double electricEnergy(Lattice lattice) {
    ElectricTerm electric = new ElectricTerm(lattice);
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      sum += electric.onLink(links[k], irreps[k]);
    }
    return sum;
  }

  /** Returns eps as a fraction. */
  public BigFraction exactElectricEnergy(Lattice lattice) {
    return IntStream.range(0, size())
        .mapToObj(k -> new ElectricTerm(lattice).exactlyOnLink(links[k], irreps[k]))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  /** Returns the pattern of a trace in an irrep around a loop that crosses no link twice. */
  public static Pattern ofLoop(int[] steps, Irrep irrep) {
    return new Pattern(
        Arrays.stream(steps).map(Lattice::link).toArray(),
        Arrays.stream(steps)
            .mapToObj(step -> Lattice.isBackward(step) ? irrep.conjugate() : irrep)
            .toArray(Irrep[]::new));
  }

  /** Returns the fewest strands that can make all its irreps. */
  int strands() {
    int sum = 0;
    for (Irrep irrep : irreps) {
      sum += irrep.strands();
    }
    return sum;
  }

  /** Returns the pattern of the complex conjugate functions. */
  Pattern conjugate() {
    Irrep[] conjugates = new Irrep[size()];
    Arrays.setAll(conjugates, k -> irreps[k].conjugate());
    return new Pattern(links, conjugates);
  }

  /** Returns the image under an element of the space group, link for link. */
  public Pattern image(SpaceGroup group, int element) {
    int[] imageLinks = new int[size()];
    Irrep[] imageIrreps = new Irrep[size()];
    boolean conjugates = group.conjugates(element);
    for (int k = 0; k < size(); k++) {
      int step = group.step(element, 2 * links[k]);
      imageLinks[k] = Lattice.link(step);
      imageIrreps[k] = Lattice.isBackward(step) == conjugates ? irreps[k] : irreps[k].conjugate();
    }
    return new Pattern(imageLinks, imageIrreps);
  }

  /** The cell of the least link, which moves with every translation. */
  int anchor() {
    int least = Integer.MAX_VALUE;
    for (int link : links) {
      least = Math.min(least, link);
    }
    return Cells.cell(least);
  }

  /** Draws its links, each with its irrep. */
  public Diagram diagram(Lattice lattice) {
    List<Diagram.Line> lines = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      int link = links()[k];
      lines.add(
          new Diagram.Line(
              List.of(lattice.site(lattice.tail(link)), lattice.site(lattice.head(link))),
              irreps()[k].toString()));
    }
    return new Diagram(lines);
  }
}
