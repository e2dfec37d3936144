import os
import subprocess
import sys

import pytest

SCRIPT = """import os, sys
from calcnote.notes.system import workers
workers._cores, first = lambda: 2, os.getpid()
def work():
    if sys.argv[1] == "fails" and os.getpid() != first:
        raise ValueError
    return "here" if os.getpid() == first else "elsewhere"
with workers.meanwhile(work) as result:
    print(result())"""


@pytest.mark.skipif(sys.platform != "linux", reason="Needs fork.")
@pytest.mark.parametrize(("other", "done"), [("works", "elsewhere"), ("fails", "here")])
def test_work_is_done_meanwhile_by_another_process_or_else_here(other, done):
    assert subprocess.check_output([sys.executable, "-c", SCRIPT, other], text=True).strip() == done


@pytest.mark.skipif(sys.platform != "linux", reason="Needs fork.")
def test_a_killed_process_leaves_no_folder_of_its_worker(tmp_path):
    script = SCRIPT.replace("print(result())", "os.kill(first, 9)")
    # The output stays open until the worker has ended too.
    run = subprocess.run(
        [sys.executable, "-c", script, "works"],
        env=os.environ | {"TMPDIR": str(tmp_path)},
        capture_output=True,
    )
    assert (run.returncode, list(tmp_path.iterdir())) == (-9, [])
