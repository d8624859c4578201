"""Force tables, on look-alikes of LIRA-SAPR's."""

import pytest

import svod
from helpers import BEAM, COLUMN, ROOT, SLAB, design, run
from sheets import content, read, refusal, warnings, write_book, write_csv

TONNE = 9.80665
FORCES = ["N\n(т)", "Mk\n(т*м)", "My\n(т*м)", "Qz\n(т)", "Mz\n(т*м)", "Qy\n(т)"]
RSU = ["№ элем", "№ сечен", "№ столбца", "Кран/сейсм", "Группа РСУ", "Критерий", *FORCES, "№№ загруж"]
RSN = ["№ элем", "№ сечен", *FORCES, "Ry\n(т/м)", "Rz\n(т/м)", "Тип элем", "№ РСН", "Составл"]
FULL = [
    (6, 1, 1, -10, 0.1, 8, 4, 0.5, 0.2),
    (6, 2, 2, -20, 0.1, -12, 5, 0.6, 0.3),
    (17, 1, 1, -30, 0.3, 2, 1, 0.7, 0.4),
]
LONG = [(6, 1, 1, -9, 0, -9, 3, 0.1, 0.1), (6, 2, 2, -15, 0, -10, 4, 0.1, 0.1), (17, 1, 1, -25, 0, 1, 1, 0.1, 0.1)]


def rsu(path, rows, group="A1"):
    body = [
        [element, section, 2, "-", group, criterion, *forces, "\xa0 1 3 8 "]
        for element, section, criterion, *forces in rows
    ]
    return write_book(path, {" ": [["Таблица РСУ"], [*[""] * 6, "Усилия"], RSU, *body]})


@pytest.fixture
def entry(tmp_path):
    return {"file": rsu(tmp_path / "C.xlsx", FULL), "long": rsu(tmp_path / "CL.xlsx", LONG[::-1]), "state": "uls"}


def frame(*entries, beam="6", column="17"):
    return design(BEAM | {"elements": beam}, COLUMN | {"elements": column}, forces=list(entries))


def forces(source, member=0, entity="load"):
    """In tonnes and metres."""
    return [
        {
            key: round(value / TONNE / (1e6 if key[0] in "MT" else 1e3), 9)
            for key, value in row.values.items()
            if key[0] in "NMQT"
        }
        for row in read(source).members[member].rows[entity][::2]
    ]


def notes(source):
    return "\n".join(note.en for note in read(source).notes)


def test_units_signs_axes_and_long_term_pairs(entry):
    assert forces(frame(entry))[0] == {
        "N_full": 10, "T_full": 0.1, "M_full": 8, "Q_full": 4, "Mz_full": 0.5, "Qy_full": 0.2,
        "N_long": 9, "T_long": 0, "M_long": -9, "Q_long": 3, "Mz_long": 0.1, "Qy_long": 0.1,
    }  # fmt: skip
    assert "C.xlsx, ultimate: 3 of 3 rows read; long-term parts from CL.xlsx" in notes(frame(entry))
    assert "A positive My is taken to stretch the bottom" in notes(frame(entry))
    assert warnings(frame(entry)) == ""


def test_moment_and_axes_can_be_turned(entry):
    source = frame(entry | {"positive_moment": "top", "turned": "колонна"})
    assert [(row["M_full"], row["M_long"]) for row in forces(source)] == [(-8, 9), (12, 10)]
    column = forces(source, 1)[0]
    assert [column[f"{key}_full"] for key in ("M", "Mz", "Q", "Qy")] == [-0.7, 2, 0.4, 1]
    assert "stretch the top" in notes(source)


@pytest.mark.parametrize("written", [{"beam": ["N", "Mz", "Qy", "T"], "m2": "Mk"}, "балка: N, Mz, Qy, T; m2: T"])
def test_forces_are_left_out_only_on_request_and_the_report_says_so(entry, written):
    source = frame(entry | {"leave_out": written})
    assert set(forces(source)[0]) == {"M_full", "M_long", "Q_full", "Q_long"}
    assert {"N_full", "T_full"} & set(forces(source, 1)[0]) == {"N_full"}
    assert "not checked, in m1: N up to 196 kN; T up to 0.981 kN·m" in " ".join(svod.check(source).to_dict()["notes"])


def test_governing_result_names_element_section_and_combination(entry):
    found = svod.check(frame(entry | {"leave_out": "N, Mz, Qy, T"})).results
    governing = {result.load for result in found if result.member == "m1" and result.status == "fail" and result.load}
    assert "element 6, section 2, РСУ A1, criterion 2, load cases 1 3 8" in governing


def test_rows_and_members_left_over_are_reported(entry):
    source = frame(entry | {"leave_out": "N, M, Q, Mz, Qy, T"}, beam="5-6/1", column="99")
    assert "2 rows were not checked, since no member has their elements: 6/2, 17" in warnings(source)
    assert "no force table has rows for: m2" in warnings(source)
    assert "lack some elements of: m1 (5-6/1)" in warnings(source)
    undecided = [result.member for result in svod.check(source).results if result.clause == "force_tables"]
    assert undecided == ["m2"]


def test_suspicious_tables_draw_warnings(entry, tmp_path):
    assert "check the sign of N: m2" in warnings(frame(entry | {"compression": "positive"}))
    assert "may be swapped" in warnings(frame(entry | {"file": entry["long"], "long": entry["file"]}))
    assert "usually hold service forces" in warnings(
        frame({"file": rsu(tmp_path / "N.xlsx", FULL, "B2"), "state": "uls"})
    )


def test_numbers_written_as_reals_and_a_row_cut_short(tmp_path):
    rows = [["№ элем", "№ сечен", "№ РСН", "My, т·м", "Qz, т"], ["6.0", "1E+00", "1,0", 2, 3], [6, 1, 2, 4]]
    source = frame({"file": write_csv(tmp_path / "t.csv", rows), "state": "uls", "combinations": "1-2"}, beam="6/1")
    assert forces(source) == [{"M_full": 2, "Q_full": 3}, {"M_full": 4}]
    assert "cell E3: t.csv: empty cells of Qz" in warnings(source)


def test_rsn_sheets_with_windows_1251_bytes(tmp_path):
    head = [title.encode("cp1251").decode("latin-1") for title in RSN]
    sheets = {str(n): [head, [6, 1, -1, 0, 10 - n, 0, 0, 0, 0, 0, 10, n, "-"]] for n in (1, 2, 3, 4, 5)}
    file = write_book(tmp_path / "rsn.xls", sheets)
    source = frame(
        {"file": file, "state": "uls", "combinations": "1-2", "long_combinations": "4, 3"},
        {"file": file, "state": "sls", "combinations": 5},
    )
    assert [(row["M_full"], row.get("M_long")) for row in forces(source)] == [(9, 6), (8, 7), (5, None)]
    rows = read(source).members[0].rows["load"]
    assert [row.values["state"] for row in rows[::2]] == [0, 0, 1]
    assert (rows[0].title.ru, rows[0].places["M_long"].position().en) == ("КЭ 6, сечение 1, РСН 1", "sheet 4, cell E2")
    assert "has no РСН 7" in refusal(frame({"file": file, "state": "uls", "combinations": 7}))


def test_nothing_is_guessed(entry, tmp_path):
    assert "state: is missing" in refusal(frame({"file": entry["file"]}))
    assert "row 5: the row has no pair" in refusal(frame(entry | {"long": rsu(tmp_path / "x.xlsx", LONG[::2])}))
    assert "x.xlsx, row 6: the row has no pair" in refusal(
        frame(entry | {"file": rsu(tmp_path / "y.xlsx", FULL[:2]), "long": rsu(tmp_path / "x.xlsx", LONG)})
    )
    assert '"Nz" is not a force' in refusal(frame(entry | {"leave_out": "Nz"}))
    assert '"bean" is no type, mark or id' in refusal(frame(entry | {"leave_out": {"bean": "N"}}))
    assert "do not fit a plate" in refusal(design(SLAB | {"elements": 6}, forces=[entry]))
    assert 'Name its file under "forces"' in refusal(entry["file"])
    for head, words in [
        (["element", "N", "My", "Qz"], "the heading gives no unit"),
        (["element", "N, kN", "My, kN·m", "Qz, kN"], "compression: is missing"),
        (["№ элем", "N, kN", "My, kN·m", "№ загруж"], "single load cases"),
    ]:
        assert words in refusal(frame({"file": write_csv(tmp_path / "t.csv", [head, [6, 1, 1, 1]]), "state": "uls"}))


def test_plain_table_of_shell_elements(tmp_path):
    rows = [
        ["Элемент", "Комбинация", "Nx, кН/м", "Mx, кН·м/м", "My", "Mxy", "Mx_long"],
        [3, "C1", -50, "12,5", 8, 1, 10],
    ]
    table = {"file": write_csv(tmp_path / "shell.csv", rows), "compression": "negative", "positive_moment": "top"}
    same = {"name": "C1", "Nx": 50, "Mx": -12.5, "My": -8, "Mxy": -1, "Mx_long": -10}
    assert content(design(SLAB | {"elements": "3"}, forces=[table])) == content(design(SLAB | {"shell_loads": [same]}))
    assert "for slabs and walls only" in refusal(design(BEAM | {"elements": "3"}, forces=[table]))


def test_example_goes_from_workbook_and_force_tables_to_a_verdict():
    done = run("check", ROOT / "examples" / "frame" / "frame.xlsx")
    assert (done.exit_code, done.stderr) == (0, "")
    assert "rsu.csv, ultimate: 8 of 8 rows read" in done.stdout
