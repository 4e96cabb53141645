"""hepgui analyse"""

from argparse import Namespace
from dataclasses import asdict
from typing import Any

from hepgui.analysis.equilibria import find_equilibria
from hepgui.analysis.outlook import outlook
from hepgui.analysis.reproduction import r0_by_stage, r0_indices, reproduction
from hepgui.analysis.tallies import tally_note
from hepgui.cli.options import model_setup
from hepgui.cli.output import emit
from hepgui.figures.blocks import Block, Cell, Column, Table, Text
from hepgui.figures.views.stability import eigenvalue_table, equilibrium_names
from hepgui.model.setup import Setup
from hepgui.solve.diagnosis import check_computable


def execute(arguments: Namespace) -> int:
    setup = model_setup(arguments)
    check_computable(setup)
    found, verdict, indices = reproduction(setup), outlook(setup), r0_indices(setup)
    data: dict[str, Any] = {
        "r0": found.r0,
        "r0_indices": indices,
        "r0_by_stage": r0_by_stage(setup),
        "summary": verdict.sentence,
        "equilibria": [
            {
                "kind": e.kind,
                "state": dict(zip(setup.model.compartments, e.sizes, strict=True)),
                "outputs": e.outputs,
                "eigenvalues": [[root.real, root.imag] for root in e.eigenvalues],
                "stable": e.stable,
            }
            for e in find_equilibria(setup)
        ],
    }
    warnings = setup.warnings()
    if found.problem:
        warnings.append(found.problem)
    elif not indices:
        warnings.append("R0 is zero, or shared by two routes of infection, so it has no indices.")
    warnings += filter(None, (tally_note(setup), setup.model.time_note))
    if verdict.kind == "depends":
        warnings.append(verdict.sentence)
    blocks = _blocks(setup)
    if arguments.global_:
        from hepgui.analysis.global_disease_free import disease_free_stability
        from hepgui.analysis.global_endemic import endemic_stability
        from hepgui.figures.views.global_stability import verdict_blocks

        fading, lasting = disease_free_stability(setup), endemic_stability(setup)
        data["global"] = {"disease_free": asdict(fading), "endemic": asdict(lasting)}
        blocks += verdict_blocks("Global stability of the disease-free state", fading)
        blocks += verdict_blocks("Global stability of the endemic state", lasting)
    return emit(arguments, data, blocks, warnings)


def _blocks(setup: Setup) -> list[Block]:
    r0, equilibria = reproduction(setup).r0, find_equilibria(setup)
    blocks: list[Block] = []
    if r0 is not None:
        blocks += [Text(outlook(setup).sentence), Text(f"R0 = {r0:.8g}")]
    if indices := sorted(r0_indices(setup).items(), key=lambda pair: -abs(pair[1])):
        columns = [Column("Parameter"), Column("Index", "plain")]
        blocks.append(Table.of("Normalised sensitivity indices of R0", columns, indices))
    if equilibria:
        names = equilibrium_names(equilibria)
        rows: list[list[Cell]] = [
            [name, *(float(e.sizes[i]) for e in equilibria)]
            for i, name in enumerate(setup.model.compartments)
        ]
        rows.append(["Stable", *("yes" if e.stable else "no" for e in equilibria)])
        columns = [Column(""), *(Column(name, "plain") for name in names)]
        blocks += [Table.of("Equilibria", columns, rows), eigenvalue_table(names, equilibria)]
    return blocks
