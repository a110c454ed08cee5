package org.thalweg.app.internal.study.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.MeshFiles;

/** Sorts mesh files into series: those of a folder whose names differ only in their last number belong together. */
public final class FileSeries {
    private static final Pattern EXTENSION = endingIn(MeshFiles.extensions());

    /** Beside such files, those of other formats are likely to be copies or results. */
    private static final Pattern PREFERRED = endingIn(List.of("msh", "typ2", "typ3"));

    /** Counts along the axes, as in 16x8, are one number. */
    private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)[-_. ]?(\\d+(?:\\.\\d+|(?:x\\d+)+)?)(\\D*)");

    /**
     * A file, and what its name and content tell.
     *
     * @param stem the name without extension and number
     * @param number as it is written; empty if there is none
     * @param cells empty if the file cannot be read
     */
    private record Entry(Path file, String stem, String number, OptionalInt cells) {
        static Entry of(Path file) {
            String name = EXTENSION.matcher(String.valueOf(file.getFileName())).replaceFirst("");
            Matcher parts = LAST_NUMBER.matcher(name);
            return parts.matches()
                    ? new Entry(file, parts.group(1) + parts.group(3), parts.group(2), cellsOf(file))
                    : new Entry(file, name, "", cellsOf(file));
        }

        /** Files without a number, such as coarse.msh and fine.msh, make one series. */
        String series() {
            return number.isEmpty() ? "" : file.resolveSibling(stem + "*").toString();
        }

        double value() {
            return number.isEmpty() ? 0 : Double.parseDouble(number.replaceFirst("x.*", ""));
        }
    }

    private FileSeries() {}

    private static Pattern endingIn(List<String> extensions) {
        return Pattern.compile("(?i)\\.(" + String.join("|", extensions) + ")(\\.gz)?$");
    }

    public static boolean isMeshName(String name) {
        return EXTENSION.matcher(name).find();
    }

    /** The mesh files in a folder, by name, that match a pattern in which {@code *} is any text and {@code ?} a character. */
    static List<Path> in(Path folder, String wildcards) {
        var pattern = Pattern.compile(
                Pattern.quote(wildcards).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"));
        try (Stream<Path> all = Files.list(folder.toAbsolutePath())) {
            List<Path> files = all.filter(file -> isMeshName(file.toString()) && Files.isRegularFile(file))
                    .filter(file ->
                            pattern.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(folder.toAbsolutePath() + " holds no mesh file"
                        + (wildcards.equals("*") ? "" : " like " + wildcards)
                        + ". Name a folder with ." + String.join(", .", MeshFiles.extensions())
                        + " files, or the files.");
            }
            List<Path> preferred = files.stream()
                    .filter(file -> PREFERRED.matcher(file.toString()).find())
                    .toList();
            return preferred.isEmpty() ? files : preferred;
        } catch (NoSuchFileException e) {
            throw new BadInputException("the folder " + folder + " does not exist. Check its name.");
        } catch (IOException e) {
            throw new BadInputException(folder + " cannot be read (" + e + "). Check its permissions.");
        }
    }

    /** Each series has its {@code most} coarsest files. */
    static List<Series> of(List<Path> files, int most, Function<Path, List<String>> overrides) {
        Map<String, List<Entry>> groups = new LinkedHashMap<>();
        files.stream()
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .map(Entry::of)
                .forEach(entry -> groups.computeIfAbsent(entry.series(), key -> new ArrayList<>())
                        .add(entry));
        return groups.values().stream()
                .map(group -> series(nameOf(group), byCells(group), most, overrides))
                .toList();
    }

    private static Series series(String name, List<Entry> sorted, int most, Function<Path, List<String>> overrides) {
        boolean numbersAreLevels = IntStream.range(0, sorted.size())
                .allMatch(i -> sorted.get(i).number().matches("\\d{1,9}")
                        && (i == 0 || sorted.get(i - 1).value() < sorted.get(i).value()));
        List<Series.Level> levels = IntStream.range(0, Math.min(most, sorted.size()))
                .mapToObj(i -> new Series.Level(
                        numbersAreLevels ? (int) sorted.get(i).value() : i + 1,
                        overrides.apply(sorted.get(i).file())))
                .toList();
        return new Series(
                name, sorted.stream().map(entry -> entry.file().toString()).toList(), levels);
    }

    private static String nameOf(List<Entry> group) {
        Entry first = group.get(0);
        return first.stem().isEmpty() || (first.number().isEmpty() && group.size() > 1) ? "files" : first.stem();
    }

    /** A file that cannot be read stays where its number puts it. */
    private static List<Entry> byCells(List<Entry> group) {
        var readable = group.stream()
                .filter(entry -> entry.cells().isPresent())
                .sorted(Comparator.comparingInt((Entry entry) -> entry.cells().orElseThrow())
                        .thenComparingDouble(Entry::value))
                .iterator();
        return group.stream()
                .sorted(Comparator.comparingDouble(Entry::value))
                .map(entry -> entry.cells().isPresent() ? readable.next() : entry)
                .toList();
    }

    private static OptionalInt cellsOf(Path file) {
        try {
            return OptionalInt.of(MeshFiles.readAny(file).cellCount());
        } catch (MeshException | OutOfMemoryError leftToItsRow) {
            return OptionalInt.empty();
        }
    }
}
