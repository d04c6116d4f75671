package dev.glasslab.http.people;

import dev.glasslab.http.Site;
import io.javalin.http.Context;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Where others find this server, which is not where the instructor does if that is localhost.
 *
 * @param origin such as {@code http://192.168.1.20:8080}
 * @param alternatives on this machine's other networks
 * @param onlyHere whether no other machine can reach it
 */
public record Reach(String origin, List<String> alternatives, boolean onlyHere) {
    private static final Pattern LOCAL =
            Pattern.compile("(?i)https?://(([\\w-]+\\.)*localhost|127(\\.\\d+){3}|0\\.0\\.0\\.0|\\[::1?])(:\\d+)?");
    private static final Pattern VIRTUAL = Pattern.compile("(docker|br-|veth|virbr|vmnet|vbox|tun|utun|tap|wg).*");

    public static Reach of(Context ctx) {
        Site site = Site.of(ctx);
        return of(site, site.origin(ctx), ctx.req().getLocalPort(), Reach::ownAddresses);
    }

    static Reach of(Site site, String seenOrigin, int port, Supplier<List<String>> ownAddresses) {
        if (!LOCAL.matcher(seenOrigin).matches()) {
            return new Reach(seenOrigin, List.of(), false);
        }
        InetAddress bound = new InetSocketAddress(site.host(), 0).getAddress();
        List<String> origins = bound == null || !bound.isAnyLocalAddress()
                ? List.of()
                : ownAddresses.get().stream()
                        .map(address -> "http://" + address + ":" + port)
                        .toList();
        return origins.isEmpty()
                ? new Reach(seenOrigin, List.of(), true)
                : new Reach(origins.get(0), origins.subList(1, origins.size()), false);
    }

    /** Those of containers and tunnels come last, as the least likely to be the classroom's. */
    private static List<String> ownAddresses() {
        try {
            List<NetworkInterface> networks = new ArrayList<>();
            for (NetworkInterface network : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                if (network.isUp()) {
                    networks.add(network);
                }
            }
            return networks.stream()
                    .sorted(Comparator.comparing((NetworkInterface network) ->
                                    VIRTUAL.matcher(network.getName()).matches())
                            .thenComparing(NetworkInterface::getIndex))
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(address -> address instanceof Inet4Address
                            && !address.isLoopbackAddress()
                            && !address.isLinkLocalAddress())
                    .map(InetAddress::getHostAddress)
                    .toList();
        } catch (SocketException e) {
            return List.of();
        }
    }
}
