package org.phaselock.standalone.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Reads what a service shows to Prometheus. */
public final class Metrics {
  private Metrics() {}

  /** Over all its labels. Fails the test if there is no such metric. */
  public static double sum(Api api, String name) {
    List<String> series =
        api.get("//actuator/prometheus")
            .expect(200)
            .text()
            .lines()
            .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
            .toList();
    assertThat(series).as(name).isNotEmpty();
    return series.stream()
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }
}
