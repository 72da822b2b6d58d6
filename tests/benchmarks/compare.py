#!/usr/bin/env python3
"""Time the installed wacc beside the same work in NumPy and in R, and check that the answers agree.

Each time is that of a whole process. The programs take turns, so that a busy moment slows all alike.
Exits 1 if an answer differs. A missed target is reported, and is no failure. Needs Linux or macOS.
"""
import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

HERE = Path(__file__).resolve().parent
DATES = ["--from", "2006-01-31", "--to", "2025-12-31", "--every", "month"]


@dataclass
class Program:
    command: list
    seconds: list = field(default_factory=list)
    megabytes: float = 0
    output: str = ""

    def run(self):
        start = time.perf_counter()
        with subprocess.Popen(self.command, stdout=subprocess.PIPE, text=True) as process:
            self.output = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
        self.seconds.append(time.perf_counter() - start)
        self.megabytes = max(self.megabytes, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024))
        if process.returncode != 0:
            sys.exit(f"{' '.join(map(str, self.command))} ended with code {process.returncode}.")

    @property
    def median(self):
        return statistics.median(self.seconds)

    def __str__(self):
        return f"{self.median * 1000:,.0f} ms, {self.megabytes:.0f} MB"


@dataclass
class Work:
    title: str
    peers: int
    arguments: list
    answer: Callable
    tolerance: float = 1e-11
    target: float = 2


def wacc_of(document):
    return document["figures"]["wacc"]["value"]


def mean_wacc(document):
    return statistics.fmean(map(wacc_of, document["rows"]))


WORKS = [
    Work("one decision from raw files", 15, ["run"], wacc_of),
    Work("240 month ends, 15 peers", 15, ["history", *DATES], mean_wacc),
    Work("240 month ends, 150 peers", 150, ["history", *DATES], mean_wacc),
    # Each program has its own generator. Two 95th percentiles of so many draws differ with a standard error of 0.07 bp.
    Work("five million draws", 15, ["simulate", "--draws", "5000000", "--seed", "1"], lambda document: document["figures"]["wacc"]["p95"], 3e-5, 3),
]


def call(*command):
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        sys.exit(result.stdout + result.stderr)


def install(folder):
    print("Packing and installing wacc.", file=sys.stderr)
    call("dotnet", "pack", HERE.parent.parent / "src" / "Wacc.Cli", "-o", folder / "packages")
    call("dotnet", "tool", "install", "Wacc.Tool", "--tool-path", folder / "tool", "--source", folder / "packages")
    return folder / "tool" / "wacc"


def empty_program(folder):
    folder.mkdir()
    (folder / "Program.cs").write_text("return 0;\n")
    (folder / "empty.csproj").write_text(
        '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType>'
        "<TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>\n")
    call("dotnet", "build", folder, "-c", "Release", "-o", folder / "out", "--disable-build-servers")
    return Program([folder / "out" / "empty"])


def data(folder, peers):
    if not (folder / str(peers)).exists():
        call(sys.executable, HERE / "make_data.py", folder / str(peers), str(peers))
    return folder / str(peers)


def race(programs, runs):
    """The first round fills the caches, and is not counted."""
    for _ in range(runs + 1):
        for program in programs:
            program.run()
    for program in programs:
        del program.seconds[0]


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def heading(*cells):
    print()
    row(*cells)
    print("|---|" + "--:|" * (len(cells) - 1))


def compare(wacc, folder, options):
    def on_data(work, peers):
        return Program([wacc, *work.arguments, data(folder, peers) / "bench.wacc", "--format", "json"])

    disagreements = []
    heading("work", "wacc", "NumPy", "R", "times as fast", "target")
    for work in WORKS:
        ours = on_data(work, work.peers)
        task = [data(folder, work.peers), work.arguments[0]]
        peers = {"NumPy": Program([options.python, HERE / "peer.py", *task]), "R": Program(["Rscript", HERE / "peer.R", *task])}
        race([ours, *peers.values()], options.runs)
        answer, best = work.answer(json.loads(ours.output)), min(peer.median for peer in peers.values())
        disagreements += [f"{work.title}: wacc gives {answer}, and {name} {peer.output.strip()}."
                          for name, peer in peers.items() if not abs(answer - float(peer.output)) <= work.tolerance]
        ratio = best / ours.median
        row(work.title, ours, *peers.values(), f"{ratio:.2f}", f"{work.target}: {'met' if ratio >= work.target else 'missed'}")

    heading("work", "wacc", "empty .NET program", "times as long", "target")
    ours, empty = Program([wacc, "run", "bk3_10_098"]), empty_program(folder / "empty")
    race([ours, empty], options.runs)
    ratio = ours.median / empty.median
    row("`wacc run bk3_10_098`", ours, empty, f"{ratio:.2f}", f"3: {'met' if ratio <= 3 else 'missed'}")

    heading("peers in the history", "prices", "wacc")
    sizes = {peers: on_data(WORKS[1], peers) for peers in (15, 150, 600)}
    race(sizes.values(), options.runs)
    for peers, program in sizes.items():
        row(peers, f"{(data(folder, peers) / 'prices.csv').stat().st_size / 1e6:.1f} MB", program)

    print("\n" + ("\n".join(disagreements) or "The answers agree."))
    return 1 if disagreements else 0


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--wacc", help="an installed wacc; by default, this checkout is packed and installed in a temporary folder")
    parser.add_argument("--python", default="/usr/bin/python3", help="a Python that has pandas")
    parser.add_argument("--runs", type=int, default=15, help="the runs that each median is taken over")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        return compare(options.wacc or install(Path(folder)), Path(folder), options)


if __name__ == "__main__":
    sys.exit(main())
