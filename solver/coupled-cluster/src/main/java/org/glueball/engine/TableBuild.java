package org.glueball.engine;

import java.util.ArrayList;
import java.util.List;
import org.glueball.api.Refusal;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.hamiltonian.ShortestStrings;
import org.glueball.internal.store.StorageKey;
import org.glueball.internal.table.TableBuilder;
import org.glueball.theory.StringAxis;
import org.jspecify.annotations.Nullable;

/**
 * The recipe for one table. Equal recipes give the same bytes for each shard on any machine. The
 * basis and the site tables are set up once, by the first shard asked for. Thread-safe.
 */
public final class TableBuild {
  private final Theory theory;
  private final Truncation truncation;
  private final Elements elements;
  private final int distance;
  private @Nullable TableBuilder builder;

  /** Computes nothing yet. */
  public TableBuild(Theory theory, Truncation truncation, Elements elements) {
    this(theory, truncation, elements, 0);
  }

  /** The same for the states of two static charges some cells apart; 0 stands for no charges. */
  public TableBuild(Theory theory, Truncation truncation, Elements elements, int distance) {
    if (distance < 0 || distance > theory.maxOrder()) {
      throw new Refusal(
          "on this lattice static charges are 1 to "
              + theory.maxOrder()
              + " cells apart, not "
              + distance);
    }
    if (distance > 0 && elements != Elements.SITES) {
      throw new Refusal("the tables of static charges are computed by sites");
    }
    this.theory = theory;
    this.truncation = truncation;
    this.elements = elements;
    this.distance = distance;
  }

  /** Returns the theory. */
  public Theory theory() {
    return theory;
  }

  /** Returns the truncation. */
  public Truncation truncation() {
    return truncation;
  }

  /** Returns the route. */
  public Elements elements() {
    return elements;
  }

  /** Returns the distance of the static charges, or 0 if there are none. */
  public int distance() {
    return distance;
  }

  /**
   * Returns a digest of all that the table depends on. Names and the weights of loops are not part
   * of it.
   */
  public String key() {
    List<Object> facts =
        new ArrayList<>(
            List.of(truncation.key(), elements == Elements.SITES ? "sites" : "characters"));
    facts.addAll(theory.hamiltonian().electricFacts());
    if (distance > 0) {
      int site = theory.hamiltonian().chargeSite();
      boolean usual = site == ShortestStrings.firstListed(theory.lattice().unitCell(), distance);
      facts.add("charges " + distance + (usual ? "" : " on site " + site));
    }
    return StorageKey.of(facts);
  }

  /** Returns the number of shards. */
  public int shards() {
    return builder().shards();
  }

  /** Computes one shard. */
  public byte[] shard(int shard) {
    return builder().shard(shard);
  }

  synchronized TableBuilder builder() {
    if (builder == null) {
      Basis basis = theory.patterns(truncation.rule(), distance);
      builder = new TableBuilder(basis, theory.elements(basis, elements));
    }
    return builder;
  }

  @Override
  public String toString() {
    return theory
        + ", "
        + truncation
        + ", by "
        + elements
        + (distance > 0
            ? ", charges "
                + distance
                + " apart"
                + theory.chargeSite().stream()
                    .mapToObj(site -> " on site " + StringAxis.siteNames(theory).get(site))
                    .findFirst()
                    .orElse("")
            : "");
  }
}
