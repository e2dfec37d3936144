"""The time and the peak memory of a whole process, with those that it starts."""

import contextlib
import os
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import NamedTuple

_SAMPLING_SECONDS = 0.1
# Sampling takes up to a tenth of a core, which slows a work that uses them all, and not one that uses one.
sampling = threading.Event()


class Measure(NamedTuple):
    seconds: float
    cpu_seconds: float = 0.0
    megabytes: float = 0.0
    file_megabytes: float = 0.0


def environment(cache: Path | str) -> dict[str, str]:
    """Python keeps its bytecode, as it does for an installed package."""
    kept = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    return kept | {"CALCNOTE_CACHE": str(cache)}


def measured(command: list, folder: Path, cache: Path | str = "off", statuses=(0,)) -> Measure:
    samples, done = [0], threading.Event()

    def sample() -> None:
        while sampling.is_set() and not done.wait(_SAMPLING_SECONDS):
            samples.append(_shared_out_kibibytes(process.pid))

    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, env=environment(cache), stdout=output, stderr=output)
        threading.Thread(target=sample, daemon=True).start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        done.set()
        if process.returncode not in statuses:
            output.seek(0)
            sys.exit(f"{command} failed:\n{output.read().decode(errors='replace')[-2000:]}")
    # On Linux `ru_maxrss` starts from the size of the benchmark itself, so it only stands in for the samples.
    peak = 1024 * max(samples) or usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Measure(seconds, usage.ru_utime + usage.ru_stime, peak / 1e6)


def _shared_out_kibibytes(pid: int | str) -> int:
    """Of a process and its descendants, a page that they share counting once. Only Linux tells."""
    with contextlib.suppress(OSError, IndexError):
        own = int(Path(f"/proc/{pid}/smaps_rollup").read_text().split("\nPss:")[1].split()[0])
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        return own + sum(map(_shared_out_kibibytes, children))
    return 0
