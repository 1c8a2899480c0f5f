package org.glueball.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.theory.Diagram;

/** Draws a lattice as it was read, so that its author can see a slip. */
public final class CellPictures {
  private CellPictures() {}

  public static void draw(LatticeSymmetry lattice, Page page) {
    UnitCell cell = lattice.unitCell();
    page.section(lattice.name())
        .paragraph(
            lattice.description()
                + ". Sites, links and plaquettes per cell: "
                + cell.sites().size()
                + ", "
                + cell.links().size()
                + " and "
                + cell.plaquettes().size()
                + ". Rotations and reflections: "
                + lattice.pointGroup().elements().size()
                + ".");
    List<Diagram.Line> links =
        IntStream.range(0, cell.links().size())
            .mapToObj(
                k ->
                    new Diagram.Line(
                        List.of(cell.links().get(k).tail(), cell.links().get(k).head()),
                        lattice.weightClasses().stream()
                            .filter(members -> members.links().contains(k))
                            .map(members -> members.name().replaceFirst("^links\\.", ""))
                            .findFirst()
                            .orElse(String.valueOf(k + 1))))
            .toList();
    List<Diagram.Line> plaquettes =
        cell.plaquettes().stream()
            .map(
                corners ->
                    new Diagram.Line(
                        Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList(), ""))
            .toList();
    page.picture("links of one cell", Picture.of(new Diagram(links), cell))
        .picture("plaquettes of one cell", Picture.of(new Diagram(plaquettes), cell));
    int periodic = lattice.periodicDirections();
    int width = periodic < 3 ? 3 : 2;
    List<Diagram.Line> patch = new ArrayList<>();
    for (int code = 0; code < Math.pow(width, periodic); code++) {
      int number = code;
      Site origin =
          new Site(
              0,
              IntStream.range(0, cell.dimension())
                  .mapToObj(axis -> -(number / (int) Math.pow(width, axis) % width))
                  .toList());
      plaquettes.forEach(
          loop ->
              patch.add(
                  new Diagram.Line(
                      loop.sites().stream().map(site -> site.relativeTo(origin)).toList(), "")));
    }
    page.picture("several cells", Picture.of(new Diagram(patch), cell));
  }
}
