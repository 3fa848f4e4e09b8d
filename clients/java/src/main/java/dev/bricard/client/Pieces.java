package dev.bricard.client;

import dev.bricard.v1.Change;
import dev.bricard.v1.Document;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.Session;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Merges each document that came in several pieces into its first. */
final class Pieces {
    private Pieces() {}

    static Session join(Session session) {
        var whole =
                join(session.getDocumentsList(), Document::getName, Document::toBuilder, Document.Builder::mergeFrom);
        Session.Builder joined = session.toBuilder().clearDocuments();
        whole.forEach(joined::addDocuments);
        return joined.build();
    }

    static Change join(Change change) {
        var whole = join(
                change.getDocumentsList(),
                DocumentChange::getName,
                DocumentChange::toBuilder,
                DocumentChange.Builder::mergeFrom);
        Change.Builder joined = change.toBuilder().clearDocuments();
        whole.forEach(joined::addDocuments);
        return joined.build();
    }

    private static <M, B> Collection<B> join(
            List<M> pieces, Function<M, String> name, Function<M, B> begin, BiFunction<B, M, B> merge) {
        Map<String, B> whole = new LinkedHashMap<>();
        for (M piece : pieces) {
            whole.compute(
                    name.apply(piece), (key, first) -> first == null ? begin.apply(piece) : merge.apply(first, piece));
        }
        return whole.values();
    }
}
