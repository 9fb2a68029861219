"""What GHC, hs2coq and Coq each say of the results of programs that lie in a project's folder."""
import json
import re
import shlex
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

# A result that allocates this much is taken to loop. Unlike a limit on time, it does not depend on the machine's load.
ALLOCATION_LIMIT = 20_000_000
PRINTER = f"""mapM_ (\\result -> putStrLn =<< handle (\\(SomeException _) -> return "throws")
  (bracket_ (setAllocationCounter {ALLOCATION_LIMIT} >> enableAllocationLimit) disableAllocationLimit
    (evaluate (sum result) >> return (unwords (map show result)))))"""

CHECK = """Goal True.
  try timeout 20 (let value := eval lazy in {name} in
    tryif assert (value = {values}) by reflexivity then idtac "@ {name} agrees" else idtac "@ {name}" value).
Abort.
"""


@dataclass(frozen=True)
class Diagnostic:
    file: str
    line: int
    severity: str
    message: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {' '.join(self.message.split())[:600]}"


@dataclass(frozen=True)
class Standing:
    status: str
    reason: str


def ghc_values(project: Path, names: list[str]) -> dict[str, list[int] | None]:
    """None for a result that throws or loops. Names are qualified."""
    modules = dict.fromkeys(name.split(".")[0] for name in names)
    expressions = [":module Prelude Control.Exception System.Mem", f"{' '.join(PRINTER.split())} [{', '.join(names)}]"]
    command = ["ghc", "-w", "-ignore-dot-ghci", *(word for text in expressions for word in ("-e", text)), *modules]
    lines = subprocess.check_output(command, cwd=project, text=True).splitlines()
    values = (None if line == "throws" else list(map(int, line.split())) for line in lines)
    return dict(zip(names, values, strict=True))


def build(hs2coq: Path, project: Path, options: Iterable[str]) -> tuple[bool, list[Diagnostic]]:
    ran = subprocess.run([hs2coq, "build", "--json", *options], cwd=project, capture_output=True, text=True)
    if ran.returncode not in (0, 1):
        return False, [Diagnostic("", 0, "error", f"hs2coq ended with status {ran.returncode}: {ran.stderr}")]
    found = json.loads(ran.stdout)["diagnostics"]
    return ran.returncode == 0, [Diagnostic(d["file"], d["line"] or 0, d["severity"], d["message"]) for d in found]


def standings(hs2coq: Path, project: Path, modules: Iterable[str]) -> dict[str, Standing]:
    output = subprocess.check_output([hs2coq, "audit", "--json", *modules], cwd=project, stderr=subprocess.DEVNULL)
    return {d["name"]: Standing(d["status"], d["reason"] or "") for d in json.loads(output)["definitions"]}


def coq_differences(hs2coq: Path, project: Path, expected: dict[str, list[int]]) -> dict[str, str]:
    """What Coq computes for each result that is not as expected."""
    modules = dict.fromkeys(name.split(".")[0] for name in expected)
    text = "From Coq Require Import ZArith List. Import ListNotations. Open Scope Z_scope.\n"
    text += "".join(f"Require {module}.\n" for module in modules)
    for name, values in expected.items():
        text += CHECK.format(name=name, values=f"[{'; '.join(map(str, values))}]")
    check = project / ".check" / "Check.v"  # In a dot folder, it is no part of the project.
    check.parent.mkdir(exist_ok=True)
    check.write_text(text)
    flags = shlex.split(subprocess.check_output([hs2coq, "coqflags"], cwd=project, text=True))
    output = subprocess.run(["coqc", *flags, check], cwd=check.parent, stdout=subprocess.PIPE, text=True).stdout
    answers = re.findall(r"^@ (\S+)(.*?)(?=^@ |\Z)", output, re.M | re.S)
    said = {name: " ".join(value.split()) for name, value in answers}
    return {name: said.get(name, "no value")[:400] for name in expected if said.get(name) != "agrees"}
