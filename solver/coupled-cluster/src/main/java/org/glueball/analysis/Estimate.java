package org.glueball.analysis;

import org.glueball.method.Mark;
import org.glueball.method.Value;
import org.jspecify.annotations.Nullable;

/** The gap of a {@link Spectrum} in the words of the coupled cluster method. */
public record Estimate(Value gap) {
  /** Returns the real part. */
  public double value() {
    return gap.value();
  }

  /** Returns the change from the order before, if that has the level. */
  public @Nullable Double change() {
    return gap.change();
  }

  /** Returns the uncertainty, by the rule of {@link Uncertainty}. */
  public double uncertainty() {
    return gap.error();
  }

  /** Tells whether the truncation gives it an imaginary part. */
  public boolean complex() {
    return gap.is(Mark.COMPLEX);
  }

  /** Tells whether it is {@linkplain Mark#SETTLED settled}. */
  public boolean settled() {
    return gap.is(Mark.SETTLED);
  }
}
