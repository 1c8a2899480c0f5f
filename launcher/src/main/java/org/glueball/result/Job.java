package org.glueball.result;

import java.util.List;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.method.Question;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.theory.GaugeTheory;

/** What the writers need to know of the job behind a result. They see no option and no plugin. */
public interface Job {
  Question question();

  /** Returns the theory and the method in words. */
  String title();

  Conventions conventions();

  /** Starts a JSON document with the fields that record how the result was made. */
  JsonObject json();

  /** Returns the fields of a coupling as it was given, unless that was x, g^2 or beta. */
  JsonObject asGiven(Coupling coupling);

  default GaugeTheory theory() {
    return question().theory();
  }

  default List<Coupling> couplings() {
    return question().couplings();
  }

  default LevelChoice levels() {
    return question().levels();
  }

  /** Tells whether gluons can screen the static charges. */
  default boolean isScreenable() {
    return conventions().screening().isPresent();
  }

  /** Starts a sheet with the title and the conventions. */
  default Sheet sheet() {
    return new Sheet().title(title(), conventions().lines());
  }

  /** Returns the message for a job that is too large. */
  default String doesNotFit(String reason) {
    return title() + " does not fit: " + reason;
  }
}
