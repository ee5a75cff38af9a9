package basilisk.cli;

import basilisk.book.Refusal;
import basilisk.http.Listener;
import basilisk.http.Service;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.drl.RuleCache;
import basilisk.service.Backend;
import basilisk.service.Limits;
import basilisk.store.Location;
import basilisk.value.Codes;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Answers calculations over HTTP, and keeps each in the record.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServeCommand extends Subcommand {
    @Option(names = "--port", paramLabel = "PORT", description = "The port to listen on. Default: 8080.")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Default: 127.0.0.1. Any other needs accounts or OIDC.")
    String host = "127.0.0.1";

    @Mixin
    DataOption data;

    @Mixin
    RulesOption rules;

    @ArgGroup(exclusive = false)
    @Nullable
    TlsOptions tls;

    @ArgGroup(exclusive = false)
    @Nullable
    OidcOptions oidc;

    static final class TlsOptions {
        @Option(
                names = "--tls-cert",
                required = true,
                paramLabel = "FILE",
                description = "Serves HTTPS alone, with this PEM certificate chain.")
        Path certificate;

        @Option(names = "--tls-key", required = true, paramLabel = "FILE", description = "Its PEM key.")
        Path key;

        Listener.Tls checked() {
            for (Path file : List.of(certificate, key)) {
                if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
                    throw new Refusal(file + " cannot be read. Give --tls-cert and --tls-key a PEM file each.");
                }
            }
            Listener.Tls files = new Listener.Tls(certificate, key);
            files.check();
            return files;
        }
    }

    static final class OidcOptions {
        @Option(
                names = "--oidc-issuer",
                required = true,
                paramLabel = "URL",
                description = "Accepts the tokens of this OpenID Connect provider.")
        String issuer;

        @Option(
                names = "--oidc-client",
                required = true,
                paramLabel = "ID",
                description = "Basilisk's client id there, which tokens must have as audience.")
        String client;

        @Option(
                names = "--oidc-roles",
                paramLabel = "CLAIM",
                description = "The claim that lists roles. Default: roles.")
        String rolesClaim = "roles";

        @Option(
                names = "--oidc-name",
                paramLabel = "CLAIM",
                description = "The claim that names the caller, which users must not be able to change. Default: sub.")
        String nameClaim = "sub";

        Listener.Oidc checked() {
            // Over plain HTTP, anyone on the way could swap the keys that tokens are checked with.
            if (!issuer.matches(
                    "https://[^\\s/]+(/\\S*)?|http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?(/\\S*)?")) {
                throw new Refusal(
                        Codes.quote(issuer)
                                + " cannot be the issuer. Give --oidc-issuer an https:// address; http:// is for localhost alone.");
            }
            return new Listener.Oidc(issuer, client, rolesClaim, nameClaim);
        }
    }

    @Override
    public Integer call() {
        Location location = data.location();
        InetAddress address = address();
        Listener.Tls secure = tls == null ? null : tls.checked();
        Listener.Oidc provider = oidc == null ? null : oidc.checked();
        RuleFiles folder = RuleFiles.read(rules.folder);
        try (Backend backend =
                Backend.open(location, RuleCache.standard(new Terminal(err())::notice), Limits.standard())) {
            if (!address.isLoopbackAddress()
                    && oidc == null
                    && backend.accounts().isEmpty()) {
                throw new Refusal(
                        "Without accounts the service listens on this machine only. Add one with basilisk users add, or give --oidc-issuer.");
            }
            if (!address.isLoopbackAddress() && tls == null) {
                err().println(
                                "warning: Without --tls-cert, tokens and books cross the network in the clear, unless a proxy encrypts them.");
            }
            Listener listener = new Listener(address, freePort(address), secure, provider);
            err().println("The record is in " + location + ".");
            backend.start(folder).desk().drafts().all().stream()
                    .filter(draft -> draft.folder() != null && draft.state().mayBeEdited())
                    .forEach(draft -> err().println("warning: " + rules.folder
                            + " differs from the stored rules, which stay in force until draft " + draft.id()
                            + " is approved. See it with: basilisk drafts show " + draft.id()));
            Thread rehearsal = new Thread(backend.calculator()::rehearse, "basilisk-rehearsal");
            rehearsal.setDaemon(true);
            rehearsal.start();
            return Service.run(backend, listener);
        }
    }

    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (java.net.UnknownHostException e) {
            throw new Refusal(
                    Codes.quote(host) + " is no address. Give --host one of this machine's, or 0.0.0.0 for all.");
        }
    }

    private int freePort(InetAddress address) {
        try (ServerSocket probe = new ServerSocket(port, 1, address)) {
            return probe.getLocalPort();
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal("Port " + port + " cannot be used (" + e.getMessage() + "). Choose another with --port.");
        }
    }
}
