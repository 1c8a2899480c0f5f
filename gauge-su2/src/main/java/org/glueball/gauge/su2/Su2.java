package org.glueball.gauge.su2;

import static org.glueball.api.CayleyHamilton.term;

import java.util.List;
import org.glueball.api.CayleyHamilton;
import org.glueball.api.DefiningRepresentation;
import org.glueball.api.FierzIdentity;
import org.glueball.api.IntMatrix;
import org.glueball.api.Ratio;
import org.glueball.api.TraceAlgebra;
import org.osgi.service.component.annotations.Component;

/** SU(2), with irreps named by their spin. */
@Component
public final class Su2 implements TraceAlgebra {
  @Override
  public String name() {
    return "su2";
  }

  @Override
  public String description() {
    return "SU(2), with E^2 = 3/4 on the doublet";
  }

  @Override
  public int colours() {
    return 2;
  }

  @Override
  public FierzIdentity fierz() {
    return new FierzIdentity(new Ratio(1, 2), new Ratio(-1, 4));
  }

  @Override
  public CayleyHamilton cayleyHamilton() {
    // g^2 - g tr g + 1
    return CayleyHamilton.of(term(1, 2), term(-1, 1, 1), term(1, 0));
  }

  @Override
  public DefiningRepresentation definingRepresentation() {
    return new DefiningRepresentation(
        IntMatrix.of(new int[][] {{1}, {-1}}), List.of(IntMatrix.unit(2, 0, 1)));
  }

  @Override
  public String irrepName(List<Integer> highestWeight, int dimension) {
    int twiceSpin = highestWeight.get(0);
    return twiceSpin % 2 == 0 ? String.valueOf(twiceSpin / 2) : twiceSpin + "/2";
  }
}
