package dev.bricard.kernel.exchange.planar;

import java.math.BigDecimal;

/** What one unit of a drawing measures. */
public enum LengthUnit {
    MICROMETER("um", "0.001", 13),
    MILLIMETER("mm", "1", 4),
    CENTIMETER("cm", "10", 5),
    METER("m", "1000", 6),
    INCH("in", "25.4", 1),
    FOOT("ft", "304.8", 2);

    final String symbol;
    final BigDecimal millimeters;

    /** Its value of DXF's $INSUNITS. */
    final int dxfCode;

    LengthUnit(String symbol, String millimeters, int dxfCode) {
        this.symbol = symbol;
        this.millimeters = new BigDecimal(millimeters);
        this.dxfCode = dxfCode;
    }

    public String symbol() {
        return symbol;
    }

    boolean isMetric() {
        return this != INCH && this != FOOT;
    }
}
