package dev.bricard.server.wire;

import dev.bricard.kernel.profile.Face;
import dev.bricard.kernel.profile.Fault;
import dev.bricard.kernel.profile.Outline;
import dev.bricard.kernel.profile.Profile;
import dev.bricard.v1.FindProfileResponse;
import dev.bricard.v1.ProfileFace;
import dev.bricard.v1.ProfileFault;
import dev.bricard.v1.Vector;

/** The faces and faults of a sketch. */
public final class ProfileCodec {
    private ProfileCodec() {}

    public static FindProfileResponse.Builder encode(Profile profile) {
        return FindProfileResponse.newBuilder()
                .addAllFaces(profile.faces().stream().map(ProfileCodec::encode).toList())
                .addAllFaults(
                        profile.faults().stream().map(ProfileCodec::encode).toList());
    }

    private static ProfileFace encode(Face face) {
        ProfileFace.Builder message = ProfileFace.newBuilder().setOuter(encode(face.outer()));
        face.holes().forEach(hole -> message.addHoles(encode(hole)));
        face.islandOf().ifPresent(message::setIslandOf);
        return message.build();
    }

    private static ProfileFace.Outline encode(Outline outline) {
        ProfileFace.Outline.Builder message = ProfileFace.Outline.newBuilder();
        outline.stretches()
                .forEach(stretch -> message.addStretches(ProfileFace.Stretch.newBuilder()
                        .setCurve(stretch.curve().id())
                        .setReversed(stretch.reversed())));
        return message.build();
    }

    private static ProfileFault encode(Fault fault) {
        return ProfileFault.newBuilder()
                .setKind(ProfileFault.Kind.valueOf("KIND_" + fault.kind()))
                .addAllCurves(fault.curves())
                .setPlace(Vector.newBuilder()
                        .setX(fault.place().x())
                        .setY(fault.place().y()))
                .setExplanation(fault.describe())
                .build();
    }
}
