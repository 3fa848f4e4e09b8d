package dev.bricard.server.wire;

import dev.bricard.kernel.diagnose.Travel;
import dev.bricard.kernel.sketch.Parameter;
import dev.bricard.v1.GetTravelResponse;
import dev.bricard.v1.TravelEnd;

/** Parameters, and how far a number can go. */
public final class ParameterCodec {
    private ParameterCodec() {}

    public static Parameter decode(dev.bricard.v1.Parameter parameter) {
        return new Parameter(
                Limits.checkId(parameter.getName(), "name"),
                parameter.getValue(),
                parameter.getExpression(),
                parameter.getFree());
    }

    public static dev.bricard.v1.Parameter encode(Parameter parameter) {
        return dev.bricard.v1.Parameter.newBuilder()
                .setName(parameter.name())
                .setValue(parameter.value())
                .setExpression(parameter.expression())
                .setFree(parameter.free())
                .build();
    }

    public static GetTravelResponse encode(Travel travel) {
        return GetTravelResponse.newBuilder()
                .setValue(travel.value())
                .setLower(encode(travel.lower()))
                .setUpper(encode(travel.upper()))
                .build();
    }

    private static TravelEnd encode(Travel.End end) {
        return TravelEnd.newBuilder()
                .setValue(end.value())
                .setOpen(end.open())
                .addAllConstraints(end.constraints())
                .setExplanation(end.explanation())
                .build();
    }
}
