package org.thalweg.app.internal.casefile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Spelling;
import org.tomlj.Toml;

/** The project's {@code cases/} folder, which travels in the jar. */
public final class BundledCases {
    private static final String FOLDER = "org/thalweg/cases";
    private static final String EXTENSION = ".toml";

    /** Contents by path within the folder. */
    private final Map<String, byte[]> files = new TreeMap<>();

    private BundledCases(Path folder) throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
    }

    public static BundledCases load() {
        try {
            Path classes = Path.of(BundledCases.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(classes)) {
                return new BundledCases(classes.resolve(FOLDER));
            }
            try (FileSystem jar = FileSystems.newFileSystem(classes)) {
                return new BundledCases(jar.getPath(FOLDER));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the bundled cases", e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** In alphabetical order, with the long ones last. */
    public List<String> names() {
        return files.keySet().stream()
                .filter(path -> path.endsWith(EXTENSION) && (!path.contains("/") || isLong(path)))
                .map(path -> path.substring(0, path.length() - EXTENSION.length()))
                .sorted(Comparator.comparing(BundledCases::isLong))
                .toList();
    }

    /** The sweeps, which {@link #filesOf} and {@link #description} take too. */
    public List<String> sweeps() {
        return files.keySet().stream()
                .filter(path -> path.startsWith("sweeps/") && path.endsWith(EXTENSION))
                .map(path -> path.substring(0, path.length() - EXTENSION.length()))
                .toList();
    }

    /** Whether a case takes minutes or more. */
    public static boolean isLong(String name) {
        return name.startsWith("long/");
    }

    /** The comment on the case's first line. */
    public String description(String name) {
        String first = text(name).lines().findFirst().orElse("");
        return first.startsWith("#") ? first.substring(1).strip() : "";
    }

    public boolean hasExpectations(String name) {
        return Toml.parse(text(name)).contains("expect");
    }

    /** The case file, then its mesh and that mesh's Gmsh script if it has them: contents by relative path. A sweep comes before its case. */
    public Map<String, byte[]> filesOf(String name) {
        Map<String, byte[]> needed = new LinkedHashMap<>();
        needed.put(name + EXTENSION, content(name));
        String swept = Toml.parse(text(name)).getString("case");
        if (swept != null) {
            needed.putAll(filesOf(URI.create(name).resolve(swept).getPath().replace(EXTENSION, "")));
        }
        String beside = Toml.parse(text(name)).getString("domain.mesh");
        if (beside != null) {
            String mesh = URI.create(name).resolve(beside).getPath();
            needed.put(mesh, Objects.requireNonNull(files.get(mesh), mesh));
            String script = mesh.replaceFirst("\\.\\w+(\\.gz)?$", ".geo");
            needed.computeIfAbsent(script, files::get);
        }
        return needed;
    }

    private String text(String name) {
        return new String(content(name), StandardCharsets.UTF_8);
    }

    private byte[] content(String name) {
        byte[] content = files.get(name + EXTENSION);
        if (content == null) {
            throw new BadInputException(
                    "no bundled case is called '" + name + "'. " + Spelling.suggest(name, names(), "The cases are"));
        }
        return content;
    }
}
