package org.example.u1;

import static org.glueball.api.CayleyHamilton.term;

import java.util.List;
import org.glueball.api.CayleyHamilton;
import org.glueball.api.DefiningRepresentation;
import org.glueball.api.FierzIdentity;
import org.glueball.api.IntMatrix;
import org.glueball.api.Ratio;
import org.glueball.api.TraceAlgebra;
import org.osgi.service.component.annotations.Component;

/** Compact U(1): one colour, no raising operator, and irreps that are charges. */
@Component
public final class U1 implements TraceAlgebra {
  @Override
  public String name() {
    return "u1";
  }

  @Override
  public String description() {
    return "compact U(1), with E^2 = q^2";
  }

  @Override
  public int colours() {
    return 1;
  }

  @Override
  public FierzIdentity fierz() {
    return new FierzIdentity(Ratio.of(1), Ratio.of(0));
  }

  @Override
  public CayleyHamilton cayleyHamilton() {
    // g - tr g
    return CayleyHamilton.of(term(1, 1), term(-1, 0, 1));
  }

  @Override
  public DefiningRepresentation definingRepresentation() {
    return new DefiningRepresentation(IntMatrix.of(new int[][] {{1}}), List.of());
  }

  @Override
  public String irrepName(List<Integer> highestWeight, int dimension) {
    return String.valueOf(highestWeight.get(0));
  }
}
