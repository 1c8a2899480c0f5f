package org.glueball.engine;

import java.util.List;
import org.glueball.api.TraceAlgebra;
import org.glueball.api.UnitCell;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.character.CharacterBasis;
import org.glueball.internal.character.CharacterElements;
import org.glueball.internal.store.Parts;
import org.glueball.internal.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The recipe for one table. Equal recipes give the same bytes for each shard on any machine. The
 * basis and the site tables are set up once, by the first shard asked for. Thread-safe.
 */
public final class TableBuild {
  private final Theory theory;
  private final Truncation truncation;
  private final Elements elements;
  private @Nullable TableBuilder builder;

  /** Computes nothing yet. */
  public TableBuild(Theory theory, Truncation truncation, Elements elements) {
    this.theory = theory;
    this.truncation = truncation;
    this.elements = elements;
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

  /** Returns a digest of all that the table depends on. The plugins' names are not part of it. */
  public String key() {
    TraceAlgebra group = theory.group();
    UnitCell cell = theory.lattice().unitCell();
    List<Object> facts =
        List.of(
            truncation.toString(),
            elements,
            group.fierz().exchange(),
            group.fierz().identity(),
            group.definingRepresentation().weights(),
            group.definingRepresentation().raising(),
            cell.sites(),
            cell.links().stream().map(link -> List.of(link.tail(), link.head())).toList(),
            cell.plaquettes(),
            theory.lattice().pointGroup().operations());
    return Parts.digest(facts.toString());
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
      Basis basis = theory.patterns(truncation.basisOrder());
      builder =
          new TableBuilder(
              basis,
              truncation,
              elements == Elements.SITES
                  ? theory.sites()
                  : new CharacterElements(new CharacterBasis(basis).prepared()));
    }
    return builder;
  }

  @Override
  public String toString() {
    return theory + ", " + truncation + ", by " + elements;
  }
}
