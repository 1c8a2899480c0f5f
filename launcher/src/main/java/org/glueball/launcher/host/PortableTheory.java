package org.glueball.launcher.host;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LatticeSymmetry;
import org.glueball.description.Description;
import org.glueball.engine.Theory;
import org.glueball.output.Json;
import org.glueball.theory.GaugeTheory;

/**
 * A theory by the names of its plugins, which another process can build from the same jars.
 *
 * @param descriptions the JSON text of those of the two that come from no jar
 * @param chargeSite the site chosen for static charges, or -1
 */
public record PortableTheory(
    String group,
    String lattice,
    List<String> descriptions,
    Map<String, Double> weights,
    int chargeSite)
    implements Serializable {
  /** Names a theory whose plugins are among some installed ones. */
  public static PortableTheory of(GaugeTheory theory, List<Installed> installed) {
    return new PortableTheory(
        theory.gaugeGroup().name(),
        theory.lattice().name(),
        installed.stream()
            .filter(
                one ->
                    one.plugin().equals(theory.gaugeGroup())
                        || one.plugin().equals(theory.lattice()))
            .flatMap(one -> one.source().stream())
            .map(source -> Json.print(source.json()))
            .toList(),
        new TreeMap<>(theory.changedWeights()),
        theory.chargeSite().orElse(-1));
  }

  /** Builds the theory. */
  public Theory in(Catalogue jars) {
    Catalogue catalogue =
        jars.with(
            descriptions.stream()
                .map(
                    text -> Installed.of(Description.parse("a description", text, ""), Path.of("")))
                .toList());
    Theory theory =
        new Theory(
            (GaugeGroup) catalogue.find(Installed.Kind.GROUP, group).plugin(),
            (LatticeSymmetry) catalogue.find(Installed.Kind.LATTICE, lattice).plugin(),
            weights);
    return chargeSite < 0 ? theory : theory.withChargesAt(chargeSite);
  }
}
