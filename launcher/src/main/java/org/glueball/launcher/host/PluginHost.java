package org.glueball.launcher.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.felix.framework.Felix;
import org.glueball.analysis.Coupling;
import org.glueball.api.Plugin;
import org.glueball.api.law.Law;
import org.glueball.description.Description;
import org.glueball.engine.Sector;
import org.glueball.input.BadInput;
import org.glueball.method.SpectrumMethod;
import org.glueball.theory.GaugeTheory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * An embedded Felix with a temporary folder of its own, so that any number of processes can run
 * from one read-only installation. A jar that fails is diagnosed, and the others keep working.
 */
public final class PluginHost implements AutoCloseable {
  /** The version of the api's packages, as their package-info gives it. */
  public static final String API_VERSION = "1.3.0";

  /**
   * A class of each package that plugins may import: the api, and what a method takes and gives.
   */
  private static final List<Class<?>> SHARED =
      List.of(
          Plugin.class,
          Law.class,
          SpectrumMethod.class,
          GaugeTheory.class,
          Coupling.class,
          Sector.class);

  private final Path storage;
  private final Felix felix;

  private final List<Installed> plugins = new ArrayList<>();
  private final List<Diagnosis> failures = new ArrayList<>();
  private final List<Path> started = new ArrayList<>();

  /**
   * Starts the framework and the bundles, and reads the descriptions. Of two plugins with one name
   * the earlier is kept.
   */
  public PluginHost(List<Path> files) {
    // Felix writes version numbers in the digits of the default locale, and then cannot read them.
    Locale formats = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
    try {
      storage = Files.createTempDirectory("glueball-felix");
      Runtime.getRuntime().addShutdownHook(new Thread(this::deleteStorage));
      felix =
          new Felix(
              new HashMap<>(
                  Map.of(
                      Constants.FRAMEWORK_STORAGE,
                      storage.toString(),
                      Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                      SHARED.stream()
                          .map(type -> type.getPackageName() + ";version=" + API_VERSION)
                          .collect(Collectors.joining(",")),
                      Constants.FRAMEWORK_BSNVERSION,
                      Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                      "felix.service.urlhandlers",
                      "false",
                      "felix.log.level",
                      "0",
                      "ds.log.enabled",
                      "false")));
      felix.start();
    } catch (IOException | BundleException e) {
      throw new BadInput(
          "cannot start the plugin framework in "
              + System.getProperty("java.io.tmpdir")
              + "; name a writable folder with GLUEBALL_OPTS=-Djava.io.tmpdir=FOLDER");
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, formats);
    }
    Map<Path, Bundle> bundles = new LinkedHashMap<>();
    files.stream()
        .filter(file -> !Description.isFile(file.toString()))
        .forEach(jar -> install(jar, bundles));
    bundles.entrySet().removeIf(bundle -> !start(bundle.getKey(), bundle.getValue()));
    for (Path file : files.stream().distinct().toList()) {
      if (Description.isFile(file.toString())) {
        describe(file);
      } else if (bundles.containsKey(file)) {
        collect(file, bundles.get(file));
      }
    }
  }

  private void describe(Path file) {
    try {
      Installed found = Installed.of(Description.read(file), file);
      if (plugins.stream()
          .noneMatch(
              other ->
                  other
                      .source()
                      .map(Description::json)
                      .equals(found.source().map(Description::json)))) {
        add(found);
      }
    } catch (BadInput e) {
      failures.add(
          new Diagnosis(
              file,
              String.valueOf(e.getMessage()).replace(file + ", ", ""),
              "mend the description, or move it out of the folder"));
    }
  }

  private void add(Installed found) {
    plugins.stream()
        .filter(other -> other.kind() == found.kind() && other.isCalled(found.name()))
        .findFirst()
        .ifPresentOrElse(
            other ->
                failures.add(
                    new Diagnosis(
                        found.jar(),
                        "its "
                            + found.kind()
                            + " '"
                            + found.name()
                            + "' is ignored, since "
                            + other.jar()
                            + " has one of that name",
                        "rename one or remove one")),
            () -> plugins.add(found));
  }

  /** Returns what was found. */
  public Catalogue catalogue() {
    return new Catalogue(List.copyOf(plugins), List.copyOf(failures), List.copyOf(started));
  }

  private void install(Path jar, Map<Path, Bundle> bundles) {
    Optional<Diagnosis> fault = JarInspection.of(jar);
    try {
      if (fault.isPresent()) {
        failures.add(fault.get());
      } else if (!isCopy(jar, bundles.keySet())) {
        bundles.put(
            jar,
            felix
                .getBundleContext()
                .installBundle("reference:" + jar.toAbsolutePath().toFile().toURI()));
      }
    } catch (BundleException | IOException e) {
      failures.add(
          new Diagnosis(
              jar, "it cannot be installed (" + rootCause(e) + ")", "check its manifest"));
    }
  }

  /** The same jar in two folders is no conflict. */
  private static boolean isCopy(Path jar, Set<Path> others) throws IOException {
    for (Path other : others) {
      if (Files.size(other) == Files.size(jar) && Files.mismatch(other, jar) < 0) {
        return true;
      }
    }
    return false;
  }

  private boolean start(Path jar, Bundle bundle) {
    try {
      bundle.start();
      return started.add(jar);
    } catch (BundleException e) {
      Matcher missing =
          Pattern.compile("missing requirement \\[.*?\\] [\\w.]+; (\\S+)")
              .matcher(String.valueOf(e.getMessage()));
      failures.add(
          missing.find()
              ? new Diagnosis(
                  jar,
                  "it needs "
                      + missing.group(1).replace("osgi.wiring.", "")
                      + ", which nothing provides",
                  "build it against api "
                      + API_VERSION
                      + ", and embed other libraries or put their bundles beside it")
              : new Diagnosis(jar, "it did not start (" + rootCause(e) + ")", "mend the plugin"));
      return false;
    }
  }

  private void collect(Path jar, Bundle bundle) {
    boolean offers = false;
    for (ServiceReference<?> reference :
        Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
      for (Installed.Kind kind : Installed.Kind.values()) {
        if (kind.isAmong((String[]) reference.getProperty(Constants.OBJECTCLASS))) {
          offers = true;
          load(jar, kind, reference);
        }
      }
    }
    if (!offers
        && (bundle.getHeaders().get("Service-Component") != null
            || bundle.getHeaders().get(Constants.EXPORT_PACKAGE) == null)) {
      failures.add(
          new Diagnosis(
              jar,
              "it provides no gauge group, lattice, solver or method",
              "mark the class with @Component, or check the component's XML and the"
                  + " Service-Component header"));
    }
  }

  private void load(Path jar, Installed.Kind kind, ServiceReference<?> reference) {
    try {
      Object service = felix.getBundleContext().getService(reference);
      if (service == null) {
        // Declarative Services swallow the reason; making the object here brings it out.
        reference
            .getBundle()
            .loadClass(String.valueOf(reference.getProperty("component.name")))
            .getConstructor()
            .newInstance();
        throw new IllegalStateException("its component could not be activated");
      }
      Plugin plugin = (Plugin) service;
      add(
          new Installed(
              kind,
              plugin,
              plugin.name().strip(),
              plugin.description().strip(),
              reference.getBundle().getVersion().toString(),
              jar,
              Optional.empty()));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError | AssertionError e) {
      failures.add(
          new Diagnosis(
              jar,
              "its " + kind + " threw " + rootCause(e),
              "mend the plugin; it needs a public class with a public constructor, and an import"
                  + " for each package that it uses"));
    }
  }

  private static Throwable rootCause(Throwable thrown) {
    return thrown.getCause() == null ? thrown : rootCause(thrown.getCause());
  }

  @Override
  public void close() {
    try {
      felix.stop();
      felix.waitForStop(5000);
    } catch (BundleException e) {
      throw new IllegalStateException("the plugin framework did not stop", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      deleteStorage();
    }
  }

  private void deleteStorage() {
    delete(storage.toFile());
  }

  private static void delete(File file) {
    Arrays.stream(Objects.requireNonNullElse(file.listFiles(), new File[0]))
        .forEach(PluginHost::delete);
    file.delete();
  }
}
