package org.glueball.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glueball.method.Value;
import org.junit.jupiter.api.Test;

class ChartTest {
  @Test
  void curvesOfASingleCouplingStandSideBySideWithTheirValues() {
    Chart chart =
        new Chart("Gap", "x", "gap")
            .curve("order 5", List.of(Chart.Mark.of(0.5, Value.statistical(3.1, 0.02))))
            .curve("order 4", List.of(Chart.Mark.of(0.5, Value.statistical(3.2, 0.3))));
    assertThat(chart.svg()).contains("at x = 0.5", "order 5: 3.10(2)", "order 4: 3.2(3)");
  }
}
