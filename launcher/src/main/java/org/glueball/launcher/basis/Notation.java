package org.glueball.launcher.basis;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.basis.DMapping;
import org.glueball.basis.Symmetry;
import org.glueball.output.Json;
import org.glueball.output.Text;

/** The formulas of the D-mapping in plain text or in LaTeX. */
enum Notation {
  TEXT,
  LATEX;

  String lambda(int index) {
    return this == TEXT ? "L" + (index + 1) : "\\Lambda^{" + (index + 1) + "}";
  }

  String phi(int index) {
    return this == TEXT ? "phi" + (index + 1) : "\\varphi^{" + (index + 1) + "}";
  }

  String chi(String name) {
    return this == TEXT ? "chi[" + name + "]" : "\\chi^{" + name + "}";
  }

  String generic(int order, int number) {
    return this == TEXT
        ? "G(" + order + "," + number + ")"
        : "\\Lambda_G^{" + order + "," + number + "}";
  }

  String derivative(String function) {
    return "(" + function + (this == TEXT ? ")_mu" : ")_\\mu");
  }

  String operator(String name) {
    return this == TEXT ? name : name.replaceFirst("^E(\\d)", "E^$1");
  }

  String remark(String words) {
    return this == TEXT ? "   " + words + " " : "\\quad\\text{" + words + " }";
  }

  String moved(Symmetry element, String function) {
    return element.isIdentity() ? function : "T(" + element + ") " + function;
  }

  String traces(List<List<Integer>> loops) {
    Function<Integer, String> link =
        step ->
            this == TEXT
                ? "U" + Math.abs(step) + (step < 0 ? "^+" : "")
                : "U_{" + Math.abs(step) + "}" + (step < 0 ? "^\\dagger" : "");
    StringJoiner product = new StringJoiner(" ").setEmptyValue("1");
    String trace = this == TEXT ? "tr(" : "\\operatorname{tr}(";
    loops.forEach(loop -> product.add(trace + Text.joined(Json.list(loop, link), " ") + ")"));
    return product.toString();
  }

  String number(BigFraction value) {
    boolean whole = value.getDenominator().equals(BigInteger.ONE);
    return this == TEXT || whole
        ? Text.fraction(value)
        : (value.getNumerator().signum() < 0 ? "-" : "")
            + "\\tfrac{"
            + value.getNumerator().abs()
            + "}{"
            + value.getDenominator()
            + "}";
  }

  String sum(List<BigFraction> coefficients, IntFunction<String> symbol) {
    StringBuilder sum = new StringBuilder();
    for (int k = 0; k < coefficients.size(); k++) {
      int sign = coefficients.get(k).getNumerator().signum();
      BigFraction size = coefficients.get(k).abs();
      if (sign != 0) {
        sum.append(sum.isEmpty() ? (sign < 0 ? "-" : "") : sign < 0 ? " - " : " + ")
            .append(size.equals(BigFraction.ONE) ? "" : number(size) + " ")
            .append(symbol.apply(k));
      }
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  String shares(List<DMapping.Share> shares) {
    return sum(
        shares.stream().map(DMapping.Share::factor).toList(),
        k -> moved(shares.get(k).element(), chi(shares.get(k).function())));
  }

  String block(String heading, List<String> formulas) {
    return this == TEXT
        ? heading + formulas.stream().collect(Collectors.joining("\n  ", "\n  ", "\n\n"))
        : "\\paragraph{"
            + heading
            + "}\n\\begin{align*}\n"
            + formulas.stream()
                .map(formula -> "& " + formula)
                .collect(Collectors.joining(" \\\\\n"))
            + "\n\\end{align*}\n\n";
  }
}
