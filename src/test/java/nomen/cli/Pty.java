package nomen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.testing.Tools;

/** A shell command on a real pseudo-terminal, in which {@code nomen} is the real launcher. */
final class Pty implements AutoCloseable {
    private static final String ERASE = "\033[K";

    private final Process process;
    private final Reader reader;
    private final StringBuilder received = new StringBuilder();

    Pty(Path folder, int columns, String command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Tools.require("script").toString(),
                        "-qec",
                        "stty cols " + columns + " rows 24; " + command,
                        "/dev/null")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "JAVA_OPTS"));
        builder.environment()
                .putAll(Map.of(
                        "PATH", Path.of("src/main/dist/bin").toAbsolutePath() + ":" + System.getenv("PATH"),
                        "SHELL", "/bin/sh",
                        "TERM", "xterm",
                        "LC_ALL", "C.UTF-8",
                        "JAVA_HOME", System.getProperty("java.home"),
                        "NOMEN_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                        "NOMEN_JAR", jar(folder).toString()));
        process = builder.start();
        reader = process.inputReader(UTF_8);
    }

    /** Runs a command to its end. */
    static Pty run(Path folder, int columns, String command) throws IOException {
        try (Pty pty = new Pty(folder, columns, command)) {
            return pty.finish();
        }
    }

    /** Tests run before the real jar is built, so this one only points at their classes. */
    private static Path jar(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        main.put(
                Attributes.Name.CLASS_PATH,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        Path jar = Files.createTempFile(folder, "launch", ".jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    /** Reads until the terminal has been sent this. */
    void await(String regex) throws IOException {
        Pattern wanted = Pattern.compile(regex);
        while (!wanted.matcher(received).find()) {
            assertThat(read()).as("%s in %s", regex, received).isTrue();
        }
    }

    void type(String keys) throws IOException {
        process.getOutputStream().write(keys.getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    Pty finish() throws IOException {
        while (read()) {}
        process.onExit().join();
        return this;
    }

    private boolean read() throws IOException {
        char[] buffer = new char[8192];
        int count = reader.read(buffer);
        received.append(buffer, 0, Math.max(0, count));
        return count >= 0;
    }

    /** Every line that was on the screen at some time. */
    List<String> frames() {
        return received.toString()
                .replaceAll("\033\\[[?\\d]*[a-zA-Z]", "")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    /** The lines that are left on the screen, where a carriage return lets text overwrite what was there. */
    List<String> screen() {
        List<String> lines = new ArrayList<>();
        for (String sent : received.toString().replaceAll("\033\\[\\?7[lh]", "").split("\n", -1)) {
            String line = "";
            for (String pass : sent.split("\r", -1)) {
                String text = pass.replace(ERASE, "");
                line = pass.contains(ERASE) ? text : text + line.substring(Math.min(text.length(), line.length()));
            }
            lines.add(line.stripTrailing());
        }
        return lines.get(lines.size() - 1).isEmpty() ? lines.subList(0, lines.size() - 1) : lines;
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
