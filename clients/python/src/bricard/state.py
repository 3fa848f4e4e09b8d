"""The local copy of a session. A change makes a new copy, so a reader on another thread needs no lock."""

from collections.abc import Mapping, MutableSequence
from dataclasses import dataclass, field
from typing import TypeVar

from bricard import v1
from bricard.errors import NotFound
from bricard.model import Model
from bricard.sketch import Sketch

Named = TypeVar("Named", v1.Document, v1.DocumentChange)


@dataclass(frozen=True)
class Document:
    """Read it, and change it only through its session. A kind from a later version has no content here."""

    name: str
    content: Sketch | Model | None = None
    status: v1.SolveStatus = v1.SOLVE_STATUS_UNSPECIFIED
    diagnosis: v1.Diagnosis = field(default_factory=v1.Diagnosis)

    @staticmethod
    def from_message(message: v1.Document) -> "Document":
        if message.HasField("sketch"):
            return Document(message.name, Sketch.from_message(message.sketch), message.status, message.diagnosis)
        return Document(message.name, Model.from_message(message.model) if message.HasField("model") else None)

    def message(self) -> v1.Document:
        if isinstance(self.content, Sketch):
            sketch = self.content.message()
            return v1.Document(name=self.name, sketch=sketch, status=self.status, diagnosis=self.diagnosis)
        return v1.Document(name=self.name, model=self.content.message() if self.content else None)

    @property
    def sketch(self) -> Sketch:
        if not isinstance(self.content, Sketch):
            raise TypeError(f'The document "{self.name}" is not a sketch.')
        return self.content

    @property
    def model(self) -> Model:
        if not isinstance(self.content, Model):
            raise TypeError(f'The document "{self.name}" is not a model.')
        return self.content

    def after(self, change: v1.DocumentChange) -> "Document":
        if change.HasField("sketch"):
            sketch = (self.sketch if self.content else Sketch()).after(change.sketch)
            return Document(self.name, sketch, change.sketch.status, self._diagnosis_after(change.sketch))
        if change.HasField("model"):
            return Document(self.name, (self.model if self.content else Model()).after(change.model))
        return self

    def _diagnosis_after(self, change: v1.SketchChange) -> v1.Diagnosis:
        gone = {*change.no_longer_free, *change.removed_entities, *change.diagnosis.free_entities}
        diagnosis = v1.Diagnosis(free_entities=[id for id in self.diagnosis.free_entities if id not in gone])
        diagnosis.MergeFrom(change.diagnosis)
        return diagnosis


@dataclass(frozen=True)
class State:
    """A session at one revision."""

    id: str
    revision: int = 0
    can_undo: bool = False
    can_redo: bool = False
    documents: Mapping[str, Document] = field(default_factory=dict)

    @staticmethod
    def from_message(message: v1.Session) -> "State":
        documents = {document.name: Document.from_message(document) for document in message.documents}
        return State(message.id, message.revision, message.can_undo, message.can_redo, documents)

    def message(self) -> v1.Session:
        documents = [self.documents[name].message() for name in sorted(self.documents)]
        return v1.Session(
            id=self.id, revision=self.revision, can_undo=self.can_undo, can_redo=self.can_redo, documents=documents
        )

    def document(self, name: str = "") -> Document:
        """The name may be left out if the session has only one document."""
        if not name and len(self.documents) == 1:
            return next(iter(self.documents.values()))
        if name not in self.documents:
            raise NotFound(f'The session has no document "{name}".', "DOCUMENT_NOT_FOUND", name)
        return self.documents[name]

    def after(self, change: v1.Change) -> "State":
        documents = dict(self.documents)
        for part in change.documents:
            if part.added or part.removed:
                documents.pop(part.name, None)
            if not part.removed:
                documents[part.name] = documents.get(part.name, Document(part.name)).after(part)
        return State(self.id, change.revision, change.can_undo, change.can_redo, documents)


def join_pieces(documents: MutableSequence[Named]) -> None:
    """Merges each document that came in several pieces into its first."""
    first: dict[str, Named] = {}
    continued = []
    for i, piece in enumerate(documents):
        if piece.name in first:
            first[piece.name].MergeFrom(piece)
            continued.append(i)
        else:
            first[piece.name] = piece
    for i in reversed(continued):
        del documents[i]
