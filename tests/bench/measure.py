"""Timing and reporting for the benchmarks."""
import os
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Sequence

Command = Sequence[str | Path]


@dataclass
class Cost:
    milliseconds: float
    processor_milliseconds: float
    megabytes: float


def run(command: Command, folder: Path, check: bool = True) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    elapsed = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if check and process.returncode:
        raise SystemExit(f"{command[0]} failed in {folder}")
    return Cost(1000 * elapsed, 1000 * (usage.ru_utime + usage.ru_stime), usage.ru_maxrss / 1024)


def medians(trials: Sequence[Callable[[], Cost]], rounds: int) -> list[Cost]:
    """Takes the trials in turn, so that a busy spell slows them all alike."""
    samples = [[trial() for trial in trials] for _ in range(rounds)]
    return [Cost(statistics.median(cost.milliseconds for cost in costs),
                 statistics.median(cost.processor_milliseconds for cost in costs),
                 max(cost.megabytes for cost in costs)) for costs in zip(*samples)]


def report(what: str, value: float, unit: str, at_most: float | None = None, at_least: float | None = None) -> None:
    goal = ""
    if at_most is not None:
        goal = f"at most {at_most:g}: {'met' if value <= at_most else 'MISSED'}"
    if at_least is not None:
        goal = f"at least {at_least:g}: {'met' if value >= at_least else 'MISSED'}"
    print(f"{what:<58}{value:>10.2f} {unit:<4}{goal}", flush=True)
