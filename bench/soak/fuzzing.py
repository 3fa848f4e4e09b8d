"""Runs Jazzer on a target in the server's tests. Its corpus and findings stay in .tools/fuzz."""

import random
import re
import resource
import subprocess

from harness import ROOT, classpath

JAZZER = "0.30.0"
PACKAGE = "dev.bricard.server.fuzz"
HANG_SECONDS = 120


def run(target: str, seconds: float) -> str:
    folder, server = ROOT / ".tools" / "fuzz", ROOT / "server"
    corpus = folder / target
    corpus.mkdir(parents=True, exist_ok=True)
    # Jazzer lengthens its inputs only slowly past the longest that it is given.
    (corpus / "seed").write_bytes(random.Random(0).randbytes(96))
    jars = []
    for artifact in ("jazzer", "jazzer-api"):
        jars.append(folder / f"{artifact}-{JAZZER}.jar")
        if not jars[-1].exists():
            wanted = [f"-Dartifact=com.code-intelligence:{artifact}:{JAZZER}", f"-DoutputDirectory={folder}"]
            subprocess.run(["mvn", "-B", "-q", "-N", "dependency:copy", *wanted], cwd=ROOT, check=True)
    jars_and_classes = ":".join(map(str, [folder / "classes", *jars, classpath()]))
    sources = server / "src" / "test" / "java"
    source = sources.joinpath(*PACKAGE.split("."), f"{target}Target.java")
    subprocess.run(
        ["javac", "-d", folder / "classes", "-cp", jars_and_classes, "-sourcepath", sources, source], check=True
    )

    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    log = folder / f"{target}.log"
    with log.open("w") as output:
        command = ["java", "-Xmx1g", "-XX:+UseSerialGC", "-cp", jars_and_classes, "com.code_intelligence.jazzer.Jazzer"]
        command += [
            f"--target_class={PACKAGE}.{target}Target",
            "--instrumentation_includes=dev.bricard.kernel.**:dev.bricard.server.**",
        ]
        command += ["--custom_hook_includes=dev.bricard.kernel.**:dev.bricard.server.**"]
        command += [f"--reproducer_path={folder}", f"-artifact_prefix={corpus}-", f"-max_total_time={seconds:.0f}"]
        command += [f"-timeout={HANG_SECONDS}", "-max_len=512", str(corpus)]
        status = subprocess.run(command, cwd=server, stdout=output, stderr=output).returncode
    cpu = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before.ru_utime
    done = re.search(r"DONE +cov: (\d+).*Done (\d+) runs in (\d+)", log.read_text(), re.DOTALL)
    assert status == 0 and done, f"Jazzer found something: see {log}."
    edges, runs, wall = map(int, done.groups())
    return f"{target}s: no finding in {runs:,} inputs, which reached {edges:,} edges in {wall} s ({cpu:.0f} s of CPU)."
