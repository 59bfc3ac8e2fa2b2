#!/usr/bin/env python3
"""How vib scales, in whole processes: start-up, large samples, threads, sample counts, sizes and JavaScript.

    scaling.py [PART ...]      (from the project's root, on an idle Linux machine)
"""
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

WORKLOADS = Path(__file__).resolve().parent / "workloads"


def vib(*words, java=""):
    """Returns the seconds and the peak resident megabytes of one command."""
    start = time.perf_counter()
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(["./vib", *words], env={**os.environ, "VIB_JAVA_OPTS": java}, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            log.seek(0)
            sys.exit(log.read().decode())
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6


def run(script, *options, java=""):
    """As vib(), for a script's text; the third result is the bytes of its tables."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "a.vib").write_text(script, encoding="utf-8")
        seconds, megabytes = vib("run", f"{folder}/a.vib", "--out", f"{folder}/out", *options, java=java)
        return seconds, megabytes, [table.read_bytes() for table in sorted(Path(folder).glob("out/*/*.csv"))]


def pendulum(segments, charge):
    return f"""import "std/pendula"
        experiment e {{ system = disordered_pendulum({segments}, {charge}, 1); observe w = record(sample.omega2) }}"""


def workload(name):
    return (WORKLOADS / f"{name}.vib").read_text(encoding="utf-8")


def start():
    for words in (["eval", "1+1"], ["check", "scripts/quickstart.vib"]):
        print(f"vib {' '.join(words)}: {statistics.median(vib(*words)[0] for _ in range(11)):.2f} s")


def large():
    for segments, charge, java in ((16384, 0, "-Xmx128m"), (100_000, 0, "-Xmx256m"), (16384, 1, "")):
        seconds, megabytes, _ = run(pendulum(segments, charge), java=java)
        print(f"{segments} segments, charge {charge} {java}: {seconds:.1f} s, {megabytes:.0f} MB")


def threads():
    for segments, charge in ((65536, 0), (8192, 1)):
        one, two = (run(pendulum(segments, charge), "--threads", count) for count in "12")
        bits = "the same bits" if one[2] == two[2] else "BITS DIFFER"
        print(f"{segments} segments, charge {charge}: {one[0]:.1f} s, {two[0]:.1f} s, {one[0] / two[0]:.2f}x, {bits}")


def samples():
    for count in (60_000, 600_000):
        seconds, megabytes, _ = run(workload("complex-64"), "--set", f"count={count}")
        print(f"complex-64, {count} samples: {seconds:.1f} s, {megabytes:.0f} MB")


def sizes():
    for size, count in ((1000, 500), (1024, 500), (1500, 160)):
        seconds = run(workload("mixed-1024").replace("1024", str(size)), "--set", f"count={count}")[0]
        print(f"mixed-{size}: {count / seconds:.1f}/s, {seconds / count / size**3 * 1e12:.1f} ps / N^3")


def avx2():
    counts = {"gravity-1024": 8000, "mixed-1024": 500, "mixed-4096": 12, "modes-1024": 200}
    counts |= {"complex-64": 100_000, "complex-1024": 120, "real-256": 12_000, "pencil-2048": 20}
    for name, count in counts.items():
        full, narrow = (run(workload(name), "--set", f"count={count}", java=java) for java in ("", "-XX:UseAVX=2"))
        bits = "the same bits" if full[2] == narrow[2] else "BITS DIFFER"
        print(f"{name}: AVX2 has {full[0] / narrow[0]:.0%} of the speed, {bits}")


def javascript():
    def seconds(samples, steps):
        script = f'''js fn f(n) """ let s = 0; for (let i = 0; i < n; i++) s += i; return s; """
            experiment e {{ system = chain {{ sites = 1; mass = 1; spring = 1 }}; samples = {samples}
            observe s = average(f({steps} * sample.n)) }}'''
        return run(script, "--threads", "1")[0]

    once = seconds(1, 1)
    print(f"a script with one call: {once:.1f} s")
    print(f"each sample: {(seconds(10_000, 1) - once) / 10:.1f} ms")
    print(f"each step of a loop: {(seconds(1, 50_000_000) - once) * 20:.0f} ns")


if __name__ == "__main__":
    PARTS = {part.__name__: part for part in (start, large, threads, samples, sizes, avx2, javascript)}
    sys.stdout.reconfigure(line_buffering=True)
    vib("--version")  # builds first
    for name in sys.argv[1:] or PARTS:
        PARTS[name]()
