package org.thalweg.bench.internal.fuzz;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A parser under test.
 *
 * @param samples small inputs that it accepts
 * @param parser reads a sample, given the path of its first file
 */
record Target(String name, Supplier<List<Sample>> samples, Consumer<Path> parser) {}
