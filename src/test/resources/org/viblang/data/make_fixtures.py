"""Writes the .npy files beside this script, with NumPy."""
from pathlib import Path

import numpy as np

here = Path(__file__).parent
signed = np.array([[1, -2, 3], [4, 5, -6]])
for code in ["i1", "i2", "i4", "i8", "f2", "f4", "f8"]:
    np.save(here / f"{code}.npy", signed.astype("<" + code))
for code in ["u1", "u2", "u4", "u8"]:
    np.save(here / f"{code}.npy", np.array([1, np.iinfo(code).max], "<" + code))
np.save(here / "big-endian-fortran.npy", np.asfortranarray(signed.astype(">f8")))
np.save(here / "bool.npy", np.array([True, False]))
np.save(here / "c16.npy", signed + 1j * signed[::-1])
np.save(here / "c8-big-endian-fortran.npy", np.asfortranarray((signed + 1j * signed[::-1]).astype(">c8")))
np.save(here / "half-extremes.npy", np.array([2.0**-24, 65504, -np.inf, np.nan], "<f2"))
np.save(here / "vector.npy", np.array([0.1, -0.0, 1e-300]))
np.save(here / "cube.npy", np.zeros((1, 1, 2)))
np.save(here / "strings.npy", np.array(["a"]))
np.save(here / "records.npy", np.zeros(1, [("x", "<f8")]))
for major in [2, 3]:
    with open(here / f"version-{major}.npy", "wb") as file:
        np.lib.format.write_array(file, signed.astype("<f8"), version=(major, 0))
