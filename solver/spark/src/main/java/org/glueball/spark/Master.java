package org.glueball.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import org.glueball.input.BadInput;
import org.glueball.input.Names;

/**
 * The master that the user named.
 *
 * @param endpoints where a standalone master listens; empty for every other kind
 */
record Master(String url, List<InetSocketAddress> endpoints) {
  private static final String STANDALONE = "spark://";
  private static final int CONNECT_MILLISECONDS = 3000;

  static Master parse(String url) {
    if (url.matches("local(\\[(\\*|[1-9]\\d{0,3})(,\\s*\\d+)?\\])?|yarn|k8s://.+")) {
      return new Master(url, List.of());
    }
    if (!url.matches(STANDALONE + "[^,/]+:\\d{1,5}(,[^,/]+:\\d{1,5})*")) {
      throw new BadInput(
          Names.quoted(url)
              + " is no Spark master; write local[2], spark://host:7077, yarn or k8s://...");
    }
    return new Master(
        url,
        Arrays.stream(url.substring(STANDALONE.length()).split(",", -1))
            .map(
                endpoint ->
                    InetSocketAddress.createUnresolved(
                        endpoint.substring(0, endpoint.lastIndexOf(':')),
                        Integer.parseInt(endpoint.substring(endpoint.lastIndexOf(':') + 1))))
            .toList());
  }

  /** Tells whether everything runs on this machine, so that the driver listens on loopback only. */
  boolean isLocal() {
    return url.startsWith("local")
        || (!endpoints.isEmpty()
            && endpoints.stream()
                .allMatch(endpoint -> endpoint.getHostString().matches("localhost|127\\.[\\d.]+")));
  }

  /** Spark waits for a lost standalone master without end, so it is asked directly. */
  boolean answers() {
    return endpoints.isEmpty() || endpoints.stream().anyMatch(Master::accepts);
  }

  BadInput failure(String what) {
    return new BadInput(
        "--spark: the master "
            + url
            + " "
            + what
            + ". Shards and chains already in the cache are kept; the same command goes on from"
            + " them, with or without --spark.");
  }

  private static boolean accepts(InetSocketAddress endpoint) {
    try (Socket socket = new Socket()) {
      socket.connect(
          new InetSocketAddress(endpoint.getHostString(), endpoint.getPort()),
          CONNECT_MILLISECONDS);
      return true;
    } catch (IOException unreachable) {
      return false;
    }
  }
}
