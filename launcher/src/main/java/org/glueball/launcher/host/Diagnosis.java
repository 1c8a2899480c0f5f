package org.glueball.launcher.host;

import java.nio.file.Path;

/** Why a jar gives no plugin, and what to do about it. */
public record Diagnosis(Path jar, String cause, String remedy) {
  /** Returns one line. */
  @Override
  public String toString() {
    return (jar + ": " + cause + "; " + remedy).replaceAll("\\s*\\R\\s*", " ");
  }
}
