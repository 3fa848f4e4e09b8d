from collections.abc import Iterator

import pytest

import bricard


@pytest.fixture(scope="session")
def client() -> Iterator[bricard.Client]:
    with bricard.connect() as connected:
        yield connected


@pytest.fixture
def arm() -> bricard.Sketch:
    """A segment of length 10 that can turn about its start."""
    sketch = bricard.Sketch()
    sketch.segment("ab", sketch.point("a", 0, 0), sketch.point("b", 9, 0))
    sketch.fixed("pin", "a")
    sketch.length("width", "ab", value=10)
    return sketch
