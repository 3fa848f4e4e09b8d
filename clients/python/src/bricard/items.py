"""The lists of a document, kept as dictionaries by id."""

from collections.abc import Iterable
from typing import TypeVar

from bricard.errors import InvalidRequest

T = TypeVar("T")


def insert(items: dict[str, T], id: str, item: T) -> str:
    if id in items:
        raise InvalidRequest(f'The id "{id}" is given twice.', "DUPLICATE_ID", id)
    items[id] = item
    return id


def by_id(items: Iterable[T], key: str = "id") -> dict[str, T]:
    found: dict[str, T] = {}
    for item in items:
        insert(found, getattr(item, key), item)
    return found


def updated(items: dict[str, T], removed: Iterable[str], changed: dict[str, T]) -> dict[str, T]:
    kept = items.copy()
    for id in removed:
        kept.pop(id, None)
    kept.update(changed)
    return kept
