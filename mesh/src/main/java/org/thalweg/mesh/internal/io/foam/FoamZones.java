package org.thalweg.mesh.internal.io.foam;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.mesh.internal.io.element.Origins;

/** OpenFOAM's cell zones as groups. Zones may overlap. */
final class FoamZones {
    private final Origins origins;
    private final int[] cellOrigins;
    private final Map<Integer, List<Integer>> zonesOfOrigin = new HashMap<>();
    private int zoneCount;

    private FoamZones(Origins origins, int cells) {
        this.origins = origins;
        this.cellOrigins = new int[cells];
        Arrays.fill(cellOrigins, origins.origin(0, List.of()));
    }

    /** The origin of each cell. The file need not exist. */
    static int[] origins(Path path, int cells, int dimension, Origins origins) {
        var zones = new FoamZones(origins, cells);
        if (Files.exists(path)) {
            var file = new FoamFile(path);
            file.namedList(name -> {
                origins.nameGroup(dimension, ++zones.zoneCount, name);
                file.dictionary("cellLabels", () -> zones.addZone(file.labels(1), file));
            });
        }
        return zones.cellOrigins;
    }

    private void addZone(int[] cells, FoamFile file) {
        Map<Integer, Integer> joined = new HashMap<>();
        for (int cell : cells) {
            if (cell < 0 || cell >= cellOrigins.length) {
                throw file.error("a zone has cell " + cell + ", which the mesh lacks");
            }
            cellOrigins[cell] = joined.computeIfAbsent(cellOrigins[cell], this::withThisZone);
        }
    }

    private int withThisZone(int origin) {
        List<Integer> zones = new ArrayList<>(zonesOfOrigin.getOrDefault(origin, List.of()));
        zones.add(zoneCount);
        int joined = origins.origin(0, zones);
        zonesOfOrigin.putIfAbsent(joined, zones);
        return joined;
    }
}
