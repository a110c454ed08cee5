package org.thalweg.app.internal.results.folder;

import java.nio.file.Path;
import org.thalweg.app.internal.BadInputException;

/** Another run or sweep has the folder, for now. */
public final class FolderInUseException extends BadInputException {
    private static final long serialVersionUID = 1;

    FolderInUseException(Path folder) {
        super("another run is using " + folder + ". Wait until it ends, or choose another folder with --out.");
    }
}
