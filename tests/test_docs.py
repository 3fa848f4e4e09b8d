"""The docs' commands run, their JSON is of the API, and their links lead somewhere."""

import importlib
import json
import re
import shlex
import subprocess
from collections.abc import Iterator
from pathlib import Path

import pytest
from google.protobuf import json_format, message_factory

from harness import ROOT, Daemon

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), *sorted(ROOT.glob("clients/*/README.md"))]
COMMAND = re.compile(r"(?:\$ )?(?:\./)?bricard (?!serve|replay)(.*)")
"""Those two need a port and a journal, and have tests of their own."""


def blocks(page: Path, *languages: str) -> list[str]:
    return re.findall(rf"^```(?:{'|'.join(languages)})\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def commands(page: Path) -> Iterator[tuple[list[str], str]]:
    """Each with the output that the page shows for it."""
    lines = [(line, "") for block in blocks(page, "sh") for line in block.splitlines()]
    turns = [turn.partition("\n")[::2] for block in blocks(page, "console") for turn in block.split("$ ")[1:]]
    for line, output in lines + turns:
        if typed := COMMAND.fullmatch(line):
            yield shlex.split(typed[1], comments=True), output


def name(page: Path) -> str:
    return str(page.relative_to(ROOT))


@pytest.mark.parametrize("page", [page for page in PAGES if any(commands(page))], ids=name)
def test_commands_run_and_print_what_is_shown(
    page: Path, daemon: Daemon, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.setenv("BRICARD_SERVER", daemon.address)
    monkeypatch.setenv("BRICARD_TOKEN", daemon.metadata[0][1].removeprefix("Bearer "))
    monkeypatch.setenv("BRICARD_JAVA_OPTS", "-XX:TieredStopAtLevel=1")
    for arguments, shown in commands(page):
        output = subprocess.check_output([ROOT / "bricard", *arguments], cwd=tmp_path, text=True)
        assert output == shown or not shown, arguments
        assert "--output" not in arguments or (tmp_path / arguments[arguments.index("--output") + 1]).stat().st_size


def is_message(value: object) -> bool:
    for file in (ROOT / "proto" / "bricard" / "v1").iterdir():
        for kind in importlib.import_module(f"bricard.v1.{file.stem}_pb2").DESCRIPTOR.message_types_by_name.values():
            try:
                json_format.Parse(json.dumps(value), message_factory.GetMessageClass(kind)())
            except json_format.ParseError:
                continue
            return True
    return False


# The adapter's protocol is not the API's.
@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "json") and page.stem != "integrating"], ids=name
)
def test_json_examples_are_messages_of_the_api(page: Path) -> None:
    for block in blocks(page, "json"):
        rest = block.replace("[...]", "[]").strip()
        while rest:
            value, end = json.JSONDecoder().raw_decode(rest)
            assert is_message(value), value
            rest = rest[end:].lstrip(", \n")


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links_lead_somewhere(page: Path) -> None:
    for path, anchor in set(re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text())):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_the_readme_lists_every_page() -> None:
    linked = "".join((ROOT / page).read_text() for page in ("README.md", "docs/conformance.md"))
    assert [page.name for page in (ROOT / "docs").glob("*.md") if f"{page.name})" not in linked] == []
