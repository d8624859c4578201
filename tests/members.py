"""Random members, sound and unsound, from a seed."""

import random

from helpers import MATERIALS


def random_members(count, seed):
    generator = random.Random(seed)
    return [{"id": f"m{number}", **_member(generator)} for number in range(count)]


def _member(generator):
    pick = generator.choice

    def bars():
        return f"{pick([1, 2, 3, 5])}d{pick([8, 10, 12, 20, 32])}"

    def layer():
        return f"d{pick([6, 10, 16, 25])}@{pick([60, 200, 350, 450])}"

    kind = pick(["beam", "beam", "column", "pile", "slab", "raft", "wall"])
    member = MATERIALS | {
        "type": kind,
        "concrete": pick(["B10", "B25", "B70"]),
        "steel": pick(["A240", "A400", "A500"]),
    }
    member |= {"exposure": pick(["indoor", "outdoor", "soil"]), "h": pick([160, 300, 600, 900])}
    member |= pick([{"cover": pick([12, 22, 35, 60])}, {"a": pick([40, 70])}])
    if kind in ("column", "pile", "wall"):
        member["l0"] = pick([2000, 6000, 12000])
    if kind in ("slab", "raft"):
        member |= {key: layer() for key in ("bottom_x", "bottom_y", "top_x", "top_y")}
    elif kind == "wall":
        member |= {"vertical": layer(), "horizontal": layer()}
    else:
        member |= {
            "b": pick([140, 300, 550]),
            "stirrups": f"{pick([1, 2, 4])}d{pick([5, 8, 12])}@{pick([100, 250, 550])} A240",
        }
        if kind == "beam" or generator.random() < 0.5:
            member |= {
                "bottom": pick([bars(), f"{bars()}/{bars()}"]),
                "top": pick([bars(), bars(), "none"]),
                "row_gap": pick([20, 50]),
            }
        else:
            member["bars"] = f"{pick([4, 8, 16])}d{pick([10, 20, 32])}"
        if kind == "beam" and generator.random() < 0.3:
            member |= {"bf": 900, "hf": pick([40, 100]), "span": 6000}
    if generator.random() < 0.6:
        member["loads"] = [
            {"M": pick([-80, 0, 15, 120, 500]), "Q": pick([0, 30, 150, -500]), "N": pick([0, 0, 0, 400, -50])}
            for _ in range(pick([1, 2, 6]))
        ]
    if generator.random() < 0.4:
        member["laps"] = [{"d": pick([12, 25]), "length": pick([300, 900, 2500]), "share": pick([50, 100])}]
        member["anchorages"] = [{"d": pick([12, 25]), "length": pick([150, 600, 1500]), **pick([{}, {"Q": 40}])}]
    return member
