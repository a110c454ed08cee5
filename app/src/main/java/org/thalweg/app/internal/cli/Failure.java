package org.thalweg.app.internal.cli;

import java.io.PrintWriter;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Faults;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;

/** What the user is told about something thrown, and the exit status that goes with it. */
record Failure(int status, String message) {
    /** Prints the message, and returns the status. */
    int print(PrintWriter err) {
        message.lines().forEach(line -> err.println("error: " + line));
        return status;
    }

    static Failure of(Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof BadInputException
                || thrown instanceof MeshException
                || thrown instanceof IllPosedException) {
            return new Failure(ExitStatus.BAD_INPUT, message);
        }
        if (thrown instanceof SolveFailedException) {
            return new Failure(ExitStatus.FAILED, message);
        }
        return new Failure(ExitStatus.FAILED, Faults.describe(thrown));
    }
}
