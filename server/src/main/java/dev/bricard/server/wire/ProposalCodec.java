package dev.bricard.server.wire;

import dev.bricard.kernel.autoconstrain.Settings;
import dev.bricard.kernel.autoconstrain.Suggestion;
import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.edit.Edit;
import dev.bricard.v1.ProposeConstraintsRequest;
import dev.bricard.v1.ProposeConstraintsResponse;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Automatic constraints. */
public final class ProposalCodec {
    private ProposalCodec() {}

    public static Settings decode(ProposeConstraintsRequest request) {
        return new Settings(
                request.getDistanceTolerance(),
                request.getAngleTolerance(),
                request.getOmitList().stream().map(ProposalCodec::kind).collect(Collectors.toSet()),
                !request.getSkipDimensions());
    }

    private static Kind kind(String name) {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.jsonName().equals(name))
                .findFirst()
                .orElseThrow(() -> Form.bad(
                        "",
                        "omit",
                        "There is no kind of constraint \"" + Limits.checkId(name, "omit") + "\" to omit."));
    }

    public static ProposeConstraintsResponse encode(Suggestion suggestion, String document, long revision) {
        var response = ProposeConstraintsResponse.newBuilder()
                .setRevision(revision)
                .setDegreesOfFreedom(suggestion.degreesOfFreedom())
                .setLargestMove(suggestion.largestMove());
        for (Edit edit : suggestion.edits()) {
            var step = dev.bricard.v1.Edit.newBuilder().setDocument(document);
            response.addEdits(
                    edit instanceof Edit.ChangeEntity change
                            ? step.setChangeEntity(EntityCodec.encode(change.entity(), 2))
                            : step.setAddConstraint(ConstraintCodec.encode(((Edit.AddConstraint) edit).constraint())));
        }
        return response.build();
    }
}
