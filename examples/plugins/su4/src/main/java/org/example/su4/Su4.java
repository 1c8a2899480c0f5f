package org.example.su4;

import static org.glueball.api.CayleyHamilton.term;

import java.util.List;
import org.glueball.api.CayleyHamilton;
import org.glueball.api.DefiningRepresentation;
import org.glueball.api.FierzIdentity;
import org.glueball.api.IntMatrix;
import org.glueball.api.Ratio;
import org.glueball.api.TraceAlgebra;
import org.osgi.service.component.annotations.Component;

/** SU(4). Its irreps keep the default names, which are their Dynkin labels. */
@Component
public final class Su4 implements TraceAlgebra {
  @Override
  public String name() {
    return "su4";
  }

  @Override
  public String description() {
    return "SU(4), with E^2 = 15/8 on the quartet";
  }

  @Override
  public int colours() {
    return 4;
  }

  @Override
  public FierzIdentity fierz() {
    return new FierzIdentity(new Ratio(1, 2), new Ratio(-1, 8));
  }

  @Override
  public CayleyHamilton cayleyHamilton() {
    // g^4 - g^3 tr g + g^2 ((tr g)^2 - tr g^2) / 2 - g tr g^-1 + 1
    return CayleyHamilton.of(
        term(1, 4),
        term(-1, 3, 1),
        term(new Ratio(1, 2), 2, 1, 1),
        term(new Ratio(-1, 2), 2, 2),
        term(-1, 1, -1),
        term(1, 0));
  }

  @Override
  public DefiningRepresentation definingRepresentation() {
    return new DefiningRepresentation(
        IntMatrix.of(new int[][] {{1, 0, 0}, {-1, 1, 0}, {0, -1, 1}, {0, 0, -1}}),
        List.of(IntMatrix.unit(4, 0, 1), IntMatrix.unit(4, 1, 2), IntMatrix.unit(4, 2, 3)));
  }
}
