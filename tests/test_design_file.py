"""Reading designs: notation, units, defaults and encodings."""

import pytest

import svod
from helpers import BEAM, COLUMN, MATERIALS, ROOT, SLAB, STARTER, design, results, save


@pytest.mark.parametrize(
    ("plain", "changes"),
    [
        *(
            (BEAM, {"bottom": bars})
            for bars in ["3Ø20", "3⌀20", "3∅20", "3ф20", "3Ф20", "3 d 20", "3D20", "2d20 + 1d20", "3ø20 мм"]
        ),
        *((BEAM, {"bottom": bars}) for bars in ["3⌀20-А500С", "3Ø20 А500С ГОСТ 34028-2016"]),
        (BEAM, {"stirrups": "2⌀8-А240 шаг 200"}),
        *((BEAM, {"bottom": bars}) for bars in ["3Ø20А500С", "3d20 A500", "2d20 A500 + 1d20 А500С"]),
        *(
            (BEAM, {"stirrups": f"2⌀8 {step} А240"})
            for step in ["шаг 200", "ш.200", "ш. 200", "s=200", "с шагом 200 мм", "@20 cm"]
        ),
        *(
            (BEAM, {"stirrups": text})
            for text in ["2Ø8 А240 шаг 200", "2d8@200, A240", "2d8@200 A240 вязаные", "2ф8А240 ш.200"]
        ),
        *(
            (BEAM, {"concrete": text})
            for text in ["В25", "b25", "B 25", "Бетон кл. В25", "В25 ГОСТ 26633-2015", "БСТ В25 П4"]
        ),
        *((BEAM, {"steel": text}) for text in ["А500С", "A500C", "а500", "А500СП", "A-500", "А500С ГОСТ 34028-2016"]),
        *((BEAM, {"h": text}) for text in ["0.6 m", "0,6 м", "60 см", "600мм", "6e2", "600.0", "0600"]),
        (BEAM, {"type": "Балка", "exposure": "в помещении"}),
        (COLUMN, {"l0": "3\u00a0000"}),
        (SLAB, {"b": 1000, "top_y": "Ø12 шаг 200", "stirrups": "нет"}),
    ],
)
def test_another_spelling_gives_the_same_results(plain, changes):
    def summary(member):
        return [(r.rule, r.group, r.status, r.utilisation and round(r.utilisation, 9)) for r in results(member)]

    assert summary(plain | changes) == summary(plain)


@pytest.mark.parametrize("moment", ["18 тс·м", "18 tf*m", "18 тм", "176.5197 кНм", "176519.7 N m", "0,1765197 МН·м"])
def test_a_moment_may_carry_its_unit(moment):
    (result,) = results(BEAM | {"loads": [{"M": moment}]}, "8.1.8")
    (plain,) = results(BEAM | {"loads": [{"M": 18 * 9.80665}]}, "8.1.8")
    assert result.utilisation == pytest.approx(plain.utilisation)


def test_concrete_marks_are_read_and_checked():
    found = results(BEAM | {"concrete": "В25 W6 F₁150"}, "6.1.4")
    assert [result.status for result in found] == ["pass"] * 3


def test_compression_negative_turns_the_axial_force_round():
    member = BEAM | {"loads": [{"N": -100}]}

    def clauses(**header):
        return {result.clause for result in svod.check(design(member, **header)).results}

    assert "10.2.2" in clauses(compression="negative") - clauses()


def cover_utilisation(member, defaults, group):
    found = svod.check(design(member, defaults=MATERIALS | defaults)).results
    return next(result.utilisation for result in found if (result.clause, result.group) == ("10.3.2", group))


@pytest.mark.parametrize(
    ("defaults", "own", "bottom", "top"),
    [
        ({"cover": 35}, {"a": 35}, 25, 25),
        ({"cover": 35}, {"cover_stirrups": 20}, 28, 28),
        ({"cover": 35}, {"a_top": 32}, 35, 25),
        ({"a": 60, "a_top": 60}, {"cover": 25}, 25, 25),
        ({"cover": 35}, {"cover_top": 25}, 35, 25),
    ],
)
def test_a_members_own_cover_displaces_the_default(defaults, own, bottom, top):
    member = BEAM | {"cover": None, "tension": "both"} | own
    assert [cover_utilisation(member, defaults, group) for group in ("bottom", "top")] == pytest.approx(
        [20 / bottom, 20 / top]
    )


def test_a_default_reaches_only_the_types_that_have_its_field():
    report = svod.check(
        design(BEAM | {"b": None, "top": None}, SLAB, COLUMN, defaults=MATERIALS | {"b": 300, "top": "2d14"})
    )
    assert report.verdict == "compliant"


def test_yaml_guesses_at_nothing(tmp_path):
    text = "members:\n" + "".join(f"  - {{id: {name}, type: beam}}\n" for name in ["010", "10.10", "no", "1e3"])
    report = svod.check(save(tmp_path / "d.yaml", text))
    assert list(dict.fromkeys(result.member for result in report.results)) == ["010", "10.10", "no", "1e3"]


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r"), ("cp1251", "\n")]
)
def test_files_as_windows_saves_them(tmp_path, encoding, newline):
    original = ROOT / "examples" / "starter.ru.yaml"
    text = original.read_text(encoding="utf-8").replace("Ø", "ф").replace("\n", newline)
    (tmp_path / "d.yaml").write_bytes(text.encode(encoding))
    report = svod.check(tmp_path / "d.yaml")
    assert report.results == svod.check(original).results
    assert bool(report.to_dict()["warnings"]) == (encoding == "cp1251")


def test_no_break_spaces_in_the_layout(tmp_path):
    text = STARTER.read_text(encoding="utf-8").replace("    h: ", "\xa0\xa0\xa0\xa0h:\xa0")
    assert svod.check(save(tmp_path / "d.yaml", text)).results == svod.check(STARTER).results


def test_the_two_starters_are_one_design():
    def summary(path):
        return [(result.rule, result.status, result.utilisation) for result in svod.check(path).results]

    assert summary(STARTER) == summary(STARTER.with_name("starter.ru.yaml"))
