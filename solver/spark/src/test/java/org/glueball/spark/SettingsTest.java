package org.glueball.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class SettingsTest {
  @Test
  void anExecutorGetsRoomForOneLargeChain() {
    SparkConf conf = new Settings(4e9, true).addTo(new SparkConf(false));
    assertThat(conf.getSizeAsBytes("spark.executor.memory")).isGreaterThan(8_000_000_000L);
    assertThat(conf.get("spark.executor.cores")).isEqualTo("1");
    assertThat(
            new Settings(1e8, true).addTo(new SparkConf(false)).contains("spark.executor.memory"))
        .isFalse();
  }

  @Test
  void whatTheUserGaveStays() {
    SparkConf conf =
        new Settings(4e9, true)
            .addTo(
                new SparkConf(false)
                    .set("spark.executor.memory", "3g")
                    .set("spark.driver.maxResultSize", "2g"));
    assertThat(conf.get("spark.executor.memory")).isEqualTo("3g");
    assertThat(conf.get("spark.driver.maxResultSize")).isEqualTo("2g");
  }
}
