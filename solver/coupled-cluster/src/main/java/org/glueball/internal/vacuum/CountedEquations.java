package org.glueball.internal.vacuum;

import java.util.concurrent.atomic.AtomicLong;
import org.glueball.api.VacuumEquations;
import org.glueball.internal.numeric.Gmres;
import org.glueball.internal.numeric.LinearOperator;
import org.glueball.internal.numeric.Scalars;

/** The equations at one coupling as a strategy sees them, with a count of its work. */
final class CountedEquations implements VacuumEquations {
  private final VacuumSystem system;
  private final double x;
  private final double tolerance;
  private final AtomicLong applications;

  CountedEquations(VacuumSystem system, double x, double tolerance, AtomicLong applications) {
    this.system = system;
    this.x = x;
    this.tolerance = tolerance;
    this.applications = applications;
  }

  @Override
  public int size() {
    return system.scalars().size();
  }

  @Override
  public double tolerance() {
    return tolerance;
  }

  @Override
  public double[] electricEnergies() {
    return system.scalars().electricEnergies().clone();
  }

  @Override
  public double[] residual(double[] s) {
    applications.incrementAndGet();
    return system.residual(x, s);
  }

  @Override
  public double[] jacobianTimes(double[] s, double[] direction) {
    return jacobianAt(s).apply(direction);
  }

  @Override
  public double[] solveJacobian(
      double[] s, double[] rightSide, double linearTolerance, int maxApplications) {
    return Gmres.solve(jacobianAt(s), rightSide, linearTolerance, maxApplications).solution();
  }

  private LinearOperator jacobianAt(double[] s) {
    LinearOperator jacobian = system.jacobian(s);
    return new LinearOperator(
        Scalars.REAL,
        jacobian.diagonal(),
        direction -> {
          applications.incrementAndGet();
          return jacobian.apply(direction);
        });
  }
}
