package org.glueball.result;

import java.util.List;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.output.Sheet;
import org.glueball.report.Page;

/**
 * A result whose numbers are the points of one method.
 *
 * @param <D> what only that method has
 */
public interface MethodResult<D> extends Result {
  Results<D> results();

  default List<Point> points() {
    return results().points();
  }

  @Override
  default List<String> warnings() {
    return results().warnings();
  }

  @Override
  default List<String> problems() {
    return results().problems();
  }

  @Override
  default void report(Page page) {
    Sheet sheet = fullSheet();
    draw(page.head(sheet));
    FurtherObservables.draw(page, points());
    page.body(sheet);
  }
}
