package org.glueball.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Coupling.QuarkCouplings;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.theory.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * Writes points of any method as a table for people, column by column. No digit is shown that its
 * error makes meaningless.
 *
 * <p>The kind of error shapes a number: an uncertainty gets a column, a statistical error goes into
 * brackets, and an exact value has eight decimals.
 */
public final class PointTable {

  private final Value.ErrorKind errors;
  private final List<Row> rows;
  private final List<String> heads = new ArrayList<>();
  private final List<Function<Row, @Nullable Object>> cells = new ArrayList<>();

  /** What a row is about. The point may lack that value. */
  public record Row(Point point, Observable observable) {
    public Optional<Value> value() {
      return point.value(observable);
    }

    /** Returns the level of a row that is about one. */
    public Gap gap() {
      return (Gap) observable;
    }
  }

  /** Starts with the columns of the coupling. */
  public PointTable(Value.ErrorKind errors, List<Row> rows) {
    this.errors = errors;
    this.rows = rows;
    List<Point> points = rows.stream().map(Row::point).toList();
    for (String head :
        points.isEmpty() ? List.of("x") : List.copyOf(cells(points.get(0).coupling()).keySet())) {
      column(head, row -> cells(row.point().coupling()).get(head));
    }
  }

  /** Returns the cells that name a coupling, by their heads. */
  public static JsonObject cells(Coupling coupling) {
    Optional<QuarkCouplings> quarks = Optional.ofNullable(coupling.quarks());
    return Json.object("x", Numerals.plain(coupling.x()))
        .with("quark mass", quarks.map(found -> Numerals.plain(found.mass())))
        .with("theta", quarks.map(QuarkCouplings::theta).map(theta -> Numerals.digits(theta, 6)));
  }

  /** Starts a table with a row for each point. */
  public static PointTable ofPoints(Value.ErrorKind errors, List<Point> points) {
    return new PointTable(
        errors, points.stream().map(point -> new Row(point, Single.ENERGY)).toList());
  }

  /** Starts a table with a row for each value of some observables. */
  public static PointTable ofValues(
      Value.ErrorKind errors, List<Point> points, Predicate<Observable> shown) {
    List<Row> rows = new ArrayList<>();
    for (Point point : points) {
      point.values().keySet().stream()
          .filter(shown)
          .forEach(observable -> rows.add(new Row(point, observable)));
    }
    return new PointTable(errors, rows);
  }

  public PointTable column(String head, Function<Row, @Nullable Object> cell) {
    heads.add(head);
    cells.add(cell);
    return this;
  }

  /** Adds the other two forms of the coupling. */
  public PointTable couplings() {
    return column("g^2", row -> Text.fixed(row.point().coupling().g2(), 4))
        .column("beta", row -> Text.fixed(row.point().coupling().beta(), 4));
  }

  /** Adds whether the point was solved. */
  public PointTable status() {
    return column("status", row -> row.point().status());
  }

  /** Tells whether any level of some points is not at rest. */
  public static boolean moves(List<Point> points) {
    return observables(points).stream()
        .anyMatch(
            observable -> observable instanceof Observable.Gap gap && !gap.momentum().isAtRest());
  }

  /** Adds the momentum of a level. */
  public PointTable momentum() {
    return column("momentum", row -> Text.tuple(row.gap().momentum().fractions()));
  }

  /** Adds the sector of a level, its index and its degeneracy. */
  public PointTable level() {
    column("sector", row -> row.gap().sector());
    column("level", row -> row.value().isPresent() ? row.gap().index() : null);
    return column("states", row -> row.value().isPresent() ? row.gap().degeneracy() : null);
  }

  /** Adds the row's own value. */
  public PointTable value(String head, int decimals) {
    return number(head, decimals, Row::observable);
  }

  /** Adds a value of the row's point. */
  public PointTable value(Observable observable, int decimals) {
    return number(observable.toString(), decimals, row -> observable);
  }

  /** Adds the value of an observable that follows from the row's. */
  public PointTable number(String head, int decimals, Function<Row, Observable> observable) {
    return measured(head, decimals, row -> row.point().value(observable.apply(row)));
  }

  /** Adds the mass of a level. */
  public PointTable mass() {
    return measured(
        "mass", 6, row -> row.value().flatMap(gap -> mass(row.point().coupling(), gap)), false);
  }

  private static Optional<Value> mass(Coupling coupling, Value gap) {
    return Optional.ofNullable(coupling.mass(1)).map(factor -> gap.times(factor));
  }

  private PointTable measured(String head, int decimals, Function<Row, Optional<Value>> number) {
    return measured(head, decimals, number, true);
  }

  private PointTable measured(
      String head, int decimals, Function<Row, Optional<Value>> number, boolean withUncertainty) {
    column(head, row -> number.apply(row).map(found -> digits(found, decimals)).orElse(""));
    if (withUncertainty && errors == Value.ErrorKind.TRUNCATION) {
      column(
          "+-",
          row ->
              number.apply(row).map(found -> Text.uncertainty(found.error(), decimals)).orElse(""));
    }
    return this;
  }

  private String digits(Value number, int decimals) {
    return switch (errors) {
      case TRUNCATION -> Text.rounded(number.value(), number.error(), decimals);
      case STATISTICAL -> Text.measured(number);
      case NONE -> Text.fixed(number.value(), 8);
    };
  }

  /** Adds the change of a value from the order before. */
  public PointTable change(Function<Row, Observable> observable) {
    return column(
        "change",
        row ->
            Text.change(row.point().value(observable.apply(row)).map(Value::change).orElse(null)));
  }

  /** Adds the method's own note on each row, followed by the marks that all methods share. */
  public PointTable note(Function<Row, String> own) {
    return column("note", row -> Marks.note(own.apply(row), row.value()));
  }

  public Grid grid() {
    Grid grid = new Grid(heads);
    for (Row row : rows) {
      grid.add(cells.stream().map(cell -> cell.apply(row)).toArray());
    }
    return grid;
  }

  /** Adds the table of the Wilson loops to a sheet, and that of the {@link FurtherObservables}. */
  public static Sheet addLoopsAndOthers(Sheet sheet, Value.ErrorKind errors, List<Point> points) {
    PointTable loops =
        ofValues(errors, points, Observable.Loop.class::isInstance)
            .column("loop", row -> row.observable().which());
    return sheet
        .table("Wilson loops, Re tr W / n", loops.value("mean", 8).grid())
        .table(
            FurtherObservables.HEADING,
            ofValues(errors, points, FurtherObservables::has).quantities().grid());
  }

  /** Adds the name of each row's observable, and its value. */
  public PointTable quantities() {
    return column("quantity", Row::observable).value("value", 8);
  }

  /** Adds the table of the strings whose charges may be screened. */
  public static Sheet addUnbrokenStrings(Sheet sheet, Value.ErrorKind errors, List<Point> points) {
    PointTable strings =
        ofValues(errors, points, Observable.UnbrokenString.class::isInstance)
            .column("R", row -> row.observable().which());
    return sheet.table(
        "The unbroken string, where a screened state may lie lower",
        strings.value("energy", 6).grid());
  }

  /** Returns the table of the static potential and the force. */
  public Grid potential(Function<Row, String> note) {
    column("R", row -> row.observable().which()).value("V(R)", 6);
    return number(
            "V(R+1)-V(R)",
            6,
            row -> new Observable.Force(((Observable.Potential) row.observable()).distance()))
        .note(note)
        .grid();
  }

  /** Returns the table of the tension and the scalar in its units. */
  public static Grid stringUnits(Value.ErrorKind errors, List<Point> points) {
    return ofValues(errors, points, Single.ROOT_TENSION::equals)
        .value(Single.ROOT_TENSION, 4)
        .value(Single.SCALAR_OVER_ROOT_TENSION, 4)
        .grid();
  }

  /** Returns each observable that any of some points has. */
  public static List<Observable> observables(List<Point> points) {
    return points.stream().flatMap(point -> point.values().keySet().stream()).distinct().toList();
  }

  /**
   * Starts a scan on one screen: a row for each coupling, and a column for each observable.
   *
   * @param suffix what follows a number, before the signs of its marks
   */
  public static PointTable scan(
      List<Point> points, List<Observable> shown, Function<Value, String> suffix) {
    PointTable table = ofPoints(Value.ErrorKind.STATISTICAL, points);
    for (Observable observable : shown) {
      table.column(
          observable.toString(),
          row ->
              row.point()
                  .value(observable)
                  .map(value -> Marks.cell(value, suffix.apply(value)))
                  .orElse(""));
    }
    return table;
  }
}
