#!/usr/bin/env python3
"""trace_coqc.py LOG COQC ARGUMENT...: runs coqc under strace, and logs what it reads.

The engine lists, in the file `.inputs` of a run's folder, the files of the key that are read in place. The other files
of the key are copied into that folder. LOG gets a line `run` for each run with such a list, `keyed PATH` for each
listed file that was read, and `UNKEYED PATH` for each file that is neither listed, a copy, nor the system's.
"""
import codecs
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

# The C library and the interpreters of scripts; and findlib's settings, which only choose among plugins. The key has
# the plugins that they choose.
SYSTEM = re.compile(r"/(dev|proc|sys)/.*|/etc/ld\.so\.cache|.*/lib[^/]*\.so[.\d]*|/usr/bin/(dash|bash)"
                    r"|.*/(ocamlfind|findlib)\.conf(\.d/.*)?")
CALL = re.compile(r'execve\("([^"]*)"|open(?!.*O_(?:WRONLY|DIRECTORY)).* = \d+<([^>]*)>$')


def files_read(trace: str) -> set[Path]:
    """strace -xx spells every byte as an escape."""
    calls = (CALL.search(line) for line in trace.splitlines())
    return {Path(os.fsdecode(codecs.decode((call[1] or call[2]).replace("\\x", ""), "hex"))).resolve()
            for call in calls if call}


def main(log: str, *command: str) -> int:
    if not Path(".inputs").exists():
        os.execv(command[0], command)
    keyed = {Path(os.fsdecode(path)).resolve() for path in Path(".inputs").read_bytes().split(b"\0") if path}
    top = next(folder for folder in [Path.cwd(), *Path.cwd().parents] if folder.parent.name == "work")
    # In the run's folder, it is removed with that even if we are killed.
    with tempfile.TemporaryDirectory(prefix=".", dir=top, ignore_cleanup_errors=True) as scratch, \
            open(Path(scratch, "trace"), "w+") as trace:
        status = subprocess.run(["strace", "-f", "--seccomp-bpf", "-qq", "-y", "-xx", "-z", "-o", trace.name,
                                 "-e", "trace=?open,openat,?openat2,execve", *command]).returncode
        read = files_read(trace.read())
    lines = [f"{'keyed' if path in keyed else 'UNKEYED'} {path}\n" for path in sorted(read)
             if not (path.is_relative_to(top) or path.is_dir() or SYSTEM.fullmatch(str(path)))]
    with open(log, "a") as out:
        out.write("".join(["run\n", *lines]))
    return status


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 2 else __doc__)
