package dev.bricard.server.testing;

import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.Document;
import dev.bricard.v1.Enclosure;
import dev.bricard.v1.MeasureRequest;
import dev.bricard.v1.MeasureResponse;
import dev.bricard.v1.Model;
import dev.bricard.v1.SolidServiceGrpc;
import dev.bricard.v1.SolidServiceGrpc.SolidServiceBlockingStub;
import dev.bricard.v1.Source;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.assertj.core.api.Assertions;

/** Small models, and short ways to ask about them. */
public final class Solids {
    private Solids() {}

    /** Each node is JSON, with single quotes. The last is the root. */
    public static Model model(String... nodes) {
        Model.Builder model = Samples.json("{'nodes': [" + String.join(",", nodes) + "]}", Model.newBuilder());
        return model.setRoot(model.getNodes(nodes.length - 1).getId()).build();
    }

    public static Source inline(Model model) {
        return Source.newBuilder().setModel(model).build();
    }

    /** Returns the id of a new session with the model, named "part", and the other documents. */
    public static String sessionWith(Host host, Model model, Document... others) {
        return host.sessions()
                .createSession(CreateSessionRequest.newBuilder()
                        .addDocuments(Document.newBuilder().setName("part").setModel(model))
                        .addAllDocuments(List.of(others))
                        .build())
                .getSession();
    }

    public static Source part(String session) {
        Source.Builder source = Source.newBuilder();
        source.getStoredBuilder().setSession(session).setDocument("part");
        return source.build();
    }

    public static SolidServiceBlockingStub solids(Host host) {
        return SolidServiceGrpc.newBlockingStub(host.channel());
    }

    public static <R> List<R> all(Iterator<R> stream) {
        List<R> messages = new ArrayList<>();
        stream.forEachRemaining(messages::add);
        return messages;
    }

    public static <R> R last(Iterator<R> stream) {
        List<R> messages = all(stream);
        return messages.get(messages.size() - 1);
    }

    public static MeasureResponse measure(Host host, Source source) {
        return last(solids(host)
                .measure(MeasureRequest.newBuilder()
                        .setSource(source)
                        .setVolumeOnly(true)
                        .build()));
    }

    /** To the default tolerance, and allowing for that of the sketch solver. */
    public static void assertEncloses(Enclosure range, double value) {
        Assertions.assertThat(value).isBetween(range.getLower() - 1e-7, range.getUpper() + 1e-7);
        Assertions.assertThat(range.getUpper() - range.getLower()).isLessThanOrEqualTo(0.01 * value);
    }
}
