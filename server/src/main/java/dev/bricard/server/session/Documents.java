package dev.bricard.server.session;

import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.server.wire.Failure;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.Limits;
import dev.bricard.v1.Document;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.Edit;
import dev.bricard.v1.ErrorReason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The documents of one session, by name. It sends each step of a batch to its document. Not thread safe. */
final class Documents {
    private final SortedMap<String, LiveDocument> byName = new TreeMap<>();

    /** For each document, a revision since which it has not changed. */
    private final Map<String, Long> changedAt = new HashMap<>();

    LiveDocument get(String name) {
        return Objects.requireNonNull(byName.get(resolve(name)));
    }

    /** The name of the document that a request means. */
    String resolve(String name) {
        return resolve(name, byName.keySet());
    }

    private static String resolve(String name, Set<String> names) {
        if (names.contains(name)) {
            return name;
        }
        if (!name.isEmpty()) {
            throw new Failure(
                    ErrorReason.ERROR_REASON_DOCUMENT_NOT_FOUND,
                    name,
                    "document",
                    "The session has no document \"" + name + "\".");
        }
        if (names.size() != 1) {
            throw Form.bad(
                    "", "document", "The session has " + names.size() + " documents, so the request must name one.");
        }
        return names.iterator().next();
    }

    SessionParameters parameters() {
        return SessionParameters.of(byName, Map.of());
    }

    boolean changedSince(String name, long revision) {
        return changedAt.getOrDefault(name, Long.MAX_VALUE) > revision;
    }

    List<Document> snapshot() {
        return byName.entrySet().stream()
                .map(named ->
                        named.getValue().snapshot().setName(named.getKey()).build())
                .toList();
    }

    Batch add(List<Document> documents, Budget budget) {
        return propose(
                documents.stream()
                        .map(added -> Edit.newBuilder().setAddDocument(added).build())
                        .toList(),
                budget);
    }

    Batch propose(List<Edit> edits, Budget budget) {
        Set<String> names = new HashSet<>(byName.keySet());
        Set<String> removed = new TreeSet<>();
        Map<String, List<Edit>> steps = new TreeMap<>();
        for (Edit edit : edits) {
            switch (edit.getKindCase()) {
                case KIND_NOT_SET -> throw Form.noKind(edit, "An edit", "");
                case ADD_DOCUMENT -> {
                    String name = admit(edit.getAddDocument().getName(), names);
                    removed.remove(name);
                    steps.put(name, new ArrayList<>(List.of(edit)));
                }
                case REMOVE_DOCUMENT -> {
                    String name = resolve(edit.getRemoveDocument(), names);
                    names.remove(name);
                    steps.remove(name);
                    removed.add(name);
                }
                default ->
                    steps.computeIfAbsent(resolve(edit.getDocument(), names), name -> new ArrayList<>())
                            .add(edit);
            }
        }
        removed.retainAll(byName.keySet());
        List<Touched> touched = new ArrayList<>();
        steps.forEach((name, own) -> {
            Edit first = own.get(0);
            LiveDocument document = first.hasAddDocument()
                    ? DocumentKind.of(first.getAddDocument()).blank(first.getAddDocument())
                    : get(name);
            touched.add(new Touched(name, document, first.hasAddDocument(), document.propose(own, budget)));
        });
        checkLinks(touched, removed);
        return new Batch(touched, removed);
    }

    private void checkLinks(List<Touched> touched, Set<String> removed) {
        Map<String, LiveDocument> after = new TreeMap<>(byName);
        Map<String, LiveDocument.Draft> drafts = new HashMap<>();
        after.keySet().removeAll(removed);
        for (Touched each : touched) {
            after.put(each.name(), each.document());
            drafts.put(each.name(), each.draft());
        }
        Links.check(byName, after, drafts);
    }

    private static String admit(String name, Set<String> names) {
        if (name.isEmpty()) {
            throw Form.bad("", "name", "A document has no name.");
        }
        if (!names.add(Limits.checkId(name, "name"))) {
            throw new Refusal(
                    Refusal.Reason.DUPLICATE_ID, name, "name", "The session already has a document \"" + name + "\".");
        }
        Limits.checkCount(names.size(), Limits.DOCUMENTS, "documents");
        return name;
    }

    /** Works out differences that were stored, or that a drag made, without solving. */
    Batch restore(List<DocumentChange> differences, Budget budget) {
        Set<String> removed = new TreeSet<>();
        List<Touched> touched = new ArrayList<>();
        for (DocumentChange difference : differences) {
            String name = difference.getName();
            if (difference.getRemoved()) {
                removed.add(name);
            } else {
                LiveDocument document =
                        difference.getAdded() ? DocumentKind.of(difference).blank(difference) : get(name);
                touched.add(new Touched(name, document, difference.getAdded(), document.restore(difference, budget)));
            }
        }
        return new Batch(touched, removed);
    }

    private record Touched(String name, LiveDocument document, boolean added, LiveDocument.Draft draft) {}

    /** A change to several documents, worked out and not yet made. */
    final class Batch {
        private final List<Touched> touched;
        private final Set<String> removed;

        private Batch(List<Touched> touched, Set<String> removed) {
            this.touched = touched;
            this.removed = removed;
        }

        boolean sound() {
            return touched.stream().allMatch(each -> each.draft().sound());
        }

        List<DocumentChange> changes() {
            Stream<DocumentChange> changed = touched.stream()
                    .map(each -> each.draft()
                            .change()
                            .setName(each.name())
                            .setAdded(each.added())
                            .build());
            return Stream.concat(removed.stream().map(Batch::removal), changed).toList();
        }

        /** @param stored the addition of each document as it stands, asked for only if one is dropped or replaced */
        List<DocumentChange> inverses(Supplier<List<DocumentChange>> stored) {
            List<DocumentChange> inverses = new ArrayList<>();
            Set<String> dropped = new HashSet<>(removed);
            for (Touched each : touched) {
                if (!each.added()) {
                    inverses.add(each.draft().inverse().setName(each.name()).build());
                } else if (byName.containsKey(each.name())) {
                    dropped.add(each.name());
                } else {
                    inverses.add(removal(each.name()));
                }
            }
            if (!dropped.isEmpty()) {
                stored.get().stream()
                        .filter(whole -> dropped.contains(whole.getName()))
                        .forEach(inverses::add);
            }
            return inverses;
        }

        private static DocumentChange removal(String name) {
            return DocumentChange.newBuilder().setName(name).setRemoved(true).build();
        }

        Set<String> namesAfter() {
            Set<String> names = new TreeSet<>(byName.keySet());
            names.removeAll(removed);
            touched.forEach(each -> names.add(each.name()));
            return names;
        }

        void commit(long revision) {
            byName.keySet().removeAll(removed);
            changedAt.keySet().removeAll(removed);
            for (Touched each : touched) {
                each.draft().commit();
                byName.put(each.name(), each.document());
                changedAt.put(each.name(), revision);
            }
        }
    }
}
