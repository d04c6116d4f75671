package dev.glasslab.load;

import dev.glasslab.Outside;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Debian's nginx on loopback, with the configuration that we ship, edited as an administrator would. */
final class Nginx implements AutoCloseable {
    private final Path folder;
    private final List<String> command;

    Nginx(Path folder, URI site, ServerProcess one, ServerProcess other) throws IOException {
        this.folder = folder;
        Outside.run(
                List.of(("openssl req -x509 -newkey rsa:2048 -nodes -keyout privkey.pem -out fullchain.pem"
                                + " -subj /CN=lab -addext subjectAltName=IP:127.0.0.1")
                        .split(" ")),
                folder);
        String shipped = Files.readString(Path.of("../deploy/nginx.conf"))
                .replace("127.0.0.1:8081", one.address().getAuthority())
                .replace("127.0.0.1:8082", other.address().getAuthority())
                .replace("listen 443", "listen " + site.getAuthority())
                .replace("listen 80;", "listen 127.0.0.1:" + Outside.freePort() + ";")
                .replace("/etc/ssl/glasslab", folder.toString());
        Files.writeString(folder.resolve("nginx.conf"), """
                user %s;
                pid nginx.pid;
                error_log error.log;
                worker_processes 2;
                events {}
                http {
                    access_log off;
                    client_body_temp_path temp;
                    proxy_temp_path temp;
                    fastcgi_temp_path temp;
                    uwsgi_temp_path temp;
                    scgi_temp_path temp;
                    %s
                }""".formatted(System.getProperty("user.name"), shipped));
        command = List.of("/usr/sbin/nginx", "-p", folder.toString(), "-c", "nginx.conf", "-e", "error.log");
        Outside.run(command, folder);
    }

    /** One that trusts this proxy's certificate. */
    HttpClient client() throws IOException, GeneralSecurityException {
        KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
        trusted.load(null, null);
        try (InputStream certificate = Files.newInputStream(folder.resolve("fullchain.pem"))) {
            trusted.setCertificateEntry(
                    "lab", CertificateFactory.getInstance("X.509").generateCertificate(certificate));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(tls)
                .build();
    }

    @Override
    public void close() {
        Outside.run(Stream.concat(command.stream(), Stream.of("-s", "stop")).toList(), folder);
    }
}
