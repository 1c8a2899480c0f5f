package org.glueball.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.output.Text;

/** How tables show and explain the marks that every method can set. */
public final class Marks {
  /** What the columns of the coupled cluster method mean. */
  public static final String UNCERTAINTY =
      "+- estimates the error from how the last orders differ, and a value is settled if that is"
          + " under 1%.";

  private static final String THRESHOLD =
      " is as heavy as two glueballs, so it is such a pair or can decay into one, and lighter pairs"
          + " may be missing.";
  private static final String SCREENING =
      " is that of the unbroken string, and a state with screened charges may lie lower.";

  private Marks() {}

  /** Returns the name of an observable in a list of several kinds. */
  public static String name(Observable observable) {
    if (observable instanceof Observable.Force) {
      return "force(" + observable.which() + ")";
    }
    return (observable instanceof Observable.Gap ? "gap " : "") + observable;
  }

  /** Returns a note, followed by the marks of a value in words. */
  static String note(String own, Optional<Value> value) {
    Set<Mark> marks = value.map(Value::marks).orElse(Set.of());
    List<String> words = new ArrayList<>(List.of(own));
    words.add(marks.contains(Mark.MAY_BE_TORELON_PAIR) ? "may be a pair of torelons" : "");
    words.add(marks.contains(Mark.ABOVE_THRESHOLD) ? "above threshold" : "");

    words.removeIf(String::isEmpty);
    return String.join("; ", words);
  }

  /** Returns a value with its error in brackets, if it has one. */
  public static String number(Value value) {
    return value.errorKind() == Value.ErrorKind.NONE
        ? Text.fixed(value.value(), 8)
        : Text.measured(value);
  }

  /** Returns the same with a sign for each mark. */
  public static String cell(Value value, String suffix) {
    return (value.is(Mark.UPPER_BOUND) ? "<" : "")
        + number(value)
        + suffix
        + (value.is(Mark.ABOVE_THRESHOLD) ? "^" : "")
        + (value.is(Mark.SCREENING_WINS) ? "!" : "");
  }

  /** Returns the sentence for a table of levels with notes; it is empty if no level is marked. */
  public static String explainThreshold(List<Point> points) {
    return occurs(Mark.ABOVE_THRESHOLD, points, observable -> true)
        ? "A level above threshold" + THRESHOLD
        : "";
  }

  /** Returns a sentence for each sign that the cells of some observables have. */
  public static String explainSigns(List<Point> points, List<Observable> shown) {
    String threshold =
        occurs(Mark.ABOVE_THRESHOLD, points, shown::contains)
            ? "A level with ^ is above threshold: it" + THRESHOLD
            : "";
    String screening =
        occurs(Mark.SCREENING_WINS, points, shown::contains) ? "A value with !" + SCREENING : "";
    return (threshold + " " + screening).strip();
  }

  /** Tells whether any value of some points is only an upper bound. */
  public static boolean anyUpperBound(List<Point> points) {
    return occurs(Mark.UPPER_BOUND, points, observable -> true);
  }

  private static boolean occurs(Mark mark, List<Point> points, Predicate<Observable> shown) {
    return points.stream()
        .flatMap(point -> point.values().entrySet().stream())
        .anyMatch(entry -> shown.test(entry.getKey()) && entry.getValue().is(mark));
  }
}
