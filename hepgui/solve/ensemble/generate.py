"""Writes the numba source of a model's ensemble kernel.

All work happens in one flat array, in rows of LANES samples at offsets fixed when compiling, so
that every loop becomes vector instructions. The source never holds a file's text.
"""

from collections.abc import Iterable, Sequence

from hepgui.common.resources import resource
from hepgui.model.definition import Model
from hepgui.model.expression import Expr
from hepgui.solve.ensemble import tableau
from hepgui.solve.kernel import straight_line
from hepgui.solve.system import system_of

LANES = 32
_MOST_STATEMENTS = 4000  # beyond this, compiling takes longer than it saves
_OPERATIONS = {"number", "name", "neg", "+", "-", "*", "/", "**", "if_less"}
_OPERATIONS |= {"exp", "log", "sqrt", "abs", "min", "max"}


def kernel_source(model: Model) -> str | None:
    """None for a model that the kernel cannot run."""
    system = system_of(model)
    outputs = [output.formula for output in model.outputs.values()]
    equations = [*model.equations.values(), *(model.outputs[n].formula for n in system.totalled)]
    known = {*model.compartments, *model.parameters}
    if not all(_supported(expr) and expr.names <= known for expr in (*equations, *outputs)):
        return None
    writer = _Writer(model, len(equations))
    parts = [
        writer.function("rates", "", writer.assign(equations, "U", "F")),
        writer.function("outputs", "", writer.assign(outputs, "U", "OUT")),
        *writer.linear_algebra(system.extended_jacobian.matrix),
        *writer.stages(),
    ]
    if sum(part.count("\n") for part in parts) > _MOST_STATEMENTS:
        return None
    driver = resource("kernels", "ensemble.txt").read_text(encoding="utf-8")
    head, tail = driver.split("# GENERATED\n")
    return "\n".join([head, writer.constants(), *parts, tail])


def _supported(expr: Expr) -> bool:
    return expr.op in _OPERATIONS and all(map(_supported, expr.args))


class _Writer:
    def __init__(self, model: Model, size: int) -> None:
        self.model, self.size = model, size
        count = len(model.parameters)
        rows = {"U": size, "OUT": len(model.outputs), "BASE": count, "P": count}
        rows |= dict.fromkeys(["Y", "NEW", "F", "RIGHT", "DT", "PEAK", "H0", "H1", "H2"], size)
        rows |= {f"K{stage}": size for stage in range(8)}
        rows |= {"ERROR": 1, "SICK": 1, "ALL": 1, "LU": size * size}
        self.first, self.rows = {}, 0
        for name, length in rows.items():
            self.first[name], self.rows = self.rows, self.rows + length

    def cell(self, block: str, row: int = 0) -> str:
        return f"w[{(self.first[block] + row) * LANES} + i]"

    def constants(self) -> str:
        model = self.model
        values = {name: row * LANES for name, row in self.first.items()}
        values |= {"LANES": LANES, "WORK": self.rows * LANES, "SIZE": self.size}
        values |= {"GROUPS": len(model.compartments), "PARAMETERS": len(model.parameters)}
        # Running totals are measured against the infected, like the flows that they add up.
        infected = [int(group.infected) for group in model.compartments.values()]
        kinds = infected + [2] * (self.size - len(infected))
        lines = [f"{name} = {value}" for name, value in values.items()]
        lines.append(
            f"PEOPLE = np.array({[group.people for group in model.compartments.values()]})"
        )
        lines += [f"KINDS = np.array({kinds})", f"GAMMA = {tableau.GAMMA}"]
        return "\n".join([*lines, f"NODES = np.array({tableau.NODES})", ""])

    def function(self, name: str, extra: str, body: Iterable[str], rows: int = 1) -> str:
        head = ["@helper", f"def {name}(w{extra}):", f"    for i in range({rows * LANES}):"]
        return "\n".join([*head, *(f"        {line}" for line in (*body, "pass")), ""])

    def _evaluate(self, exprs: Sequence[Expr], state: str) -> tuple[list[str], list[str]]:
        cells = {n: self.cell(state, row) for row, n in enumerate(self.model.compartments)}
        cells |= {n: self.cell("P", row) for row, n in enumerate(self.model.parameters)}
        used = {n: f"x{k}" for k, n in enumerate(cells) if any(n in e.names for e in exprs)}
        lines, results = straight_line(exprs, used)
        return [*(f"{local} = {cells[n]}" for n, local in used.items()), *lines], results

    def assign(self, exprs: Sequence[Expr], state: str, target: str) -> list[str]:
        lines, results = self._evaluate(exprs, state)
        return lines + [f"{self.cell(target, row)} = {value}" for row, value in enumerate(results)]

    def linear_algebra(self, jacobian: Sequence[Sequence[Expr]]) -> list[str]:
        """Factor and solve (shift I − J), on its non-zero entries only.

        There is no pivoting: outflows make the diagonal dominant in compartmental models, and a
        poor factorisation shows as a large error estimate, which shortens the step.
        """
        cells = [
            (r, c) for r, row in enumerate(jacobian) for c, e in enumerate(row) if not e.equals(0)
        ]
        factor, values = self._evaluate([jacobian[r][c] for r, c in cells], "Y")
        entry = {cell: f"-{value}" for cell, value in zip(cells, values, strict=True)}
        entry |= {(k, k): f"shift + {entry.get((k, k), 0.0)}" for k in range(self.size)}
        factor += [f"m{r}_{c} = {value}" for (r, c), value in entry.items()]
        filled, left, order = set(entry), list(range(self.size)), []
        forward, backward = list[str](), list[str]()
        slots: dict[tuple[int, int], str] = {}

        def slot(r: int, c: int) -> str:
            return slots.setdefault((r, c), self.cell("LU", len(slots)))

        def neighbours(k: int) -> tuple[list[int], list[int]]:
            others = [j for j in left if j != k]
            return [j for j in others if (j, k) in filled], [j for j in others if (k, j) in filled]

        while left:
            k = min(left, key=lambda j: len(neighbours(j)[0]) * len(neighbours(j)[1]))  # least fill
            below, beside = neighbours(k)
            left.remove(k)
            order.append(k)
            factor.append(f"m{k}_{k} = 1.0 / m{k}_{k}")
            for r in below:
                factor.append(f"m{r}_{k} = m{r}_{k} * m{k}_{k}")
                forward.append(f"b{r} -= {slot(r, k)} * b{k}")
                for c in beside:
                    old = f"m{r}_{c}" if (r, c) in filled else ""
                    factor.append(f"m{r}_{c} = {old} - m{r}_{k} * m{k}_{c}")
                    filled.add((r, c))
            known = "".join(f" - {slot(k, c)} * b{c}" for c in beside)
            backward.insert(0, f"b{k} = (b{k}{known}) * {slot(k, k)}")
        factor += [f"{place} = m{r}_{c}" for (r, c), place in slots.items()]
        load = [f"b{k} = {self.cell('F', k)} + {self.cell('RIGHT', k)}" for k in order]
        store = [f"{self.cell('K7', k)} = b{k}" for k in order]
        return [
            self.function("factor", ", shift", factor),
            self.function("solve", "", [*load, *forward, *backward, *store]),
        ]

    def _sum(self, weights: Sequence[float]) -> str:
        return " + ".join(f"{w!r} * {self.cell(f'K{j}')}" for j, w in enumerate(weights)) or "0.0"

    def stages(self) -> list[str]:
        """`solve` leaves its answer in K7; each stage moves it to its place and uses the rest."""
        parts = []
        for stage, (a, c, d) in enumerate(zip(tableau.A, tableau.C, tableau.D, strict=True)):
            keep = [f"{self.cell(f'K{stage - 1}')} = {self.cell('K7')}"] if stage else []
            drift = f" + h * {d!r} * {self.cell('DT')}" if d else ""
            body = [
                *keep,
                f"argument = {self.cell('Y')} + {self._sum(a)}",
                f"{self.cell('RIGHT')} = ({self._sum(c)}) * (1.0 / h){drift}",
                f"{self.cell('U')} = argument",
            ]
            parts.append(self.function(f"stage{stage}", ", h", body, self.size))
        body = [f"h{j} = {self._sum(weights)}" for j, weights in enumerate(tableau.H)]
        body += [f"{self.cell(f'H{j}')} = h{j}" for j in range(3)]
        choose = [f"    if stage == {s}:\n        stage{s}(w, h)" for s in range(8)]
        prepare = "\n".join(["@helper", "def prepare(w, stage, h):", *choose, ""])
        return [*parts, prepare, self.function("fit_curve", "", body, self.size)]
