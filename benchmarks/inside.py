#!/usr/bin/env python3
"""Runs the benchmarks that time work inside one Java process. Build first: ./mvnw verify"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CLASS_PATH = [
    ROOT / "releng/org.ramify.cli.archive/target/lib/ramify.jar",
    ROOT / "tests/org.ramify.tests/target/test-classes",
]
BENCHMARKS = {
    "simulation": ["SimulationThreads"],
    "sampling": ["SamplingThreads"],
    "heffr": ["HeffrBenchmark"],
    "heffr-sobol": ["HeffrBenchmark", "sobol"],
    "worksheet": ["WorksheetBenchmark"],
    "editor": ["EditorBenchmark"],
}
JAVA = ["java", "-XX:+UseSerialGC", "-Xmx1g", "-Xss64m", f"-Dramify.root={ROOT}"]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"only these, of: {', '.join(BENCHMARKS)}")
    names: list[str] = parser.parse_args().names or list(BENCHMARKS)
    if unknown := set(names) - set(BENCHMARKS):
        parser.error(f"there is no benchmark {', '.join(sorted(unknown))}")
    if not all(path.exists() for path in CLASS_PATH):
        parser.error("the benchmarks are not built; run ./mvnw verify")
    class_path = os.pathsep.join(map(str, CLASS_PATH))
    status = 0
    for name in names:
        print(f"== {name}", flush=True)
        main_class, *arguments = BENCHMARKS[name]
        command = [*JAVA, "-cp", class_path, f"org.ramify.benchmark.{main_class}", *arguments]
        status |= subprocess.run(command, check=False).returncode != 0
    return status


if __name__ == "__main__":
    sys.exit(main())
