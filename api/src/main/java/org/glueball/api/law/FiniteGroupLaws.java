package org.glueball.api.law;

import java.util.List;
import org.glueball.api.ComplexMatrix;
import org.glueball.api.FiniteGroup;
import org.glueball.api.GroupElements;
import org.glueball.api.Refusal;

/** Checks that some matrices generate an irrep of a finite group. */
final class FiniteGroupLaws {
  private static final String PART = "generators";

  private final FiniteGroup group;

  FiniteGroupLaws(FiniteGroup group) {
    this.group = group;
  }

  List<Law> all() {
    return List.of(
        new Law("the generators are unitary matrices of one size", this::unitary),
        new Law("the generators close", () -> Law.about(PART, -1, this::elements)),
        new Law(
            "the matrices are a non-trivial irrep", () -> Law.about(PART, -1, this::irreducible)));
  }

  private void unitary() {
    List<ComplexMatrix> generators = group.generators();
    Law.about(PART, -1, () -> Law.require(!generators.isEmpty(), "there is none"));
    Law.aboutEach(
        PART,
        generators.size(),
        k -> {
          ComplexMatrix matrix = generators.get(k);
          Law.require(
              matrix.size() == generators.get(0).size(),
              "generator " + (k + 1) + " has another size than the first");
          Law.require(
              matrix.times(matrix.adjoint()).distance(ComplexMatrix.identity(matrix.size())) < 1e-9,
              "generator "
                  + (k + 1)
                  + " is not unitary to 9 digits; write roots and phases exactly");
        });
  }

  private GroupElements elements() {
    try {
      return new GroupElements(
          group.generators(), Math.min(group.largestOrder(), FiniteGroup.LARGEST_ORDER));
    } catch (Refusal open) {
      throw new Law.Violation(String.valueOf(open.getMessage()));
    }
  }

  private void irreducible() {
    List<ComplexMatrix> elements = elements().all();
    Law.require(elements.size() > 1, "every generator is the identity");
    double norm =
        elements.stream()
            .mapToDouble(
                g -> g.realTrace() * g.realTrace() + g.imaginaryTrace() * g.imaginaryTrace())
            .average()
            .orElseThrow();
    Law.require(norm < 1.5, "they leave a subspace invariant; give them on one irrep");
  }
}
