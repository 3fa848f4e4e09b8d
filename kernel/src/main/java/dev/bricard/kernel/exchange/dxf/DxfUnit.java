package dev.bricard.kernel.exchange.dxf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The units that $INSUNITS can name. */
public enum DxfUnit {
    INCH(1, 25.4),
    FOOT(2, 304.8),
    MILE(3, 1_609_344),
    MILLIMETER(4, 1),
    CENTIMETER(5, 10),
    METER(6, 1e3),
    KILOMETER(7, 1e6),
    MICROINCH(8, 25.4e-6),
    MIL(9, 25.4e-3),
    YARD(10, 914.4),
    ANGSTROM(11, 1e-7),
    NANOMETER(12, 1e-6),
    MICROMETER(13, 1e-3),
    DECIMETER(14, 100),
    DECAMETER(15, 1e4),
    HECTOMETER(16, 1e5),
    GIGAMETER(17, 1e12),
    ASTRONOMICAL_UNIT(18, 1.495978707e14),
    LIGHT_YEAR(19, 9.4607304725808e18),
    PARSEC(20, 3.085677581491367e19),
    US_SURVEY_FOOT(21, 1.2e6 / 3937),
    US_SURVEY_INCH(22, 1e5 / 3937),
    US_SURVEY_YARD(23, 3.6e6 / 3937),
    US_SURVEY_MILE(24, 6.336e9 / 3937);

    private final int code;
    private final double millimeters;

    DxfUnit(int code, double millimeters) {
        this.code = code;
        this.millimeters = millimeters;
    }

    static Optional<DxfUnit> withCode(int code) {
        return Arrays.stream(values()).filter(unit -> unit.code == code).findFirst();
    }

    public double millimeters() {
        return millimeters;
    }

    public String noun() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ').replace("us survey", "US survey");
    }

    /** Divides as decimals, so that a foot is exactly 12 inches. */
    double in(DxfUnit other) {
        return BigDecimal.valueOf(millimeters)
                .divide(BigDecimal.valueOf(other.millimeters), MathContext.DECIMAL128)
                .doubleValue();
    }
}
