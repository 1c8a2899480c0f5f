package org.glueball.launcher.host;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.glueball.api.Plugin;
import org.osgi.framework.Constants;

/** Finds, before Felix sees a jar, the mistakes that it would pass over in silence. */
final class JarInspection {
  private static final String API = Plugin.class.getPackageName();
  private static final int CLASS_VERSION_OF_JAVA_0 = 44;

  private final Path path;
  private final ZipFile jar;
  private final List<String> names;

  private JarInspection(Path path, ZipFile jar) {
    this.path = path;
    this.jar = jar;
    names = jar.stream().map(ZipEntry::getName).toList();
  }

  static Optional<Diagnosis> of(Path path) {
    try (ZipFile jar = new ZipFile(path.toFile())) {
      return new JarInspection(path, jar).inspect();
    } catch (IOException | IllegalArgumentException e) {
      return Optional.of(
          new Diagnosis(
              path, "it is corrupt or no jar (" + e.getMessage() + ")", "build or copy it again"));
    }
  }

  private Optional<Diagnosis> inspect() throws IOException {
    byte[] text =
        names.contains(JarFile.MANIFEST_NAME)
            ? read(JarFile.MANIFEST_NAME, Integer.MAX_VALUE)
            : new byte[] {'\n'};
    if (text.length > 0 && text[text.length - 1] != '\n' && text[text.length - 1] != '\r') {
      return fault(
          "its manifest has no final newline, so the last header is lost",
          "end the manifest with a newline");
    }
    Attributes headers = new Manifest(new ByteArrayInputStream(text)).getMainAttributes();
    String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
    boolean components = headers.getValue("Service-Component") != null;
    if (name == null) {
      return fault(
          "it is a plain jar, not a bundle", "add the manifest headers of docs/plugins.md");
    } else if (name.equals(API)) {
      return fault(
          "it is a copy of the api (version "
              + headers.getValue(Constants.BUNDLE_VERSION)
              + "), which would hide the launcher's",
          "remove it from the folder");
    } else if (names.stream()
        .anyMatch(
            entry -> entry.startsWith(API.replace('.', '/') + "/") && entry.endsWith(".class"))) {
      return fault(
          "it contains its own copy of the api classes",
          "leave them out of the jar and import " + API);
    } else if (!components
        && names.stream().anyMatch(entry -> entry.matches("OSGI-INF/[^/]*\\.xml"))) {
      return fault(
          "its manifest has no Service-Component header",
          "add it, and end the manifest with a newline, or jar drops the last line");
    } else if (components
        && !String.valueOf(headers.getValue(Constants.IMPORT_PACKAGE)).contains("org.glueball.")) {
      return fault(
          "its Import-Package header does not name " + API,
          "add 'Import-Package: " + API + "' to the manifest, and end that with a newline");
    }
    return components ? bytecode() : Optional.empty();
  }

  private Optional<Diagnosis> bytecode() throws IOException {
    int running = Runtime.version().feature();
    for (String name : names) {
      byte[] start =
          name.endsWith(".class") && !name.startsWith("META-INF/") ? read(name, 8) : new byte[0];
      int needed = start.length == 8 ? Byte.toUnsignedInt(start[7]) - CLASS_VERSION_OF_JAVA_0 : 0;
      if (needed > running) {
        return fault(
            "its bytecode needs Java " + needed + ", and this is Java " + running,
            "compile it with --release 17");
      }
    }
    return Optional.empty();
  }

  private byte[] read(String name, int most) throws IOException {
    try (InputStream in = jar.getInputStream(jar.getEntry(name))) {
      return in.readNBytes(most);
    }
  }

  private Optional<Diagnosis> fault(String cause, String remedy) {
    return Optional.of(new Diagnosis(path, cause, remedy));
  }
}
