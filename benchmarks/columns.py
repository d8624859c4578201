"""Ten rules on many members, in hand-written NumPy and in OpenFisca. Run alone, it prints the latter's time.

It imports nothing of svod, since OpenFisca needs an environment of its own.
"""

import timeit
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

COUNT = 100_000
EXPOSURES = ("indoor", "indoor_humid", "outdoor", "soil")
LEAST_COVER = np.array([20.0, 25, 30, 40])
NOT_DUE, PASS, FAIL = 0, 1, 4

Getter = Callable[[str], Any]

QUANTITIES: dict[str, Callable[[Getter], Any]] = {
    "depth": lambda v: v("h") - v("cover") - 10,
    "slender": lambda v: v("l0") / (v("h") / np.sqrt(12)),
    "steel_area": lambda v: v("legs") * np.pi * v("dsw") ** 2 / 4,
}
# Whether it is due, its demand and its capacity.
RULES: dict[str, Callable[[Getter], tuple[Any, Any, Any]]] = {
    "cover": lambda v: (True, np.maximum(LEAST_COVER[v("exposure").astype(int)], v("dsw")), v("cover")),
    "stirrup_cover": lambda v: (True, LEAST_COVER[v("exposure").astype(int)] - 5, v("cover") - v("dsw")),
    "strength_class": lambda v: (True, 15, v("B")),
    "slenderness": lambda v: (True, v("slender"), 120),
    "steel": lambda v: (True, np.interp(v("slender"), [17, 87], [0.001, 0.0025]) * v("b") * v("sw"), v("steel_area")),
    "spacing": lambda v: (True, v("sw"), np.minimum(0.5 * v("depth"), 300)),
    "diameter": lambda v: (True, np.where(v("h") > 800, 8.0, 6.0), v("dsw")),
    "legs": lambda v: (v("b") > 150, 2, v("legs")),
    "leg_spacing": lambda v: (
        v("legs") > 1,
        (v("b") - 2 * v("cover")) / (v("legs") - 1),
        np.minimum(1.5 * v("h"), 400),
    ),
    "proportion": lambda v: (True, v("h"), 4 * v("b")),
}


def inputs() -> dict[str, Any]:
    random = np.random.default_rng(1)
    choices = {
        "b": range(150, 650, 50), "h": range(200, 1250, 50), "cover": range(15, 55, 5), "l0": range(2000, 9000, 100),
        "B": (10, 15, 25, 40), "legs": (1, 2, 3, 4), "dsw": (5, 6, 8, 10), "sw": range(50, 450, 50),
        "exposure": range(4),
    }  # fmt: skip
    return {name: random.choice(list(values), COUNT).astype(float) for name, values in choices.items()}


def status(due: Any, demand: Any, capacity: Any) -> Any:
    return np.where(due, np.where(demand <= capacity * (1 + 1e-9), PASS, FAIL), NOT_DUE)


def by_numpy(columns: Mapping[str, Any]) -> dict[str, tuple[Any, Any]]:
    """Each rule's statuses and utilisations."""
    values = dict(columns)
    values |= {name: formula(values.__getitem__) for name, formula in QUANTITIES.items()}
    with np.errstate(all="ignore"):
        sides = {name: rule(values.__getitem__) for name, rule in RULES.items()}
        return {name: (status(*parts), parts[1] / parts[2]) for name, parts in sides.items()}


def openfisca_run(columns: Mapping[str, Any]) -> Callable[[], object]:
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    member = entities.build_entity("member", "members", "member", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([member])

    def declare(name: str, compute: Callable[[Getter], Any] | None, kind: type = float) -> None:
        body: dict[str, Any] = {"value_type": kind, "entity": member, "definition_period": periods.DateUnit.YEAR}
        if compute:
            body["formula"] = lambda rows, period: compute(lambda other: rows(other, period))
        system.add_variable(type(name, (variables.Variable,), body))

    def declare_rule(name: str, rule: Callable[[Getter], tuple[Any, Any, Any]]) -> None:
        declare(f"{name}_status", lambda v: status(*rule(v)), int)
        declare(f"{name}_ratio", lambda v: np.divide(*rule(v)[1:]))

    for name in (*columns, *QUANTITIES):
        declare(name, QUANTITIES.get(name))
    for name, rule in RULES.items():
        declare_rule(name, rule)

    def run() -> object:
        simulation = simulations.SimulationBuilder().build_default_simulation(system, COUNT)
        for name, column in columns.items():
            simulation.set_input(name, "2026", column)
        with np.errstate(all="ignore"):
            return [simulation.calculate(f"{name}_{part}", "2026") for name in RULES for part in ("status", "ratio")]

    return run


def best(work: Callable[[], object], repeats: int = 9) -> float:
    return min(timeit.repeat(work, number=1, repeat=repeats))


if __name__ == "__main__":
    print(best(openfisca_run(inputs())))
