"""The tarball as a stranger gets it, and what earlier releases stored."""

import json
import os
import re
import shutil
import subprocess
import tomllib
from pathlib import Path

import pytest

from bricard.v1 import session_service_pb2 as api
from bricard.v1.session_service_pb2_grpc import SessionServiceStub
from harness import ROOT, plugin

VERSION = re.findall(r"<version>(.*)</version>", (ROOT / "pom.xml").read_text())[0]
SAMPLES = sorted((ROOT / "tests" / "samples").iterdir())


@pytest.fixture(scope="module")
def release(tmp_path_factory: pytest.TempPathFactory) -> Path:
    tarball = ROOT / "target" / f"bricard-{VERSION}.tar.gz"
    subprocess.run([ROOT / "bricard", "--version"], check=True)
    if not tarball.exists() or tarball.stat().st_mtime < (ROOT / "server" / "target" / "classpath").stat().st_mtime:
        subprocess.run(["mvn", "-B", "-q", "-DskipTests", "-pl", "server", "-am", "package"], cwd=ROOT, check=True)
    folder = tmp_path_factory.mktemp("a folder with spaces")
    subprocess.run(["tar", "-xzf", tarball, "-C", folder], check=True)
    return folder / f"bricard-{VERSION}"


def shell(script: str, release: Path, home: Path) -> str:
    """With the launcher linked into the PATH, as a user would install it."""
    (home / "bricard").symlink_to(release / "bin" / "bricard")
    environment = {"PATH": f"{home}:{os.environ['PATH']}", "HOME": str(home), "RELEASE": str(release)}
    return subprocess.check_output(["bash", "-ec", script], cwd=home, env=environment, text=True)


def test_the_release_solves_outside_the_checkout(release: Path, tmp_path: Path) -> None:
    output = shell('bricard --version; bricard solve "$RELEASE/examples/bracket.json"', release, tmp_path)
    assert output.startswith(f"bricard {VERSION}\n") and "bracket.json: solved" in output
    assert [each.stat().st_size > 0 for each in tmp_path.glob(".cache/bricard/*/*.jsa")] == [True]
    assert b"\r\n" in (release / "bin" / "bricard.cmd").read_bytes()


def test_the_shell_completes_commands_and_options(release: Path, tmp_path: Path) -> None:
    script = """
        source "$RELEASE/share/bash-completion/completions/bricard"
        try() {
            COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
            _complete_bricard || true
            echo "${COMPREPLY[@]}"
        }
        try bricard enu
        try bricard export --resol
    """
    assert shell(script, release, tmp_path).split() == ["enumerate", "--resolution"]


def test_one_version_serves_the_daemon_and_every_client() -> None:
    clients = ROOT / "clients"
    assert tomllib.loads((clients / "python" / "pyproject.toml").read_text())["project"]["version"] == VERSION
    assert json.loads((clients / "typescript" / "package.json").read_text())["version"] == VERSION
    assert f"project(Bricard VERSION {VERSION} " in (clients / "cpp" / "CMakeLists.txt").read_text()
    assert f"<version>{VERSION}</version>" in (clients / "java" / "pom.xml").read_text()


def contents(session: str) -> list[object]:
    """What the user made. A later release may diagnose it better."""
    return [(each["name"], each.get("sketch"), each.get("model")) for each in json.loads(session)["documents"]]


def run(*arguments: str | Path) -> str:
    return subprocess.check_output([ROOT / "bricard", *arguments], text=True)


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.name)
def test_a_data_folder_of_every_release_opens_with_its_history(sample: Path, tmp_path: Path) -> None:
    exported = (sample / "session.json").read_text()
    session = json.loads(exported)["id"]
    data = shutil.copytree(sample / "data", tmp_path / "data")
    assert contents(run("session", "export", session, "--data", data)) == contents(exported)

    with plugin([ROOT / "bricard", "serve", "--plugin", "--data", data]) as running:
        stub, undone = SessionServiceStub(running.channel), 1
        while stub.Undo(api.UndoRequest(session=session), metadata=running.metadata).change.can_undo:
            undone += 1
        for _ in range(undone):
            stub.Redo(api.RedoRequest(session=session), metadata=running.metadata)
    assert undone > 1
    assert contents(run("session", "export", session, "--data", data)) == contents(exported)


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.name)
def test_an_exported_session_of_every_release_imports_unmoved(sample: Path, tmp_path: Path) -> None:
    session = json.loads(run("session", "import", sample / "session.json", "--json", "--data", tmp_path))["session"]
    assert contents(run("session", "export", session, "--data", tmp_path)) == contents(
        (sample / "session.json").read_text()
    )
