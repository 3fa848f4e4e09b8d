package dev.bricard.server.cli;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.bricard.server.json.JsonReader;
import dev.bricard.server.json.JsonWriter;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.Dimension;
import dev.bricard.v1.Edit;
import dev.bricard.v1.Entity;
import dev.bricard.v1.ProposalServiceGrpc;
import dev.bricard.v1.ProposeConstraintsRequest;
import dev.bricard.v1.ProposeConstraintsResponse;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchServiceGrpc;
import dev.bricard.v1.SolveRequest;
import dev.bricard.v1.Source;
import io.grpc.Channel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "constrain",
        description = "Propose the constraints that a 2D drawing seems to mean, and dimensions that fix the rest.",
        footer = {
            "",
            "With no tolerances the drawing is taken to be exact, and does not move.",
            "",
            "Examples:",
            "  bricard constrain examples/rough-plate.json --distance 1 --degrees 3 --output plate.json",
            "  bricard constrain --json --skip-dimensions --omit equal imported.json"
        })
final class ConstrainCommand extends BatchCommand {
    @Option(names = "--distance", paramLabel = "LENGTH", description = "The widest gap that is taken for none.")
    private double distance;

    @Option(names = "--degrees", paramLabel = "ANGLE", description = "The widest angle that is taken for none.")
    private double degrees;

    @Option(
            names = "--omit",
            paramLabel = "KIND",
            split = ",",
            description = "A kind of constraint not to propose, such as equal. May be repeated.")
    private List<String> omitted = new ArrayList<>();

    @Option(names = "--skip-dimensions", description = "Propose no anchor and no dimensions.")
    private boolean skipDimensions;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the sketch with the proposal applied to this file, or to - (standard output).")
    private @Nullable String output;

    ConstrainCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Optional<String> output() {
        return Optional.ofNullable(output);
    }

    @Override
    Answer answer(byte[] file, Channel daemon) {
        Sketch sketch = JsonReader.read(file, Sketch.newBuilder()).build();
        ProposeConstraintsRequest request = ProposeConstraintsRequest.newBuilder()
                .setSource(Source.newBuilder().setSketch(sketch))
                .setDistanceTolerance(distance)
                .setAngleTolerance(Math.toRadians(degrees))
                .addAllOmit(omitted)
                .setSkipDimensions(skipDimensions)
                .build();
        ProposeConstraintsResponse.Builder pieces = ProposeConstraintsResponse.newBuilder();
        ProposalServiceGrpc.newBlockingStub(daemon).proposeConstraints(request).forEachRemaining(pieces::mergeFrom);
        ProposeConstraintsResponse proposal = pieces.build();
        if (output != null) {
            Sketch applied = solved(applied(proposal.getEditsList(), solved(sketch, daemon)), daemon);
            OutputFile.write(terminal, output, JsonWriter.file(applied));
        }
        return new Answer(Exit.DONE, proposal, () -> words(proposal));
    }

    private static Sketch solved(Sketch sketch, Channel daemon) {
        return SketchServiceGrpc.newBlockingStub(daemon)
                .solve(SolveRequest.newBuilder().setSketch(sketch).build())
                .getSketch();
    }

    private static Sketch applied(List<Edit> edits, Sketch sketch) {
        Map<String, Entity> entities = new LinkedHashMap<>();
        sketch.getEntitiesList().forEach(entity -> entities.put(entity.getId(), entity));
        Sketch.Builder applied = sketch.toBuilder();
        for (Edit edit : edits) {
            if (edit.hasChangeEntity()) {
                entities.put(edit.getChangeEntity().getId(), edit.getChangeEntity());
            } else {
                applied.addConstraints(edit.getAddConstraint());
            }
        }
        return applied.clearEntities().addAllEntities(entities.values()).build();
    }

    private static List<String> words(ProposeConstraintsResponse proposal) {
        Map<String, List<String>> byKind = proposal.getEditsList().stream()
                .filter(Edit::hasAddConstraint)
                .map(Edit::getAddConstraint)
                .collect(Collectors.groupingBy(
                        constraint -> kindOf(constraint).getJsonName(),
                        LinkedHashMap::new,
                        Collectors.mapping(ConstrainCommand::operands, Collectors.toList())));
        int freedoms = proposal.getDegreesOfFreedom();
        List<String> lines = new ArrayList<>();
        lines.add(Words.count(byKind.values().stream().mapToInt(List::size).sum(), "constraint", "constraints")
                + " proposed, leaving " + (freedoms == 0 ? "no" : Words.count(freedoms, "degree of", "degrees of"))
                + " freedom");
        byKind.forEach((kind, operands) -> lines.add(kind + ": " + Words.list(operands)));
        lines.add(
                proposal.getLargestMove() == 0
                        ? "Nothing moves."
                        : "Nothing moves farther than " + Words.number(proposal.getLargestMove()) + ".");
        return lines;
    }

    private static FieldDescriptor kindOf(Constraint constraint) {
        return Constraint.getDescriptor()
                .findFieldByNumber(constraint.getKindCase().getNumber());
    }

    private static String operands(Constraint constraint) {
        Message body = (Message) constraint.getField(kindOf(constraint));
        List<?> entities = (List<?>) body.getField(body.getDescriptorForType().findFieldByName("entities"));
        String names = entities.stream().map(String::valueOf).collect(Collectors.joining(" "));
        if (!(body instanceof Dimension dimension)) {
            return names;
        }
        double value = dimension.getValue();
        return names + " = "
                + (constraint.hasAngle() ? Words.number(Math.toDegrees(value)) + "°" : Words.number(value));
    }
}
