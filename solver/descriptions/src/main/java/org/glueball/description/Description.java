package org.glueball.description;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.Plugin;
import org.glueball.api.law.Law;
import org.glueball.input.BadInput;
import org.glueball.input.Limits;
import org.glueball.input.Names;
import org.glueball.input.Node;
import org.glueball.input.Numbers;
import org.glueball.input.StructuredText;
import org.glueball.input.TextFile;

/**
 * A group or a lattice that a file describes.
 *
 * @param json all that the file said, with its name and format version; {@link #parse} reads it
 *     again
 */
public record Description(Plugin plugin, Map<String, Object> json, List<String> warnings) {
  /** The version of these files. */
  public static final int FORMAT_VERSION = 1;

  private static final List<String> COMMON_KEYS =
      List.of("formatVersion", "$schema", "name", "description");

  /** Tells whether a name is that of such a file. */
  public static boolean isFile(String name) {
    return name.matches("(?is).*\\.(ya?ml|json)");
  }

  /**
   * Reads a file; it also names the plugin if it has no key for that.
   *
   * @throws BadInput with the line of the mistake
   */
  public static Description read(Path file) {
    return parse(
        file.toString(),
        TextFile.read(file),
        String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
  }

  /** Reads a text that comes from a source, with a name to use if it has none. */
  public static Description parse(String source, String text, String defaultName) {
    if (text.length() > Limits.DESCRIPTION_BYTES) {
      throw new BadInput(source + " is too large for a description");
    }
    Node root =
        new StructuredText(source, text)
            .read(
                opened -> {
                  try (JsonParser parser = opened.parser()) {
                    parser.nextToken();
                    Node node = opened.node(parser);
                    opened.requireEnd(parser, "description");
                    return node;
                  }
                });
    return of(root, defaultName);
  }

  private static void requireReadable(Node root) {
    root.fields()
        .forEach(
            (key, value) -> {
              if (Names.plain(key).equals("formatversion")
                  && value.as(text -> Numbers.whole(text, 1, Integer.MAX_VALUE)) > FORMAT_VERSION) {
                throw value.mistake(
                    "version "
                        + value.text()
                        + " needs a later Glueball; this one reads up to "
                        + FORMAT_VERSION);
              }
              if (Names.plain(key).matches("elements|finite|multiplicationtable")) {
                throw value.mistake(DescribedGroup.FINITE);
              }
            });
  }

  private static Description of(Node root, String defaultName) {
    requireReadable(root);
    Map<String, Node> all =
        root.fields(
            Stream.of(
                    COMMON_KEYS,
                    DescribedGroup.KEYS,
                    DescribedFiniteGroup.KEYS,
                    DescribedLattice.KEYS)
                .flatMap(List::stream)
                .toList());
    boolean lattice = all.keySet().stream().anyMatch(DescribedLattice.KEYS::contains);
    boolean finite = all.keySet().stream().anyMatch(DescribedFiniteGroup.KEYS::contains);
    all.forEach(
        (key, value) -> {
          if (lattice
              && (DescribedGroup.KEYS.contains(key) || DescribedFiniteGroup.KEYS.contains(key))) {
            throw value.mistake(
                "'" + key + "' belongs to a group, and this file describes a lattice");
          }
          if (finite && DescribedGroup.KEYS.contains(key)) {
            throw value.mistake(
                "'" + key + "' belongs to a Lie group, and this file describes a finite one");
          }
        });
    String name = Optional.ofNullable(all.get("name")).map(Node::text).orElse(defaultName);
    if (!name.matches("[^,\\p{Cntrl}]{1,80}") || Names.plain(name).isEmpty() || isFile(name)) {
      throw root.mistake(
          "the name "
              + Names.quoted(name)
              + " needs a letter or digit, and must hold no comma and not end like a file");
    }
    String about =
        Optional.ofNullable(all.get("description"))
            .map(Node::text)
            .filter(text -> !text.isBlank())
            .orElse("the " + (lattice ? "lattice " : "group ") + name)
            .replaceAll("\\s+", " ");
    List<String> warnings = new ArrayList<>();
    Map<String, List<Node>> sources = new HashMap<>();
    Plugin plugin =
        lattice
            ? DescribedLattice.of(name, about, root, all, sources, warnings::add)
            : finite
                ? DescribedFiniteGroup.of(name, about, root, all, sources)
                : DescribedGroup.of(name, about, root, all);
    Law.firstFault(plugin)
        .ifPresent(
            fault -> {
              throw culprit(fault, sources, all).orElse(root).mistake(name + " " + fault.message());
            });
    if (warnings.isEmpty()
        && plugin instanceof DescribedLattice described
        && described.looksRounded()) {
      warnings.add(
          required(root, all, "basis").place()
              + ": the basis looks rounded; give it to 8 digits or write sqrt(3)/2, or the lattice"
              + " loses symmetries");
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("formatVersion", FORMAT_VERSION);
    json.put("name", name);
    all.forEach((key, value) -> json.putIfAbsent(key, value.plain()));
    json.remove("$schema");
    return new Description(plugin, json, warnings);
  }

  /** The entry that a law blames, or else its key. */
  private static Optional<Node> culprit(
      Law.Fault fault, Map<String, List<Node>> sources, Map<String, Node> keys) {
    return sources.getOrDefault(fault.part(), List.of()).stream()
        .skip(Math.max(0, fault.index()))
        .findFirst()
        .or(() -> Optional.ofNullable(keys.getOrDefault(fault.part(), keys.get("algebra"))));
  }

  /** Returns the value of a key that must be there. */
  static Node required(Node root, Map<String, Node> fields, String key) {
    return Optional.ofNullable(fields.get(key))
        .orElseThrow(() -> root.mistake("the key '" + key + "' is missing"));
  }

  /** Returns the JSON Schema of these files. */
  public static String schema() {
    try (InputStream in = Description.class.getResourceAsStream("description.schema.json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the group.
   *
   * @throws BadInput if a lattice is described
   */
  public GaugeGroup group() {
    if (plugin instanceof GaugeGroup group) {
      return group;
    }
    throw new BadInput(plugin.name() + " describes a lattice, not a group");
  }

  /**
   * Returns the lattice.
   *
   * @throws BadInput if a group is described
   */
  public LatticeSymmetry lattice() {
    if (plugin instanceof LatticeSymmetry lattice) {
      return lattice;
    }
    throw new BadInput(plugin.name() + " describes a group, not a lattice");
  }
}
