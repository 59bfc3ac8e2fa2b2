#!/usr/bin/env python3
"""How vib scales, in whole processes: start-up, large samples, plans, threads, sample counts, sizes and JavaScript.

    scaling.py [PART ...]      (from the project's root, on an idle Linux machine)
"""
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

WORKLOADS = Path(__file__).resolve().parent / "workloads"
LOWEST = "record(select(sample, lowest: 20).omega2)"
WINDOW = "record(select(sample, omega2: 1.7, count: 32).omega2)"
COUNT = "mode_density(sample, omega2: [1.1, 1.7], bins: 3)"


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
    """As once(), for the median of three runs. A run of over half a minute is not repeated."""
    runs = [once(script, options, java)]
    if runs[0][0] < 30:
        runs += [once(script, options, java) for _ in range(2)]
    return sorted(runs)[len(runs) // 2]


def once(script, options, java):
    """As vib(), for a script's text; the third result is the bytes of its tables."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "a.vib").write_text(script, encoding="utf-8")
        seconds, megabytes = vib("run", f"{folder}/a.vib", "--out", f"{folder}/out", *options, java=java)
        return seconds, megabytes, [table.read_bytes() for table in sorted(Path(folder).glob("out/*/*.csv"))]


def sample(system, observable="record(sample.omega2)"):
    return f'import "std/pendula"\nexperiment e {{ system = {system}; observe w = {observable} }}'


def pendulum(segments, charge, part="omega2"):
    return sample(f"disordered_pendulum({segments}, {charge}, 1)", f"record(sample.{part})")


def lattice(kind, side, observable):
    return sample(f'network {{ geometry = lattice("{kind}", {side}); mass ~ uniform(0.4, 1.6); spring = 1 }}', observable)


def workload(name):
    return (WORKLOADS / f"{name}.vib").read_text(encoding="utf-8")


def start():
    for words in (["eval", "1+1"], ["check", "scripts/quickstart.vib"]):
        print(f"vib {' '.join(words)}: {statistics.median(vib(*words)[0] for _ in range(11)):.2f} s")


def in_heaps(*cases):
    for name, script, heap in cases:
        seconds, megabytes, _ = run(script, java=f"-Xmx{heap}")
        print(f"{name}, heap {heap}: {seconds:.1f} s, {megabytes:.0f} MB")


def large():
    chain = "chain { sites = 10_000_000; mass ~ uniform(0.5, 1.5); spring = 1 }"
    in_heaps(
        ("uncharged 16384", pendulum(16384, 0), "128m"),
        ("uncharged 100,000", pendulum(100_000, 0), "256m"),
        ("charged 16384", pendulum(16384, 1), "256m"),
        ("its participation", pendulum(16384, 1, "participation"), "512m"),
        ("density of a chain", sample(chain, "mode_density(sample, omega: [0, 3], bins: 200)"), "2g"),
        ("lowest of 1000^2", lattice("square", 1000, LOWEST), "3600m"),
        ("density of 216^3", lattice("cubic", 216, "mode_density(sample, omega2: [0, 30], moments: 512)"), "7g"),
    )


def paper():
    wishart = 'wishart { size = 65536; field = "complex"; m0 = 0.5; sampler = "spectrum" }'
    in_heaps(("charged 65536", pendulum(65536, 1), "1g"), ("Wishart 65536", sample(wishart), "256m"))


def solid(kind: str, side: object, observable: str, spring: str = "uniform(0.1, 1.9)") -> str:
    return sample(f'network {{ geometry = lattice("{kind}", {side}); motion = "vector"; mass = 1; spring ~ {spring} }}', observable)


def solids() -> None:
    in_heaps(
        ("lowest of fcc 32^3", solid("fcc", 32, LOWEST), "2g"),
        ("lowest of fcc 44^3", solid("fcc", 44, LOWEST), "3g"),
        ("window of fcc 16^3", solid("fcc", 16, WINDOW), "3g"),
        ("count of fcc 24^3", solid("fcc", 24, COUNT), "8g"),
    )


def planned(script: str) -> tuple[float, float]:
    """The seconds and megabytes that `vib plan` gives for one sample."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "a.vib").write_text(script, encoding="utf-8")
        text = subprocess.check_output(["./vib", "plan", f"{folder}/a.vib"], text=True)
    units = {"ms": 1e-3, "s": 1, "min": 60, "h": 3600, "kB": 1e-3, "MB": 1, "GB": 1e3}
    amounts = [(float(x) * units[unit], unit) for x, unit in re.findall(r"([\d.]+) (ms|s|min|h|kB|MB|GB)\b", text)]
    memory = next(i for i, (_, unit) in enumerate(amounts) if unit.endswith("B"))
    return sum(amount for amount, _ in amounts[:memory]), amounts[memory][0]


def plans() -> None:
    """A plan beside one run of one sample on one thread, start-up included."""

    def glass(dimension: int, sites: int, cutoff: float, observable: str) -> str:
        places = f"reshape(draw(uniform(0, {sites} ^ (1 / {dimension})), {dimension * sites}, seed: 1), {sites}, {dimension})"
        geometry = f"neighbors({places}, {cutoff}, box: {sites} ^ (1 / {dimension}))"
        return sample(f'network {{ geometry = {geometry}; motion = "vector"; mass = 1; spring = 1; pinning = 1e-3 }}', observable)

    graph = "network { geometry ~ random_regular(20000, 4); mass = 1; spring = 1 }"
    diluted = 'network { geometry = lattice("cubic", 75); mass = 1; spring ~ choice([0, 1], weights: [2, 1]) }'
    for name, script in (
        ("line, window", lattice("line", 500_000, WINDOW)),
        ("square, lowest", lattice("square", 500, LOWEST)),
        ("triangular, window", solid("triangular", 256, WINDOW)),
        ("honeycomb, count", lattice("honeycomb", 600, COUNT)),
        ("cubic, lowest", lattice("cubic", 60, LOWEST)),
        ("cubic, window", lattice("cubic", 36, WINDOW)),
        ("cubic bar, lowest", lattice("cubic", [8, 8, 3000], LOWEST)),
        ("fcc, lowest", solid("fcc", 20, LOWEST)),
        ("fcc, window", solid("fcc", 11, WINDOW)),
        ("fcc, count", solid("fcc", 14, COUNT)),
        ("neighbors in 2D, lowest", glass(2, 50_000, 2, LOWEST)),
        ("neighbors in 3D, window", glass(3, 8000, 1.6, WINDOW)),
        ("random graph, lowest", sample(graph.replace("20000", "100000"), LOWEST)),
        ("random graph, count", sample(graph, COUNT)),
        ("diluted cubic, count", sample(diluted, COUNT)),
        ("diluted fcc, lowest", solid("fcc", 16, LOWEST, "choice([0, 1], weights: [1, 4])")),
    ):
        (seconds, megabytes), real = planned(script), once(script, ("--threads", "1"), "")
        print(f"{name}: planned {seconds:.1f} s and {megabytes:.0f} MB, took {real[0]:.1f} s and {real[1]:.0f} MB")


def threads():
    for segments, charge in ((32768, 0), (16384, 1)):
        one, two = (run(pendulum(segments, charge), "--threads", count) for count in "12")
        bits = "the same bits" if one[2] == two[2] else "BITS DIFFER"
        print(f"{segments} segments, charge {charge}: {one[0]:.1f} s, {two[0]:.1f} s, {one[0] / two[0]:.2f}x, {bits}")


def samples():
    for count in (20_000, 200_000):
        seconds, megabytes, _ = run(workload("complex-64"), "--set", f"count={count}")
        print(f"complex-64, {count} samples: {seconds:.1f} s, {megabytes:.0f} MB")


def sizes():
    """Sizes that no workload names: a workload's size is replaced."""
    for name, size, other, count in (
        ("mixed-1024", 1024, 1500, 60),
        ("mixed-4096", 4096, 3000, 24),
        ("modes-4096", 4096, 6000, 2),
        ("spectrum-4096", 4096, 6000, 4),
        ("lowest-2d", 256, 181, 6),
        ("window-3d", 28, 35, 2),
    ):
        seconds = run(workload(name).replace(str(size), str(other)), "--set", f"count={count}")[0]
        print(f"{name} at {other}: {count} samples in {seconds:.1f} s")


def avx2():
    counts = {"gravity-1024": 2000, "mixed-1024": 120, "mixed-4096": 12, "complex-64": 30_000, "window-3d": 4}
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

    single = seconds(1, 1)
    print(f"a script with one call: {single:.1f} s")
    print(f"each sample: {(seconds(10_000, 1) - single) / 10:.1f} ms")
    print(f"each step of a loop: {(seconds(1, 50_000_000) - single) * 20:.0f} ns")


if __name__ == "__main__":
    PARTS = {part.__name__: part for part in (start, large, paper, solids, plans, threads, samples, sizes, avx2, javascript)}
    sys.stdout.reconfigure(line_buffering=True)
    vib("--version")  # builds first
    for name in sys.argv[1:] or PARTS:
        PARTS[name]()
