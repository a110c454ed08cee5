package org.thalweg.app.internal.report.svg;

import java.util.HexFormat;

/**
 * Colour maps whose lightness rises evenly, so that they also read in grey and to the colour-blind. They are samples of
 * those that S. van der Walt and N. Smith made for Matplotlib and placed in the public domain.
 */
public enum ColourMap {
    VIRIDIS("440154 482878 3e4989 31688e 26828e 1f9e89 35b779 6ece58 b5de2b fde725"),
    /** Without its black and white ends, which would be lost against walls and paper. */
    MAGMA("180f3d 440f76 721f81 9e2f7f cd4071 f1605d fd9668 feca8d"),
    PLASMA("0d0887 46039f 7201a8 9c179e bd3786 d8576b ed7953 fb9f3a fdca26 f0f921");

    private final String stops;

    ColourMap(String stops) {
        this.stops = stops.replace(" ", "");
    }

    /** The CSS colour at a fraction from 0 to 1. */
    public String at(double fraction) {
        byte[] rgb = HexFormat.of().parseHex(stops);
        int intervals = rgb.length / 3 - 1;
        int stop = Math.min((int) (fraction * intervals), intervals - 1);
        double weight = fraction * intervals - stop;
        byte[] mixed = new byte[3];
        for (int channel = 0; channel < 3; channel++) {
            int from = Byte.toUnsignedInt(rgb[3 * stop + channel]),
                    to = Byte.toUnsignedInt(rgb[3 * stop + 3 + channel]);
            mixed[channel] = (byte) Math.round(from + weight * (to - from));
        }
        return "#" + HexFormat.of().formatHex(mixed);
    }
}
