"""Recompute dubas_kernel/studies/rib_stiffness.csv, which takes a few minutes.

Afterwards refresh notebook 11, which draws it.
"""

from dubas_kernel.studies import rib_stiffness

if __name__ == "__main__":
    study = []
    for case, curve in rib_stiffness.compute():
        needed = rib_stiffness.crossing(curve, rib_stiffness.sub_panel(case.thickness))
        print(f"{case}: {needed:.1f} times the minimum, from {len(curve)} analyses", flush=True)
        study.append((case, curve))
    rib_stiffness.write(study)
