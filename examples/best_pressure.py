#!/usr/bin/env python3
"""Drives resorb from Python: the best COP of a CO2/acetone machine at three sink temperatures.

Usage: python3 best_pressure.py [PATH TO RESORB]
"""

import json
import shutil
import subprocess
import sys

RESORB = shutil.which(sys.argv[1] if len(sys.argv) > 1 else "resorb") or sys.exit("give the path to resorb")


def run(cycle, fluid, **parameters):
    """One run as a dict. A machine that cannot work has a status and a reason; bad input raises."""
    settings = [f"{name}={value}" for name, value in parameters.items()]
    command = [RESORB, "run", cycle, "--fluid", fluid, "--format", "json", *settings]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    if done.returncode not in (0, 3, 4):
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout)


for t_hot in (25, 35, 45):
    result = run("compression-resorption", "co2-acetone", t_cold="-10C", t_hot=t_hot, p_high="50bar")
    if result["status"] == "ok":
        print(f"t_hot {t_hot} C: COP {result['cop']:.3f} at p_low {result['parameters']['p_low_bar']:.1f} bar")
    else:
        print(f"t_hot {t_hot} C: {result['status']}: {result['reason']}")
