package org.glueball.gauge.su3;

import static org.glueball.api.CayleyHamilton.term;

import java.util.List;
import org.glueball.api.CayleyHamilton;
import org.glueball.api.DefiningRepresentation;
import org.glueball.api.FierzIdentity;
import org.glueball.api.IntMatrix;
import org.glueball.api.Ratio;
import org.glueball.api.TraceAlgebra;
import org.osgi.service.component.annotations.Component;

/** SU(3), with irreps named by their dimension and a star for the conjugate. */
@Component
public final class Su3 implements TraceAlgebra {
  @Override
  public String name() {
    return "su3";
  }

  @Override
  public String description() {
    return "SU(3), with E^2 = 4/3 on the triplet";
  }

  @Override
  public int colours() {
    return 3;
  }

  @Override
  public FierzIdentity fierz() {
    return new FierzIdentity(new Ratio(1, 2), new Ratio(-1, 6));
  }

  @Override
  public CayleyHamilton cayleyHamilton() {
    // g^3 - g^2 tr g + g tr g^-1 - 1
    return CayleyHamilton.of(term(1, 3), term(-1, 2, 1), term(1, 1, -1), term(-1, 0));
  }

  @Override
  public DefiningRepresentation definingRepresentation() {
    return new DefiningRepresentation(
        IntMatrix.of(new int[][] {{1, 0}, {-1, 1}, {0, -1}}),
        List.of(IntMatrix.unit(3, 0, 1), IntMatrix.unit(3, 1, 2)));
  }

  @Override
  public String irrepName(List<Integer> highestWeight, int dimension) {
    int p = highestWeight.get(0);
    int q = highestWeight.get(1);
    // Irreps of one dimension, such as (2,1) and (4,0), get a prime for each more balanced rival.
    int primes = 0;
    for (int low = Math.min(p, q) + 1; low < Math.max(p, q); low++) {
      for (int high = low; high < Math.max(p, q); high++) {
        primes += (low + 1) * (high + 1) * (low + high + 2) == 2 * dimension ? 1 : 0;
      }
    }
    return dimension + "'".repeat(primes) + (p < q ? "*" : "");
  }
}
