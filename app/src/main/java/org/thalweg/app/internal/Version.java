package org.thalweg.app.internal;

import java.util.Objects;

/** The product's name and version. It loads nothing else, so that asking for it is quick. */
public final class Version {
    private Version() {}

    public static String line() {
        String number = Version.class.getPackage().getImplementationVersion();
        return "thalweg ".concat(Objects.requireNonNullElse(number, "(not packaged)"));
    }
}
