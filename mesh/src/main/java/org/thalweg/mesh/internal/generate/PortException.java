package org.thalweg.mesh.internal.generate;

import org.thalweg.mesh.internal.MeshException;

/** A port that does not fit on its outline. */
public final class PortException extends MeshException {
    private static final long serialVersionUID = 1;

    private final String portName;

    PortException(Port port, String problem) {
        this(port.name(), problem);
    }

    public PortException(String portName, String problem) {
        super("port '" + portName + "' " + problem);
        this.portName = portName;
    }

    public String portName() {
        return portName;
    }
}
