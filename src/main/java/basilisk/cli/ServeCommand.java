package basilisk.cli;

import basilisk.book.Refusal;
import basilisk.calculation.Packs;
import basilisk.http.Service;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Answers calculations over HTTP, on this machine only.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class ServeCommand extends Subcommand {
    @Option(names = "--port", paramLabel = "PORT", description = "The port to listen on. Default: 8080.")
    int port = 8080;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The service's data folder. This version keeps no calculations, and writes nothing there.")
    @Nullable
    Path data;

    @Mixin
    RulesOption rules;

    @Override
    public Integer call() {
        if (data != null && Files.exists(data) && !Files.isDirectory(data)) {
            throw new Refusal(data + " is a file. Give --data a folder.");
        }
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal("Port " + port + " cannot be used (" + e.getMessage() + "). Choose another with --port.");
        }
        Packs packs = rules.packs(new Terminal(err()));
        packs.all();
        return Service.run(packs, port);
    }
}
