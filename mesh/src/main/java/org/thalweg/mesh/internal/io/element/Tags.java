package org.thalweg.mesh.internal.io.element;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Packs the 64-bit tags of a file into ints. The rare tag that is negative or too large gets a negative code. */
final class Tags {
    private final Map<Long, Integer> codes = new HashMap<>();
    private final List<Long> unusual = new ArrayList<>();

    int code(long tag) {
        if (tag >= 0 && tag <= Integer.MAX_VALUE) {
            return (int) tag;
        }
        return codes.computeIfAbsent(tag, unused -> {
            unusual.add(tag);
            return -unusual.size();
        });
    }

    long tag(int code) {
        return code >= 0 ? code : unusual.get(-code - 1);
    }
}
