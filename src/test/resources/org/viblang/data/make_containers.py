"""Writes the .npz, .mat, .xlsx and Harwell-Boeing files beside this script, with SciPy, openpyxl and XlsxWriter."""
import datetime
from pathlib import Path

import numpy as np
import openpyxl
import xlsxwriter
from scipy import io, sparse

here = Path(__file__).parent
A = np.array([[1.5, 0, -3], [0, 0.125, 6]])
for form in ["csr", "csc", "coo", "dia", "bsr"]:
    sparse.save_npz(here / f"{form}.npz", sparse.coo_matrix(A).asformat(form))
np.savez(here / "two.npz", A=A, v=np.array([1, 2]))
sparse.save_npz(here / "blocks.npz", sparse.bsr_array(np.hstack([A, A[::-1]]), blocksize=(2, 3)).T)
sparse.save_npz(here / "row.npz", sparse.csr_array(A[0]))
sparse.save_npz(here / "zeros.npz", sparse.csr_array((1, 2)))
coo = sparse.coo_array(A)
np.savez(here / "coords.npz", format=b"coo", shape=coo.shape, data=coo.data, coords=coo.coords)
cell = np.empty(2, object)
cell[:] = [A, 2 * A]
io.savemat(here / "cells.mat", {"K": cell, "runs": np.array([(A,), (2 * A,)], [("A", object)]), "n": 2})
io.savemat(here / "labels.mat", {"A": A, "labels": np.array(["a", "bc"], object)})
Z = A + 1j * A[::-1]
variables = {"A": A, "S": sparse.csc_matrix(A), "Z": Z, "SZ": sparse.csc_matrix(Z), "Problem": {"A": A, "title": "x"}}
variables |= {"bytes": np.uint8([[200]]), "large": np.uint64([[2**63]]), "mask": sparse.csc_matrix(A > 0)}
variables |= {"cube": np.zeros((2, 2, 2)), "gaps": sparse.csc_matrix([[0, 0, 2.0, 0], [0, 0, 3.0, 0]])}
io.savemat(here / "many.mat", variables, do_compression=True)
io.savemat(here / "one.mat", {"A": A, "note": "text"})
io.savemat(here / "version-4.mat", {"A": A}, format="4")
io.hb_write(here / "scipy.rua", sparse.csc_matrix([[1.5, 0, -3], [0, 0.125, 6], [0, -1e-200, 0]]))

book = openpyxl.Workbook()
book.active.title = "A"
for row in A.tolist():
    book.active.append(row)
sheets = {
    "rods": [["Rods"], [], ["rod", "mass", "day"], ['a "1"', 1.234, datetime.date(2024, 5, 1)], ["b", None, None]],
    "word": [[1, 2], [3, "lost"]],
    "formula": [[1, "=A1*2"]],
}
for name, rows in sheets.items():
    sheet = book.create_sheet(name)
    for row in rows:
        sheet.append(row)
book.save(here / "book.xlsx")

book = openpyxl.Workbook(iso_dates=True)
for row in [["m", "day"], [1, datetime.date(2024, 5, 1)], [2, datetime.datetime(2024, 5, 1, 3, 4, 5)]]:
    book.active.append(row)
book.save(here / "iso-dates.xlsx")

with xlsxwriter.Workbook(here / "formulas.xlsx") as book:
    for name, stored in {"none": [0, 0], "some": [3, 0], "all": [3, 5]}.items():
        sheet = book.add_worksheet(name)
        sheet.write_row(0, 0, ["m", "twice"])
        for i, m in enumerate([1.5, 2.5]):
            sheet.write(i + 1, 0, m)
            sheet.write_formula(i + 1, 1, f"=2*A{i + 2}", None, stored[i])
