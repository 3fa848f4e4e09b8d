from collections.abc import Iterator

import pytest

import harness


@pytest.fixture(scope="session")
def daemon() -> Iterator[harness.Daemon]:
    with harness.daemon() as running:
        yield running
