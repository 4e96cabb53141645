"""The country planner as an ordinary Model, so that it shares scenarios and projects."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from hepgui.common.fields import Fields
from hepgui.common.numbers import year_text
from hepgui.common.text import tr
from hepgui.country.coverage import present_coverage
from hepgui.country.profile_data import profile_to_data
from hepgui.country.records import Profile
from hepgui.country.values import FITTED, ROLES, regional_values, value_file
from hepgui.model.definition import DEFAULT_PRESET, Lever, Model, Output, Preset, Quantity
from hepgui.model.expression import ZERO, variable
from hepgui.model.setup import Change, Setup

__all__ = [
    "FITTED",
    "MODEL_ID",
    "ROLES",
    "WHO_COVERAGE",
    "Action",
    "ReadyScenario",
    "country_model",
    "ready_scenarios",
    "with_actions",
]

MODEL_ID = "country"
TARGET_YEAR = 2030
WHO_COVERAGE = {
    "infant_doses": 0.9,
    "birth_dose": 0.9,
    "antenatal_testing": 0.9,
    "antivirals": 0.9,
    "diagnosed": 0.9,
    "treated": 0.8,
}
_SETBACK_YEARS = 5


class Action(NamedTuple):
    """A lever set to `level`. Times are calendar years."""

    lever: str
    level: float
    start: float
    ramp: float = 0.0
    end: float | None = None


@dataclass(frozen=True)
class ReadyScenario:
    key: str
    name: str
    description: str
    values: dict[str, float]
    actions: tuple[Action, ...]


@lru_cache(maxsize=16)
def country_model(profile: Profile) -> Model:
    """Equal profiles give the same object while it is cached, so their setups are equal too."""
    parameters = {name: v.quantity for name, v in regional_values(profile.region).items()}
    for history in profile.coverage:
        year, share = history.points[-1]
        parameters[history.programme] = replace(
            parameters[history.programme],
            value=share,
            origin="assumed" if history.filled else "published",
            source=f"{history.source} ({year})",
        )
    return Model(
        id=MODEL_ID,
        title=tr("Country planner: {name}", name=profile.name),
        description=tr(
            "Follows hepatitis B by age and sex from birth to liver disease, calibrated to the "
            "country's figures. Its results are model projections for planning, not forecasts."
        ),
        citation=tr(
            "Natural history as in Imperial College's model (de Villiers 2021); treatment and "
            "costs as in the Burnet Institute's (Seaman 2023)."
        ),
        shares=False,
        compartments={},
        parameters=parameters,
        flows=(),
        outputs={output.name: output for output in _outputs()},
        presets={
            DEFAULT_PRESET: Preset(DEFAULT_PRESET, tr("Present coverage"), "", {}, {}, 74.0, False)
        },
        levers={name: _lever(name, f) for name, f in value_file().named_tables("levers")},
        assumptions=_assumptions(),
        differences=(),
        conditions=(),
        figures=(),
        data={"id": MODEL_ID, "profile": profile_to_data(profile)},
    )


def _lever(name: str, fields: Fields) -> Lever:
    level = Quantity(
        "level",
        fields.text("level_label"),
        "level",
        fields.number("level"),
        tr("share"),
        fields.text("help"),
        share=True,
        minimum=0.0,
        maximum=1.0,
    )
    sets = dict.fromkeys(fields.text_list("sets"), variable("level"))
    return Lever(name, fields.text("label"), level, sets)


def _outputs() -> list[Output]:
    def output(name: str, kind: str, label: str, meaning: str) -> Output:
        return Output(name, label, ZERO, kind, meaning, label)

    return [
        output("prevalence", "share", tr("Prevalence"), tr("The share with chronic infection.")),
        output(
            "prevalence_under_5",
            "share",
            tr("Prevalence under five"),
            tr("The share of children aged 0 to 4 with chronic infection."),
        ),
        output("chronic", "amount", tr("Living with hepatitis B"), tr("At any chronic stage.")),
        output(
            "new_infections",
            "flow",
            tr("New chronic infections"),
            tr("Infections that become chronic, counted when they are caught."),
        ),
        output("deaths", "flow", tr("Deaths"), tr("From cirrhosis, cancer and acute infection.")),
        output("dalys", "flow", tr("DALYs"), tr("Healthy years lost to early death and illness.")),
        output("cirrhosis", "flow", tr("New cirrhosis"), tr("People who develop cirrhosis.")),
        output("liver_cancer", "flow", tr("New liver cancer"), tr("People who develop it.")),
        output("cost", "flow", tr("Cost (US$)"), tr("Programmes and hospital care, undiscounted.")),
    ]


def _assumptions() -> tuple[str, ...]:
    return (
        tr("These are model projections for planning. They are not forecasts or measurements."),
        tr("The population follows its table in every scenario: lives saved do not enlarge it."),
        tr("Migrants have the same prevalence as residents of their age and sex."),
        tr("People mix evenly within broad age groups. There are no regions or risk groups."),
        tr("Only the programmes change transmission over time; living conditions do not."),
        tr("Vaccine protection is all or nothing and lifelong. Programmes reach people at random."),
        tr("Treatment slows liver disease and does not cure. HIV and hepatitis D are left out."),
        tr("Costs are regional starting values in US$, the same for each extra person reached."),
    )


def ready_scenarios(profile: Profile, first_year: float) -> list[ReadyScenario]:
    """The status quo first. No scale-up lowers a coverage that is already above its target."""
    ramp = float(TARGET_YEAR - first_year) if first_year < TARGET_YEAR else 3.0
    model = country_model(profile)

    def scale_up(*levers: str) -> tuple[Action, ...]:
        actions = []
        for lever in levers:
            names = list(model.levers[lever].sets)
            present = [present_coverage(profile, name) for name in names]
            if min(present) < (goal := WHO_COVERAGE[names[0]]):
                actions.append(Action(lever, max(goal, *present), first_year, ramp))
        return tuple(actions)

    timing = " " + tr(
        "Scaled up from {first} to {last}.",
        first=year_text(first_year),
        last=year_text(first_year + ramp),
    )
    setback = tuple(
        Action(name, share / 2, first_year, 0.0, first_year + _SETBACK_YEARS)
        for name in ("infant_doses", "birth_dose")
        if (share := present_coverage(profile, name))
    )
    return [
        ReadyScenario("status_quo", tr("Status quo"), tr("Present coverage continues."), {}, ()),
        ReadyScenario(
            "birth_dose",
            tr("Birth dose to 90%"),
            tr("Nine newborns in ten get a timely birth dose.") + timing,
            {},
            scale_up("birth_dose"),
        ),
        ReadyScenario(
            "who_targets",
            tr("All WHO targets"),
            tr("Every coverage target of WHO is reached.") + timing,
            {},
            scale_up("infant_doses", "birth_dose", "antenatal", "testing", "treatment"),
        ),
        ReadyScenario(
            "setback",
            tr("Vaccination setback"),
            tr("Vaccine coverage halves for five years, then recovers."),
            {},
            setback,
        ),
        ReadyScenario(
            "no_vaccination",
            tr("No vaccination ever"),
            tr("Nobody was or will be vaccinated: the gap is what the programme achieves."),
            {"past_vaccination": 0.0, "infant_doses": 0.0, "birth_dose": 0.0},
            (),
        ),
    ]


def with_actions(setup: Setup, actions: tuple[Action, ...], first_year: float) -> Setup:
    """The setup with these levers pulled, as a scenario's interventions would pull them."""
    order, changes = list(setup.model.parameters), list(setup.changes)
    for name, level, start, ramp, end in actions:
        lever = setup.model.lever(name)
        lever.level.check(level)
        until = float("inf") if end is None else end - first_year
        changes += [
            Change(order.index(target), start - first_year, 0.0, level, ramp, until)
            for target in lever.sets
        ]
    return replace(setup, changes=tuple(sorted(changes, key=lambda change: change.start)))
