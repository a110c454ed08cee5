package org.thalweg.cluster.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;

/**
 * Where Spark is, as {@code --spark} names it.
 *
 * @param standalone the unresolved addresses of a standalone master and its stand-bys; empty for any other kind
 */
record Master(String url, List<InetSocketAddress> standalone) {
    private static final String LOCAL = "local(\\[(\\*|[1-9]\\d{0,3})(,\\s*[1-9]\\d{0,3})?])?";
    private static final String MANAGED = "yarn|k8s://.+";
    private static final String STANDALONE = "spark://";
    private static final int CONNECT_MILLISECONDS = 5000;

    static Master parse(String url) {
        if (url.matches(LOCAL) || url.matches(MANAGED)) {
            return new Master(url, List.of());
        }
        if (!url.startsWith(STANDALONE)) {
            throw malformed(url);
        }
        return new Master(
                url,
                Stream.of(url.substring(STANDALONE.length()).split(",", -1))
                        .map(part -> address(part).orElseThrow(() -> malformed(url)))
                        .toList());
    }

    private static Optional<InetSocketAddress> address(String hostAndPort) {
        try {
            var uri = new URI(STANDALONE + hostAndPort);
            return hostAndPort.equals(uri.getHost() + ":" + uri.getPort())
                    ? Optional.of(InetSocketAddress.createUnresolved(uri.getHost(), uri.getPort()))
                    : Optional.empty();
        } catch (URISyntaxException | IllegalArgumentException notAnAddress) {
            return Optional.empty();
        }
    }

    private static BadInputException malformed(String url) {
        return new BadInputException("--spark: '" + url + "' is not a Spark master. Write local[N] for N cores of this"
                + " machine, spark://HOST:PORT for a standalone cluster or, under spark-submit, yarn or k8s://URL.");
    }

    boolean isLocal() {
        return url.matches(LOCAL);
    }

    /** Whether only a Spark installation has the code to speak to it. */
    boolean needsSubmit() {
        return url.matches(MANAGED);
    }

    /** Whether all of Spark is on this machine, so that the driver need not listen to the network. */
    boolean isOnLoopback() {
        return isLocal()
                || (!standalone.isEmpty()
                        && standalone.stream()
                                .map(Master::resolve)
                                .allMatch(address -> !address.isUnresolved()
                                        && address.getAddress().isLoopbackAddress()));
    }

    /** Spark itself would try for a minute, and then not say why it gave up. */
    void requireReachable() {
        if (!standalone.isEmpty() && standalone.stream().noneMatch(Master::answers)) {
            throw new BadInputException("--spark: nothing answers at " + url + ". Check that the master is running,"
                    + " and copy the address from the top of its web page or from its log.");
        }
    }

    private static boolean answers(InetSocketAddress address) {
        try (var socket = new Socket()) {
            socket.connect(resolve(address), CONNECT_MILLISECONDS);
            return true;
        } catch (IOException silent) {
            return false;
        }
    }

    private static InetSocketAddress resolve(InetSocketAddress address) {
        return new InetSocketAddress(address.getHostString(), address.getPort());
    }
}
