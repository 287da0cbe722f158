"""The results for elliptic surfaces."""

from ._exact import Exact
from ._record import Record
from ._results import Answer


class Fibre(Record):
    """`count` conjugate singular fibres. At infinity there is no `minimal_polynomial`."""

    minimal_polynomial: Exact | None
    count: int
    type: str
    root_lattice: str | None
    components: int


class EllipticSurface(Answer):
    """The minimal model of the Jacobian of a family of curves of genus 1."""

    parameters: tuple[Exact, ...]
    fibres: tuple[Fibre, ...]
    euler_number: int
    j_invariant: Exact
    weierstrass_equation: Exact
    trivial_rank: int
