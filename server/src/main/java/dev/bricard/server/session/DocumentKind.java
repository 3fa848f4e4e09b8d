package dev.bricard.server.session;

import com.google.protobuf.Descriptors.FieldDescriptor;
import dev.bricard.server.wire.Form;
import dev.bricard.v1.Document;
import dev.bricard.v1.DocumentChange;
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

    /** The document that comes with a request. */
    static Document inline(Source source, String name) {
        if (source.getKindCase() == Source.KindCase.KIND_NOT_SET) {
            throw Form.noKind(source, "The source", "");
        }
        FieldDescriptor field =
                Source.getDescriptor().findFieldByNumber(source.getKindCase().getNumber());
        return Document.newBuilder()
                .setName(name)
                .setField(Document.getDescriptor().findFieldByName(field.getName()), source.getField(field))
                .build();
    }
}
