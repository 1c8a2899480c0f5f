package org.glueball.internal.group;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The irreps that a link may carry, as strands are laid across it one by one. Thread-safe. */
public final class LinkContent {
  private final Irreps irreps;
  private final List<Irrep> members;
  private final int lack;

  /** Filled on demand; a lost update only costs a repeat. */
  private final @Nullable LinkContent[] next = new LinkContent[2];

  LinkContent(Irreps irreps, List<Irrep> members) {
    this.irreps = irreps;
    this.members = members;
    lack = members.stream().mapToInt(Irrep::strands).min().orElseThrow();
  }

  /** Returns the fewest further strands after which the link can carry the singlet. */
  public int lack() {
    return lack;
  }

  /** Returns the content with one more strand: forward for 0, backward for 1. */
  public LinkContent with(int direction) {
    LinkContent known = next[direction];
    if (known == null) {
      Irrep strand = direction == 0 ? irreps.defining() : irreps.defining().conjugate();
      known =
          irreps.content(
              members.stream()
                  .flatMap(irrep -> Arrays.stream(irrep.times(strand).irreps()))
                  .distinct()
                  .sorted(Comparator.comparingInt(Irrep::id))
                  .toList());
      next[direction] = known;
    }
    return known;
  }
}
