package dev.bricard.server.session;

import com.google.protobuf.Descriptors.FieldDescriptor;
import dev.bricard.server.wire.Form;
import dev.bricard.v1.Document;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.InlineDocuments;
import dev.bricard.v1.Source;
import java.util.List;

/** The kinds of document. Each has a field of its name in the messages {@code Document}, {@code DocumentChange} and {@code Source}. */
enum DocumentKind {
    SKETCH {
        @Override
        LiveDocument blank(Document document) {
            return new SketchDocument(document.getSketch().getDimension());
        }

        @Override
        LiveDocument blank(DocumentChange addition) {
            return new SketchDocument(addition.getSketch().getDimension());
        }

        @Override
        DocumentChange.Builder sum(List<DocumentChange> changes) {
            return DocumentChange.newBuilder().setSketch(SketchDocument.sum(changes));
        }
    },
    MODEL {
        @Override
        LiveDocument blank(Document document) {
            return new ModelDocument();
        }

        @Override
        LiveDocument blank(DocumentChange addition) {
            return new ModelDocument();
        }

        @Override
        DocumentChange.Builder sum(List<DocumentChange> changes) {
            return DocumentChange.newBuilder()
                    .setModel(ModelDocument.sum(
                            changes.stream().map(DocumentChange::getModel).toList()));
        }
    };

    /** An empty document, ready for the edit that adds this one. */
    abstract LiveDocument blank(Document document);

    /** An empty document, ready to restore the change that added it. */
    abstract LiveDocument blank(DocumentChange addition);

    /** One difference with the effect of a document's addition and all its later changes. */
    abstract DocumentChange.Builder sum(List<DocumentChange> changes);

    static DocumentKind of(Document document) {
        if (document.getKindCase() == Document.KindCase.KIND_NOT_SET) {
            throw Form.noKind(document, "Document", document.getName());
        }
        return valueOf(document.getKindCase().name());
    }

    static DocumentKind of(DocumentChange change) {
        return valueOf(change.getKindCase().name());
    }

    /** The documents that come with a request. A lone one gets the name. */
    static InlineDocuments inline(Source source, String name) {
        if (source.hasDocuments()) {
            return source.getDocuments();
        }
        if (source.getKindCase() == Source.KindCase.KIND_NOT_SET) {
            throw Form.noKind(source, "The source", "");
        }
        FieldDescriptor field =
                Source.getDescriptor().findFieldByNumber(source.getKindCase().getNumber());
        Document.Builder lone = Document.newBuilder()
                .setName(name)
                .setField(Document.getDescriptor().findFieldByName(field.getName()), source.getField(field));
        return InlineDocuments.newBuilder().addDocuments(lone).build();
    }
}
