package org.glueball.internal.basis;

import java.util.Arrays;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.group.SiteType;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;

/**
 * The links and sites that a product touches, numbered from 0, with the irreps that each link may
 * carry. It is scratch space for one thread, and enumerates the patterns of the product.
 */
public final class Cluster {
  /** Most links, and most sites. */
  public static final int CAPACITY = Numbering.CAPACITY;

  private final Lattice lattice;
  private final SiteType emptySite;
  private final Numbering links = new Numbering();
  private final Numbering sites = new Numbering();
  private final int[] tails = new int[CAPACITY];
  private final int[] heads = new int[CAPACITY];
  private final long[] linkHashes = new long[CAPACITY];
  private final Irrep[][] options = new Irrep[CAPACITY][];
  private final Irrep[] chosen = new Irrep[CAPACITY];
  private final int[] open = new int[CAPACITY];
  private final int[] openLegs = new int[CAPACITY];
  private final SiteType[] types = new SiteType[CAPACITY];
  private final long[] stamps = new long[CAPACITY];
  private long additions;
  private int openCount;
  private int mostLinks;
  private int mostStrands;

  /** Receives each pattern; {@link #chosen} holds its irreps during the call. */
  interface Visitor {
    void visit(long hash, int anchor, int size);
  }

  Cluster(Lattice lattice, Irreps irreps) {
    this.lattice = lattice;
    emptySite = irreps.emptySite();
  }

  /** Returns the number of links. */
  public int linkCount() {
    return links.size();
  }

  /** Returns the number of sites. */
  public int siteCount() {
    return sites.size();
  }

  /** Returns the packed link with a number. */
  public int link(int number) {
    return links.key(number);
  }

  /** Returns a number that changes whenever this link or an earlier one is replaced. */
  public long stamp(int number) {
    return number < linkCount() ? stamps[number] : -1;
  }

  /** Returns the number of a packed link, or -1. */
  public int numberOf(int link) {
    return links.find(link);
  }

  /** Returns the number of the site at which a link starts. */
  public int tail(int number) {
    return tails[number];
  }

  /** Returns the number of the site at which a link ends. */
  public int head(int number) {
    return heads[number];
  }

  /** Returns the irreps that a link may carry. */
  public Irrep[] options(int number) {
    return options[number];
  }

  /** Returns the irrep that a link carries in the pattern being visited. */
  public Irrep chosen(int number) {
    return chosen[number];
  }

  /** Adds a link if it is new, sets what it may carry, and returns its number. */
  int put(int link, Irrep[] irreps) {
    int count = links.size();
    int number = links.add(link);
    if (number == count) {
      tails[number] = sites.add(lattice.tail(link));
      heads[number] = sites.add(lattice.head(link));
      linkHashes[number] = PatternHash.ofLink(link);
      stamps[number] = ++additions;
    }
    options[number] = irreps;
    chosen[number] = irreps[0];
    return number;
  }

  /** Makes a link carry one of its options. */
  void select(int number, Irrep irrep) {
    chosen[number] = irrep;
  }

  /** Forgets the links and sites added last. */
  void truncate(int linkCount, int siteCount) {
    links.truncate(linkCount);
    sites.truncate(siteCount);
  }

  /** The pattern being visited. */
  Pattern pattern(int size) {
    Pattern pattern = new Pattern(new int[size], new Irrep[size]);
    int k = 0;
    for (int number = 0; k < size; number++) {
      if (!chosen[number].isTrivial()) {
        pattern.links()[k] = link(number);
        pattern.irreps()[k++] = chosen[number];
      }
    }
    return pattern;
  }

  /**
   * Visits each choice of irreps that keeps within some bounds and has an invariant at every site.
   * Sites where nothing is to choose have one, as the product is invariant.
   */
  void search(Extent bounds, Visitor visitor) {
    mostLinks = bounds.links();
    mostStrands = bounds.strands();
    int strands = 0;
    Arrays.fill(openLegs, 0, siteCount(), 0);
    openCount = 0;
    long hash = 0;
    int least = Integer.MAX_VALUE;
    int size = 0;
    for (int number = 0; number < linkCount(); number++) {
      if (options[number].length > 1) {
        open[openCount++] = number;
        strands += options[number][0].strands();
        openLegs[tails[number]]++;
        openLegs[heads[number]]++;
        types[tails[number]] = emptySite;
        types[heads[number]] = emptySite;
      } else if (!chosen[number].isTrivial()) {
        hash += linkHashes[number] * PatternHash.ofIrrep(chosen[number]);
        least = Math.min(least, link(number));
        size++;
        strands += chosen[number].strands();
      }
    }
    if (size > mostLinks || strands > mostStrands) {
      return;
    }
    for (int number = 0; number < linkCount(); number++) {
      if (options[number].length == 1) {
        attachIfOpen(tails[number], chosen[number]);
        attachIfOpen(heads[number], chosen[number].conjugate());
      }
    }
    choose(0, hash, least, size, strands, visitor);
  }

  private void attachIfOpen(int site, Irrep leg) {
    if (openLegs[site] > 0) {
      types[site] = types[site].with(leg);
    }
  }

  /** The strands count the first option, which needs the fewest, on each link still open. */
  private void choose(int depth, long hash, int least, int size, int strands, Visitor visitor) {
    if (size > mostLinks) {
      return;
    }
    if (depth == openCount) {
      visitor.visit(PatternHash.normalise(hash, Cells.cell(least)), Cells.cell(least), size);
      return;
    }
    int number = open[depth];
    int tail = tails[number];
    int head = heads[number];
    SiteType tailBefore = types[tail];
    SiteType headBefore = types[head];
    boolean closesTail = --openLegs[tail] == 0;
    boolean closesHead = --openLegs[head] == 0;
    for (Irrep irrep : options[number]) {
      int needed = strands + irrep.strands() - options[number][0].strands();
      if (needed > mostStrands) {
        break;
      }
      SiteType tailType = tailBefore.with(irrep);
      SiteType headType = headBefore.with(irrep.conjugate());
      if ((closesTail && tailType.invariants() == 0)
          || (closesHead && headType.invariants() == 0)) {
        continue;
      }
      types[tail] = tailType;
      types[head] = headType;
      chosen[number] = irrep;
      if (irrep.isTrivial()) {
        choose(depth + 1, hash, least, size, needed, visitor);
      } else {
        choose(
            depth + 1,
            hash + linkHashes[number] * PatternHash.ofIrrep(irrep),
            Math.min(least, link(number)),
            size + 1,
            needed,
            visitor);
      }
    }
    types[tail] = tailBefore;
    types[head] = headBefore;
    openLegs[tail]++;
    openLegs[head]++;
  }
}
