"""The numeric functions of a model, each compiled when first needed."""

from functools import cached_property, lru_cache

import numpy as np

from hepgui.model.definition import Model
from hepgui.solve.kernel import Array, Kernel, MatrixKernel


class System:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.states = list(model.compartments)
        self.parameters = list(model.parameters)
        self.totalled = [name for name, output in model.outputs.items() if output.kind == "flow"]
        self._equations = list(model.equations.values())
        self._extended = self._equations + [model.outputs[name].formula for name in self.totalled]
        self._outputs = [output.formula for output in model.outputs.values()]

    @cached_property
    def rates(self) -> Kernel:
        return Kernel.of(self.model, self._equations)

    @cached_property
    def jacobian(self) -> MatrixKernel:
        return MatrixKernel.jacobian(self.model, self._equations, self.states)

    @cached_property
    def rates_by_parameter(self) -> MatrixKernel:
        return MatrixKernel.jacobian(self.model, self._equations, self.parameters)

    @cached_property
    def extended_rates(self) -> Kernel:
        """The rates, followed by those of the running totals of the yearly outputs."""
        return Kernel.of(self.model, self._extended)

    @cached_property
    def extended_jacobian(self) -> MatrixKernel:
        return MatrixKernel.jacobian(self.model, self._extended, self.states)

    @cached_property
    def flows(self) -> Kernel:
        return Kernel.of(self.model, [flow.rate for flow in self.model.flows])

    @cached_property
    def stoichiometry(self) -> Array:
        """1 where a flow (column) enters a compartment (row), and −1 where it leaves."""
        flows = self.model.flows
        signs = [[(f.target == name) - (f.source == name) for f in flows] for name in self.states]
        return np.array(signs, dtype=float)

    @cached_property
    def outputs(self) -> Kernel:
        return Kernel.of(self.model, self._outputs)

    @cached_property
    def reported(self) -> Kernel:
        return Kernel.of(self.model, list(self.model.reported.values()))

    @cached_property
    def output_gradients(self) -> MatrixKernel:
        """Of each output, by every state and then every parameter."""
        return MatrixKernel.jacobian(self.model, self._outputs, self.states + self.parameters)

    @cached_property
    def infection_matrix(self) -> MatrixKernel:
        """F of the next-generation method."""
        gains = self.model.new_infections
        return MatrixKernel.jacobian(self.model, list(gains.values()), list(gains))

    @cached_property
    def transition_matrix(self) -> MatrixKernel:
        """V of the next-generation method, built from the flows so that nothing cancels."""
        losses = self.model.net_transitions
        return MatrixKernel.jacobian(self.model, list(losses.values()), list(losses))

    @cached_property
    def next_generation_gradients(self) -> MatrixKernel:
        """Of every entry of F and then of V, by every state and then every parameter."""
        rows = (*self.infection_matrix.matrix, *self.transition_matrix.matrix)
        entries = [entry for row in rows for entry in row]
        return MatrixKernel.jacobian(self.model, entries, self.states + self.parameters)


@lru_cache(maxsize=32)
def system_of(model: Model) -> System:
    return System(model)
