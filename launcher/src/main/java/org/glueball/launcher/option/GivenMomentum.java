package org.glueball.launcher.option;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glueball.analysis.Waypoint;
import org.glueball.engine.Momentum;
import org.glueball.engine.Theory;
import org.glueball.input.BadInput;
import org.glueball.input.Names;
import org.glueball.input.Numbers;
import org.glueball.output.Text;

/** A momentum as it was given: a name, or else fractions of the reciprocal basis. */
public record GivenMomentum(String name, List<Double> fractions) {
  private static final Pattern MULTIPLE_OF_PI =
      Pattern.compile("(?iu)([+-]?)(?:([\\d./]+)\\*?)?(?:pi|\u03c0)(?:/([\\d.]+))?");

  /**
   * Reads a name, fractions, or radians per lattice step if pi is written; brackets are ignored.
   */
  static GivenMomentum parse(String text) {
    if (isName(text)) {
      return new GivenMomentum(text.strip(), List.of());
    }
    List<String> parts =
        Numbers.split(text.strip().replaceFirst("(?s)^[(\\[](.*)[)\\]]$", "$1"), ",");
    boolean radians = parts.stream().anyMatch(part -> ofPi(part).matches());
    return new GivenMomentum(
        "",
        new Momentum(
                parts.stream()
                    .map(part -> radians ? fromRadians(part) : Numbers.number(part))
                    .toList())
            .fractions());
  }

  static boolean isName(String text) {
    return text.strip().matches("\\p{L}[^,]*") && !ofPi(text).matches();
  }

  /** Returns the lattice's name for a point, however it was typed. */
  public static String known(String name, Theory theory) {
    List<String> names = List.copyOf(new TreeSet<>(theory.lattice().namedMomenta().keySet()));
    return names.contains(name)
        ? name
        : Names.choose("point", name.replaceAll("(?iu)^(gamma|\u0393)$", "G"), names, key -> key);
  }

  /** Returns it on a theory's lattice. */
  public Waypoint in(Theory theory) {
    return name.isEmpty()
        ? Waypoint.of(new Momentum(fractions))
        : Waypoint.named(theory, known(name, theory));
  }

  Object recorded() {
    return name.isEmpty() ? fractions : name;
  }

  /** A caution for coordinates that look like radians. */
  Optional<String> doubt() {
    return fractions.stream()
            .anyMatch(
                value ->
                    Math.abs(value) > 1
                        || IntStream.of(4, 6, 8)
                            .anyMatch(n -> Math.abs(Math.abs(value) * n - Math.PI) < 4e-3))
        ? Optional.of(
            Text.tuple(fractions)
                + " is read in fractions of the reciprocal basis, where 0.5 is pi; for radians"
                + " write pi, as in pi/2,0")
        : Optional.empty();
  }

  private static double fromRadians(String part) {
    Matcher multiple = ofPi(part);
    if (!multiple.matches()) {
      if (Numbers.number(part) != 0) {
        throw new BadInput(
            Names.quoted(part)
                + " beside a multiple of pi could be radians or a fraction; write every coordinate"
                + " in one way");
      }
      return 0;
    }
    double factor =
        Numbers.number(multiple.group(1) + Objects.requireNonNullElse(multiple.group(2), "1"));
    return factor / (2 * Numbers.number(Objects.requireNonNullElse(multiple.group(3), "1")));
  }

  private static Matcher ofPi(String text) {
    return MULTIPLE_OF_PI.matcher(text.replace('\u2212', '-').replaceAll("\\s", ""));
  }
}
