package org.glueball.precision;

import java.util.Locale;

/** How a number was found. */
public enum Method {
  COUPLED_CLUSTER,
  PATH_INTEGRAL;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
