#!/usr/bin/env python3
"""proved.py BIN: the processor time that `--proved` adds to a cold build of the manual's examples.

They share one cache, which starts empty, so the base library is compiled only once.
"""
import os
import shutil
import sys
import tempfile
from pathlib import Path

from measure import report, run

EXAMPLES = Path(__file__).resolve().parents[2] / "docs/examples"


def main(hs2coq: Path, scratch: Path) -> None:
    os.environ["HS2COQ_CACHE"] = str(scratch / "cache")
    building = asking = 0.0
    print("\n--proved on the examples, in processor time")
    for example in sorted(path for path in EXAMPLES.iterdir() if path.is_dir()):
        root = shutil.copytree(example, scratch / example.name, ignore=shutil.ignore_patterns("_hs2coq"))
        build = run([hs2coq, "build"], root).processor_milliseconds / 1000
        ask = run([hs2coq, "build", "--proved"], root).processor_milliseconds / 1000
        report(f"{example.name}: the build", build, "s")
        report(f"{example.name}: what --proved adds", ask, "s")
        building += build
        asking += ask
    report("--proved adds, in all", 100 * asking / building, "%", at_most=30)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        main(Path(sys.argv[1]).resolve() / "hs2coq", Path(folder))
