"""Print the limit loads of chapter 17's specimens by OpenSeesPy, which the `benchmarks` extra has.

The assumptions are the chapter's. Fibres, elements and solver owe nothing to the kernel.
"""

import os

import numpy as np
import openseespy.opensees as ops

from dubas_kernel.experiments.measurements import Specimen
from dubas_kernel.studies.laboratory import SPECIMENS, first_guess

ELEMENTS, STRIPS = 20, 20  # strips in half a flange


def add_section(test: Specimen) -> None:
    shape, steel, peak = test.shape, test.steel, first_guess(test).residual

    def middles(width: float, count: int) -> list[float]:
        return list(width * ((np.arange(count) + 0.5) / count - 0.5))

    ops.uniaxialMaterial("Steel01", 1, steel.fy, steel.E, 1e-6)
    across = middles(shape.b, 2 * STRIPS)
    for tag, z in enumerate(across, 2):
        ops.uniaxialMaterial(
            "InitStressMaterial", tag, 1, peak * steel.fy * (1 - 4 * abs(z) / shape.b)
        )
    ops.section("Fiber", 1)
    for tag, z in enumerate(across, 2):
        for side in (1, -1):
            for y in middles(shape.tf, 4):
                lever = side * (shape.h - shape.tf) / 2 + y if test.sways else z
                ops.fiber(lever, 0, shape.b * shape.tf / (8 * STRIPS), tag)
    web = shape.h - 2 * shape.tf
    for lever in middles(web if test.sways else shape.tw, 2 * STRIPS):
        ops.fiber(lever, 0, web * shape.tw / (2 * STRIPS), 1)


def limit_load(test: Specimen) -> float:
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node, at in enumerate(np.linspace(0, 1, ELEMENTS + 1)):
        ops.node(node, first_guess(test).bow * test.length * np.sin(np.pi * at), at * test.length)
    ops.fix(0, 1, 1, int(test.sways))
    ops.fix(ELEMENTS, int(not test.sways), 0, int(test.sways))
    add_section(test)
    ops.geomTransf("Corotational", 1)
    ops.beamIntegration("Lobatto", 1, 1, 3)
    for i in range(ELEMENTS):
        ops.element("forceBeamColumn", i + 1, i, i + 1, 1, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(ELEMENTS, 0, -1e3 * (test.axial or 1), 0)
    ops.system("BandGeneral")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-7, 50)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.1)
    ops.analysis("Static")
    if test.sways:
        if ops.analyze(10):
            raise RuntimeError(f"{test.name} does not take its axial load.")
        ops.loadConst("-time", 0)
        ops.pattern("Plain", 2, 1)
        ops.load(ELEMENTS, 1e3, 0, 0)
    node, step = (ELEMENTS, 1e-4) if test.sways else (ELEMENTS // 2, 2e-5)
    ops.integrator("DisplacementControl", node, 1, step * test.length)
    highest = 0.0
    while ops.getTime() >= highest:
        highest = ops.getTime()
        if ops.analyze(1):
            raise RuntimeError(f"{test.name} stops converging before its peak.")
    return highest


if __name__ == "__main__":
    ops.logFile(os.devnull, "-noEcho")
    for name, test in SPECIMENS.items():
        print(f'"{name}": {limit_load(test):.4g},', flush=True)
