package dev.bricard.server.cli;

import dev.bricard.v1.LengthUnit;

/** A unit of length as it is typed. */
enum Unit {
    UM(LengthUnit.LENGTH_UNIT_MICROMETER),
    MM(LengthUnit.LENGTH_UNIT_MILLIMETER),
    CM(LengthUnit.LENGTH_UNIT_CENTIMETER),
    M(LengthUnit.LENGTH_UNIT_METER),
    IN(LengthUnit.LENGTH_UNIT_INCH),
    FT(LengthUnit.LENGTH_UNIT_FOOT);

    final LengthUnit message;

    Unit(LengthUnit message) {
        this.message = message;
    }
}
