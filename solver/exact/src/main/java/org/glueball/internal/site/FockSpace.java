package org.glueball.internal.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.api.Refusal;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.invariant.Coupler;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * The states of the staggered quarks of one site, as multiplets of the gauge group. Thread-safe.
 *
 * <p>A particle is a quark on an even site and a hole on an odd one, so the first multiplet is that
 * of the bare vacuum, and a singlet. An odd site has the multiplets of an even one under C. A
 * vector has a complex number for each set of occupied modes; the modes of a flavour are
 * consecutive bits.
 */
public final class FockSpace {
  private static final int MOST_MODES = 12;
  private static final double NEGLIGIBLE = 1e-9;

  private final Irreps irreps;
  private final SiteCouplings couplings;
  private final int colours;
  private final boolean odd;

  /** The length of a vector. */
  private final int length;

  private final List<Multiplet> multiplets = new ArrayList<>();
  private final Memo<List<?>, QuarkOperator> operators = new Memo<>();

  /**
   * Some states that form an irrep in its standard basis.
   *
   * @param content the particles of each flavour
   */
  private record Multiplet(Irrep irrep, List<Integer> content, List<double[]> states) {}

  /** An operator by its action on vectors, with one component for each state of its irrep. */
  private record Tensor(Irrep irrep, BiFunction<Integer, double[], double[]> components) {}

  /** Makes that of an even site, by adding one quark at a time. */
  public FockSpace(Irreps irreps, SiteCouplings couplings, int flavours) {
    this.irreps = irreps;
    this.couplings = couplings;
    colours = irreps.defining().dimension();
    odd = false;
    if ((long) colours * flavours > MOST_MODES) {
      throw new Refusal(
          "the colours times the flavours may be at most "
              + MOST_MODES
              + ", and here they are "
              + colours
              + " and "
              + flavours);
    }
    length = 2 << (colours * flavours);
    multiplets.add(
        new Multiplet(
            irreps.trivial(),
            Collections.nCopies(flavours, 0),
            List.<double[]>of(Vectors.unit(length, 0))));
    for (int next = 0; next < multiplets.size(); next++) {
      for (int flavour = 0; flavour < flavours; flavour++) {
        List<Integer> content = new ArrayList<>(content(next));
        content.set(flavour, content.get(flavour) + 1);
        coupled(creating(flavour), multiplets.get(next))
            .forEach((coupler, states) -> addIfNew(new Multiplet(coupler.a(), content, states)));
      }
      if (multiplets.size() > Byte.MAX_VALUE) {
        throw new Refusal(
            "with "
                + flavours
                + " flavours a site has more than "
                + Byte.MAX_VALUE
                + " multiplets of quarks; take fewer");
      }
    }
  }

  private FockSpace(FockSpace even) {
    irreps = even.irreps;
    couplings = even.couplings;
    colours = even.colours;
    odd = true;
    length = even.length;
    for (Multiplet multiplet : even.multiplets) {
      SiteMatrix metric = couplings.metric(multiplet.irrep());
      List<double[]> states = new ArrayList<>();
      while (states.size() < metric.columns()) {
        double[] state =
            sum(
                metric.rows(),
                row -> metric.entry(row, states.size()).conjugate(),
                multiplet.states()::get);
        Arrays.setAll(state, k -> k % 2 == 0 ? state[k] : -state[k]);
        states.add(state);
      }
      multiplets.add(new Multiplet(multiplet.irrep().conjugate(), multiplet.content(), states));
    }
  }

  /** Returns that of an odd site, given this of an even one. */
  public FockSpace ofOddSite() {
    return new FockSpace(this);
  }

  private void addIfNew(Multiplet candidate) {
    for (Multiplet known : multiplets) {
      if (known.irrep().equals(candidate.irrep()) && known.content().equals(candidate.content())) {
        Complex overlap = Scalars.COMPLEX.dot(known.states().get(0), candidate.states().get(0));
        for (int k = 0; k < known.states().size(); k++) {
          Scalars.COMPLEX.add(candidate.states().get(k), overlap.negate(), known.states().get(k));
        }
      }
    }
    double norm = Vectors.norm(candidate.states().get(0));
    if (norm > 1e-6) {
      candidate.states().forEach(state -> Vectors.scale(state, 1 / norm));
      multiplets.add(candidate);
    }
  }

  /** Returns the irrep of each multiplet. */
  public List<Irrep> irreps() {
    return multiplets.stream().map(Multiplet::irrep).toList();
  }

  /** Returns the particles of each flavour in a multiplet. */
  public List<Integer> content(int multiplet) {
    return multiplets.get(multiplet).content();
  }

  /**
   * Returns a name such as {@code +1+1[3]}: the quarks of each flavour, the irrep if those leave a
   * choice, and a prime for each earlier copy.
   */
  public String name(int number) {
    Multiplet multiplet = multiplets.get(number);
    String quarks =
        multiplet.content().stream()
            .map(count -> (odd ? "-" : "+") + count)
            .collect(Collectors.joining());
    Predicate<Multiplet> alike = other -> other.content().equals(multiplet.content());
    long copies =
        multiplets.stream()
            .limit(number)
            .filter(alike)
            .filter(other -> other.irrep().equals(multiplet.irrep()))
            .count();
    return multiplets.stream().filter(alike).count() == 1
        ? quarks
        : quarks + "[" + multiplet.irrep().conjugate() + "'".repeat((int) copies) + "]";
  }

  /** Returns psi^+ J of a flavour, which transforms like the head of a link. */
  public QuarkOperator creation(int flavour) {
    return operators.get(List.of("creation", flavour), () -> reduced(creating(flavour)));
  }

  /** Returns psi of a flavour, which transforms like the tail of a link. */
  public QuarkOperator annihilation(int flavour) {
    return operators.get(
        List.of("annihilation", flavour),
        () ->
            reduced(
                new Tensor(
                    irreps.defining(), (colour, state) -> psi(false, flavour, colour, state))));
  }

  /**
   * Returns the singlet that turns a quark of one flavour into another, and then, if asked, back.
   */
  public QuarkOperator exchange(int from, int to, boolean andBack) {
    return operators.get(
        List.of(from, to, andBack),
        () ->
            reduced(
                new Tensor(
                    irreps.trivial(),
                    (unused, state) ->
                        andBack
                            ? turned(to, from, turned(from, to, state))
                            : turned(from, to, state))));
  }

  private double[] turned(int from, int to, double[] state) {
    return sum(
        colours,
        colour -> Complex.ONE,
        colour -> psi(true, to, colour, psi(false, from, colour, state)));
  }

  private Tensor creating(int flavour) {
    SiteMatrix metric = couplings.metric(irreps.defining());
    return new Tensor(
        irreps.defining().conjugate(),
        (component, state) ->
            sum(
                colours,
                colour -> metric.entry(colour, component),
                colour -> psi(true, flavour, colour, state)));
  }

  private double[] psi(boolean adjoint, int flavour, int colour, double[] state) {
    int mode = 1 << (flavour * colours + colour);
    boolean fills = adjoint != odd;
    double[] image = new double[state.length];
    for (int occupied = 0; 2 * occupied < state.length; occupied++) {
      if (((occupied & mode) == 0) == fills) {
        int sign = Integer.bitCount(occupied & (mode - 1)) % 2 == 0 ? 1 : -1;
        image[2 * (occupied ^ mode)] = sign * state[2 * occupied];
        image[2 * (occupied ^ mode) + 1] = sign * state[2 * occupied + 1];
      }
    }
    return image;
  }

  /** Returns what an operator makes of a multiplet, coupled to each irrep. */
  private Map<Coupler, List<double[]>> coupled(Tensor operator, Multiplet multiplet) {
    List<double[]> images = new ArrayList<>();
    for (int component = 0; component < operator.irrep().dimension(); component++) {
      for (double[] state : multiplet.states()) {
        images.add(operator.components().apply(component, state));
      }
    }
    Map<Coupler, List<double[]>> coupled = new LinkedHashMap<>();
    Irrep.Fusion fusion = operator.irrep().times(multiplet.irrep());
    for (Irrep irrep : fusion.irreps()) {
      for (int copy = 0; copy < fusion.copiesOf(irrep) && irrep.dimension() <= length / 2; copy++) {
        Coupler coupler = new Coupler(operator.irrep(), multiplet.irrep(), irrep, copy, false);
        SiteMatrix isometry = couplings.isometry(coupler);
        coupled.put(
            coupler,
            IntStream.range(0, irrep.dimension())
                .mapToObj(
                    row -> sum(images.size(), column -> isometry.entry(row, column), images::get))
                .toList());
      }
    }
    return coupled;
  }

  private QuarkOperator reduced(Tensor operator) {
    Map<List<Integer>, Complex> elements = new HashMap<>();
    byte[][] sources = new byte[multiplets.size()][0];
    for (byte source = 0; source >= 0 && source < multiplets.size(); source++) {
      for (Map.Entry<Coupler, List<double[]>> image :
          coupled(operator, multiplets.get(source)).entrySet()) {
        for (int result = 0; result < multiplets.size(); result++) {
          Multiplet reached = multiplets.get(result);
          Complex element =
              reached.irrep().equals(image.getKey().a())
                  ? Scalars.COMPLEX.dot(reached.states().get(0), image.getValue().get(0))
                  : Complex.ZERO;
          if (element.abs() > NEGLIGIBLE) {
            elements.put(List.of(result, (int) source, image.getKey().copy()), element);
            if (Arrays.binarySearch(sources[result], source) < 0) {
              sources[result] = Arrays.copyOf(sources[result], sources[result].length + 1);
              sources[result][sources[result].length - 1] = source;
            }
          }
        }
      }
    }
    return new QuarkOperator(operator.irrep(), sources, elements);
  }

  private double[] sum(int count, IntFunction<Complex> factors, IntFunction<double[]> vectors) {
    double[] sum = new double[length];
    for (int k = 0; k < count; k++) {
      Complex factor = factors.apply(k);
      if (factor.abs() > 0) {
        Scalars.COMPLEX.add(sum, factor, vectors.apply(k));
      }
    }
    return sum;
  }
}
