package dev.bricard.server.cli;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import dev.bricard.server.json.JsonReader;
import dev.bricard.v1.Document;
import dev.bricard.v1.InlineDocuments;
import dev.bricard.v1.Model;
import dev.bricard.v1.Session;
import dev.bricard.v1.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a file that may hold any one kind of document, or an exported session. */
final class DocumentFile {
    private static final List<FieldDescriptor> KINDS =
            Document.getDescriptor().getRealOneofs().get(0).getFields();

    private DocumentFile() {}

    /** A lone document is named after its file, or else after its kind. */
    static List<Document> read(Terminal terminal, String file) {
        return read(terminal.read(file), file);
    }

    /** Whether a file is more like another type of message than like any document or session. */
    static boolean holds(byte[] bytes, Descriptor other) {
        List<Descriptor> types = types();
        types.add(other);
        return JsonReader.likeliest(bytes, types).equals(other);
    }

    private static List<Descriptor> types() {
        List<Descriptor> types = new ArrayList<>(
                KINDS.stream().map(FieldDescriptor::getMessageType).toList());
        types.add(Session.getDescriptor());
        return types;
    }

    private static List<Document> read(byte[] bytes, String file) {
        List<Descriptor> types = types();
        int likeliest = types.indexOf(JsonReader.likeliest(bytes, types));
        if (likeliest == KINDS.size()) {
            return JsonReader.read(bytes, Session.newBuilder()).getDocumentsList();
        }
        FieldDescriptor kind = KINDS.get(likeliest);
        String stem = Path.of(file).getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
        Document.Builder document =
                Document.newBuilder().setName(file.equals(Terminal.STANDARD) ? kind.getName() : stem);
        return List.of(document.setField(
                        kind,
                        JsonReader.read(bytes, document.newBuilderForField(kind))
                                .build())
                .build());
    }

    /** @param name which document of an exported session; may be empty if there is only one */
    static Source source(byte[] bytes, String file, String name) {
        List<Document> all = read(bytes, file);
        return source(all, all, name);
    }

    /** The same, choosing among the models if there are any. */
    static Source modelIfAny(byte[] bytes, String file, String name) {
        List<Document> all = read(bytes, file);
        List<Document> models = all.stream().filter(Document::hasModel).toList();
        return source(all, models.isEmpty() ? all : models, name);
    }

    /** The same for a model. The name may be empty if the session has only one model. */
    static Source model(byte[] bytes, String name) {
        if (JsonReader.likeliest(bytes, List.of(Model.getDescriptor(), Session.getDescriptor()))
                .equals(Model.getDescriptor())) {
            return Source.newBuilder()
                    .setModel(JsonReader.read(bytes, Model.newBuilder()))
                    .build();
        }
        List<Document> all = JsonReader.read(bytes, Session.newBuilder()).getDocumentsList();
        List<Document> models = all.stream().filter(Document::hasModel).toList();
        if (models.isEmpty()) {
            throw new Complaint("It holds no model.");
        }
        return source(all, models, name);
    }

    private static Source source(List<Document> all, List<Document> candidates, String name) {
        List<Document> chosen = candidates.stream()
                .filter(document -> name.isEmpty() || document.getName().equals(name))
                .toList();
        if (chosen.size() != 1) {
            List<String> names = candidates.stream().map(Document::getName).toList();
            throw new Complaint(
                    names.isEmpty()
                            ? "It holds no document."
                            : "Choose one document with --document: " + Words.list(names) + ".");
        }
        Source.Builder source = Source.newBuilder();
        if (chosen.get(0).hasModel() && all.size() > 1) {
            // A model may use the sketches beside it.
            return source.setDocuments(InlineDocuments.newBuilder()
                            .addAllDocuments(all)
                            .setDocument(chosen.get(0).getName()))
                    .build();
        }
        for (FieldDescriptor kind : KINDS) {
            if (chosen.get(0).hasField(kind)) {
                source.setField(
                        Source.getDescriptor().findFieldByName(kind.getName()),
                        chosen.get(0).getField(kind));
            }
        }
        return source.build();
    }
}
