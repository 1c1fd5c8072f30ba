package nomen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import nomen.marc.MarcRecord;

/** Runs the real program in its own JVM, in a folder of its own. */
public record Program(Path folder, List<String> javaOptions) {
    public record Result(int status, String out, String err) {}

    public Program(Path folder) {
        this(folder, List.of());
    }

    public ProcessBuilder command(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "nomen.cli.Main"));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().put("NOMEN_STAFF_TOKEN", Http.TOKEN);
        return builder;
    }

    public Result run(Object... arguments) throws Exception {
        return run(command(arguments), new byte[0]);
    }

    public static Result run(ProcessBuilder command, byte[] input) throws Exception {
        Path err = Files.createTempFile("nomen-test", ".err");
        Process process = command.redirectError(err.toFile()).start();
        try {
            try (OutputStream in = process.getOutputStream()) {
                in.write(input);
            }
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Result(process.waitFor(), out, new String(Files.readAllBytes(err), UTF_8));
        } finally {
            process.destroyForcibly();
            Files.delete(err);
        }
    }

    public Path file(String name, MarcRecord... records) throws IOException {
        return Files.write(folder.resolve(name), Records.xml(records));
    }

    /** A running server. Closing it stops it as a service manager would. */
    public record Served(Process process, Http http) implements AutoCloseable {
        @Override
        public void close() {
            process.destroy();
            process.onExit().join();
        }
    }

    public Served serve(Object... arguments) throws IOException {
        return serve(command(
                Stream.concat(Stream.of(arguments), Stream.of("--port", "0")).toArray()));
    }

    public static Served serve(ProcessBuilder command) throws IOException {
        Process process = command.redirectErrorStream(true).start();
        BufferedReader out = process.inputReader(UTF_8);
        StringBuilder said = new StringBuilder();
        for (String line = out.readLine(); line != null; line = out.readLine()) {
            if (line.startsWith("Nomen is serving at ")) {
                return new Served(process, new Http(line.substring(line.indexOf("http"))));
            }
            said.append(line).append('\n');
        }
        throw new AssertionError("the server did not start: " + said);
    }
}
