package org.glueball.internal.site;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.group.Irrep;

/**
 * An operator on the quarks of one site that transforms in an irrep, by its reduced matrix elements
 * (Wigner and Eckart).
 *
 * @param sources for each multiplet, those from which the operator leads to it
 * @param elements by the multiplet that is reached, the one that is left, and the copy of their
 *     coupling
 */
public record QuarkOperator(Irrep irrep, byte[][] sources, Map<List<Integer>, Complex> elements) {
  public Complex element(int result, int source, int copy) {
    return elements.getOrDefault(List.of(result, source, copy), Complex.ZERO);
  }
}
