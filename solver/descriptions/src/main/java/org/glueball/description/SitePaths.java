package org.glueball.description;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.input.BadInput;
import org.glueball.input.Names;
import org.glueball.input.Node;
import org.glueball.input.Numbers;

/**
 * Reads links and plaquettes as rows of sites, such as {@code a b a+x b+x-y}. The letters x, y and
 * z stand for the basis vectors, so {@code b+2x-y} is site b of the cell (2, -1).
 *
 * @param names of the cell's sites
 * @param sources receives the place of each path, under {@code links} or {@code plaquettes}, and of
 *     each class, under {@code weights}
 */
record SitePaths(List<String> names, int dimension, int periodic, Map<String, List<Node>> sources) {
  static final String NAME = "[\\p{L}\\d][\\p{L}\\d_]*+";
  private static final Pattern STEP = Pattern.compile("([+-])([1-9]\\d?|)([xyz])");
  private static final Pattern SITE = Pattern.compile("(" + NAME + ")((?:" + STEP + "){0,12})");
  private static final int MOST_PATHS = 256;
  private static final int MOST_CORNERS = 24;

  /** Reads a list of paths, or lists under the names of their classes, whose members it notes. */
  List<List<Site>> classified(Node node, String part, Map<String, List<Integer>> classes) {
    List<List<Site>> paths = new ArrayList<>();
    (node.hasKeys() ? node.fields() : Map.of("", node))
        .forEach(
            (name, members) -> {
              for (Node member : members.items()) {
                if (node.hasKeys()) {
                  classes
                      .computeIfAbsent(
                          part + "." + name.toLowerCase(Locale.ROOT),
                          unused -> {
                            note("weights", members);
                            return new ArrayList<>();
                          })
                      .add(paths.size());
                }
                paths.add(path(member));
                note(part, member);
                if (paths.size() > MOST_PATHS) {
                  throw member.mistake("there are more than " + MOST_PATHS + " entries");
                }
              }
            });
    return paths;
  }

  private void note(String part, Node node) {
    sources.computeIfAbsent(part, unused -> new ArrayList<>()).add(node);
  }

  /** A plaquette may end with its first corner again. */
  List<List<Site>> plaquettes(Node node, Map<String, List<Integer>> classes) {
    return classified(node, "plaquettes", classes).stream()
        .map(
            path ->
                path.size() > 3 && path.get(0).equals(path.get(path.size() - 1))
                    ? path.subList(0, path.size() - 1)
                    : path)
        .toList();
  }

  List<UnitCell.Link> links(Node node, Map<String, List<Integer>> classes) {
    List<List<Site>> pairs = classified(node, "links", classes);
    for (int k = 0; k < pairs.size(); k++) {
      if (pairs.get(k).size() != 2) {
        throw requireNonNull(sources.get("links"))
            .get(k)
            .mistake("a link is two sites, such as 'a b+x'");
      }
    }
    return pairs.stream().map(pair -> new UnitCell.Link(pair.get(0), pair.get(1))).toList();
  }

  /** One link of each class among the sides of some plaquettes. */
  List<UnitCell.Link> linksOf(List<List<Site>> plaquettes) {
    List<UnitCell.Link> links = new ArrayList<>();
    for (int plaquette = 0; plaquette < plaquettes.size(); plaquette++) {
      List<Site> corners = plaquettes.get(plaquette);
      for (int k = 0; k < corners.size(); k++) {
        Site from = corners.get(k);
        Site to = corners.get((k + 1) % corners.size());
        if (links.stream().noneMatch(link -> link.joins(from, to) || link.joins(to, from))) {
          links.add(new UnitCell.Link(from.relativeTo(from), to.relativeTo(from)));
          note("links", requireNonNull(sources.get("plaquettes")).get(plaquette));
        }
      }
    }
    return links;
  }

  private List<Site> path(Node node) {
    List<Site> sites = new ArrayList<>();
    node.items().forEach(item -> sites.addAll(item.as(this::sitesIn)));
    if (sites.size() < 2 || sites.size() > MOST_CORNERS) {
      throw node.mistake(
          "write 2 to "
              + MOST_CORNERS
              + " sites with spaces between them, such as 'a a+x a+x+y a+y'");
    }
    return sites;
  }

  private Site site(String text) {
    Matcher site = SITE.matcher(text);
    if (!site.matches() || !names.contains(site.group(1))) {
      throw new BadInput(
          Names.quoted(text)
              + " is no site; write one of "
              + String.join(", ", names)
              + ", with steps to its cell such as +x or -2y");
    }
    List<Integer> cell = new ArrayList<>(Collections.nCopies(dimension, 0));
    STEP.matcher(site.group(2))
        .results()
        .forEach(
            step -> {
              int axis = "xyz".indexOf(step.group(3));
              if (axis >= periodic) {
                throw new BadInput(
                    Names.quoted(text)
                        + " steps along "
                        + step.group(3)
                        + ", and the basis has no such vector");
              }
              cell.set(
                  axis,
                  cell.get(axis)
                      + Integer.parseInt(
                          step.group(1) + (step.group(2).isEmpty() ? "1" : step.group(2))));
            });
    return new Site(names.indexOf(site.group(1)), cell);
  }

  private List<Site> sitesIn(String text) {
    String plain =
        text.replace('\u2212', '-').replace('\u00a0', ' ').replaceAll("\\s*\\+\\s*", "+");
    return Numbers.split(plain.strip(), "[\\s,]+").stream().map(this::site).toList();
  }
}
