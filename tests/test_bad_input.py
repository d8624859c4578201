"""Bad input is refused with its place, its cause and a likely fix."""

import pytest

import svod
from helpers import BEAM, COLUMN, SLAB, design, results, run, save, worst
from svod.files.storage import MAX_BYTES


def refusal(source):
    with pytest.raises(svod.InputError) as caught:
        svod.check(source)
    return str(caught.value)


def test_every_problem_is_listed_at_once(tmp_path):
    path = save(
        tmp_path / "d.yaml",
        "format: 1\n"
        "defaults: {steel: A550}\n"
        "members:\n"
        "  - {id: B-1, type: beam, b: 300, h: 0.6, steel: A500}\n"
        "  - {id: B-1, type: beam, covr: 30, steel: A500}\n"
        "  - {id: B-3, type: beam, b: 300, b: 400}\n"
        "  - {id: B-4, type: beam, bottom: 3d20, cover: 35, a: 30, steel: A500}\n",
    )
    done = run("check", path)
    assert (done.exit_code, done.stdout) == (2, "")
    assert [line.removeprefix(f"{path}, ") for line in done.stderr.splitlines() if not line.startswith(" ")] == [
        'line 2: steel: unknown steel class "A550"',
        "line 4: member B-1: h: 0.6 is too small for a value in mm",
        "line 5: member B-1: covr: unknown field",
        "line 5: member B-1: id: duplicate id, first used on line 4",
        "line 6: member B-3: b: duplicate key, first given on line 6",
        "line 7: member B-4: a: contradicts the stated cover and bars",
    ]
    assert 'write "0.6 m"' in done.stderr
    assert 'Did you mean "cover"?' in done.stderr
    assert "строка 4: элемент B-1: h: 0.6 — слишком мало" in run("check", path, "--lang", "ru").stderr


@pytest.mark.parametrize(
    ("member", "words"),
    [
        (BEAM | {"type": None}, "type: is missing"),
        (BEAM | {"type": "baem"}, 'Did you mean "beam"?'),
        (BEAM | {"concrete": "B27"}, "unknown concrete class"),
        (BEAM | {"concrete": "B25 B30"}, "one class"),
        (BEAM | {"concrete": "B25 X9"}, "cannot read"),
        (BEAM | {"h": "600 kN"}, '"kN" is not a unit of this value'),
        (BEAM | {"h": -600}, "not greater than zero"),
        (BEAM | {"cover": 0}, "not greater than zero"),
        (BEAM | {"h": float("nan")}, "not a usable number"),
        (BEAM | {"h": float("inf")}, "not a usable number"),
        (BEAM | {"h": "1e999"}, "not a usable number"),
        (BEAM | {"h": 10**5000}, "characters long"),
        (BEAM | {"h": True}, "not a usable number"),
        (BEAM | {"h": [600]}, "one value is expected"),
        (BEAM | {"h": 60}, 'or "60 cm"'),
        (BEAM | {"cover": 3.5}, "too small"),
        (COLUMN | {"l0": 300}, "too small"),
        (BEAM | {"stirrups": "2d8@20"}, "too small"),
        (BEAM | {"laps": [{"share": 1}]}, "too small"),
        (BEAM | {"laps": [{"share": 150}]}, "more than 100 %"),
        (BEAM | {"laps": [900]}, "a set of fields"),
        (BEAM | {"laps": [{"name": "a"}, {"name": "a"}]}, "names two of them"),
        (BEAM | {"loads": [{"M": "1,200"}]}, "may mean 1200 or 1.200"),
        (BEAM | {"loads": [{"m": 100}]}, "m: unknown field"),
        (BEAM | {"loads": [{"M": 1, "direction": "y"}]}, "only a plate"),
        (BEAM | {"Rb": 14500}, "more than 80 MPa"),
        (BEAM | {"mu_min": 0}, "mu_min: unknown field"),
        (BEAM | {"bottom": "3x20"}, 'cannot read "3x20"'),
        (BEAM | {"stirrups": "welded"}, 'cannot read "welded"'),
        (BEAM | {"bottom": "0d20"}, "cannot read"),
        (BEAM | {"bottom": "d12@200"}, "cannot read"),
        (BEAM | {"bottom": "20d2"}, "not a bar diameter"),
        (BEAM | {"bottom": "2d20 A500+1d20 A400"}, "mixes steel classes"),
        (BEAM | {"bottom": "3d20 A400", "Rs": 435}, "a class of their own"),
        (BEAM | {"bottom_x": "d12@200"}, "Its bars go in: bottom, top, side, bars"),
        (BEAM | {"bars": "8d20"}, 'contradicts "bottom"'),
        (BEAM | {"a_top": 60}, "a_top: contradicts"),
        (BEAM | {"cover_stirrups": 35}, "cover_stirrups: contradicts"),
        (BEAM | {"bottom": "3d25/2d25", "a": 50}, "a: contradicts"),
        (BEAM | {"bottom": "3d25/2d25", "a": 80, "row_gap": 25}, "a: contradicts"),
        (BEAM | {"bf": 200, "hf": 100}, "narrower than the web"),
        (BEAM | {"to_support": "4d20"}, "more steel reaches the support"),
        (COLUMN | {"D": 400}, "either round or has b and h"),
        (SLAB | {"b": 500}, "per metre"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_member(member, words):
    message = refusal(design(member))
    assert words in message
    assert message.startswith("member m1: ")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "not a design"),
        ("- 1\n", "not a design"),
        ("format: 1\n", "a list of members"),
        ("format: 2\nthings: []\n", "newer than this svod"),
        ("codes: [sp63]\nmembers: []\n", 'unknown code "sp63"'),
        ("member: []\n", 'Did you mean "members"?'),
        ("members:\n\t- id: 1\n", "line 2, column 1: not valid YAML"),
        ("members: []\n---\nmembers: []\n", "a second YAML document"),
        ("members: [{id: a, type: beam, cover: 3,5}]\n", "decimals with a point"),
        ("members: &a [*a]\n", "no anchor"),
        ("members: \x01\n", "not valid YAML"),
        ("members: " + "[" * 40 + "]" * 40, "levels deep"),
        ("members: " + "[" * 100_000, "line 1"),
        ("a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60)), "aliases expand"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_file(tmp_path, text, words):
    assert words in refusal(save(tmp_path / "d.yaml", text))


def test_a_file_that_is_absent_too_large_or_binary(tmp_path):
    assert "no such file" in refusal(tmp_path / "absent.yaml")
    (tmp_path / "large.yaml").write_bytes(b"#" * (MAX_BYTES + 1))
    assert "larger than 32 MB" in refusal(tmp_path / "large.yaml")
    (tmp_path / "binary.yaml").write_bytes(b"PK\x03\x04\x00\x00")
    assert "not a text file" in refusal(tmp_path / "binary.yaml")


def test_a_mapping_that_holds_itself():
    data = {}
    data["members"] = [data]
    assert "levels deep" in refusal(data)


@pytest.mark.parametrize("changes", [{"bottom": "12d32"}, {"bottom": "1d40", "b": 100}, {"cover": 290}])
def test_bars_that_do_not_fit_are_a_failure_and_no_refusal(changes):
    assert worst(results(BEAM | changes, "10.2.1")) == "fail"
