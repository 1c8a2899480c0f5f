package org.glueball.benchmarks;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Kinematics;
import org.glueball.internal.basis.Rule;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.numeric.LinearOperator;
import org.glueball.internal.sector.SectorEquations;
import org.glueball.internal.site.SiteElements;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.symmetry.LittleGroup;
import org.glueball.internal.table.Table;
import org.glueball.internal.table.TableBuilder;
import org.glueball.internal.table.TableHead;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The hot loops, one by one, at the routine orders. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init")
public class Kernels {
  @Param({"su2 square", "su3 cubic"})
  public String theory;

  private Kinematics kinematics;
  private Rule rule;
  private TableBuilder builder;
  private LinearOperator scalar;
  private LinearOperator degenerate;

  /** Builds the table that the operators use, which also fills the site tables. */
  @Setup
  public void build() {
    Case chosen = Case.named(theory);
    Hamiltonian hamiltonian = Hamiltonian.of(chosen.group(), chosen.lattice(), Map.of());
    kinematics = Kinematics.of(hamiltonian.irreps(), hamiltonian.group());
    rule = new Rule(Rule.Kind.ADDITIVE, chosen.routine());
    builder = new TableBuilder(basis(), new SiteElements(kinematics));
    TableHead head = builder.head();
    Table table =
        new Table(
            rule,
            head.multiplets(),
            head.firstState(),
            IntStream.range(0, builder.shards())
                .boxed()
                .flatMap(
                    shard ->
                        head
                            .labelled(shard, Bytes.wrap(builder.shard(shard)))
                            .orElseThrow()
                            .stream())
                .toList());
    double[] s = new Random(1).doubles(table.functions()).toArray();
    scalar =
        new SectorEquations(table, InducedRepresentation.trivial(kinematics.group()))
            .excitations(s);
    LittleGroup atRest = hamiltonian.littleGroup(new double[0]);
    degenerate =
        new SectorEquations(
                table,
                Collections.max(
                    atRest.sectors().values(),
                    Comparator.comparingInt(InducedRepresentation::components)))
            .excitations(s);
  }

  /** Finds all patterns. */
  @Benchmark
  public Basis basis() {
    return new Basis(kinematics, rule);
  }

  /** Computes the middle shard. */
  @Benchmark
  public byte[] shard() {
    return builder.shard(builder.shards() / 2);
  }

  /** Applies the Jacobian once. */
  @Benchmark
  public double[] scalarOperator() {
    return scalar.apply(scalar.diagonal());
  }

  /** Applies the operator of the largest irrep once. */
  @Benchmark
  public double[] degenerateOperator() {
    return degenerate.apply(degenerate.diagonal());
  }
}
