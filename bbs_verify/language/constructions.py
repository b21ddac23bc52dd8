"""The further operators that the paper's claims speak of. They are not part of the public API.

Each is the function of its name in `definitions`.
"""

from collections.abc import Callable
from functools import partial

from ..boxball.rigging import Rigging
from ..boxball.scattering import RiggedConfiguration
from ..boxball.state import State
from .functions import Integers, apply

Capacity = int | None

evolve_by_arcs: Callable[[State, int], State] = partial(apply, "evolve_by_arcs")
after: Callable[[State, int, Capacity], State] = partial(apply, "after")
separated: Callable[[State, Capacity], bool] = partial(apply, "separated")
soliton_lengths: Callable[[State, int, Capacity], Integers] = partial(apply, "soliton_lengths")
soliton_speeds: Callable[[State, int, Capacity], Integers] = partial(apply, "soliton_speeds")

renumber: Callable[[Integers, int], int] = partial(apply, "renumber")
psi10_as_printed: Callable[[State, Rigging], State] = partial(apply, "psi10_as_printed")
within: Callable[[Rigging, int, int], bool] = partial(apply, "within")

length: Callable[[State], int] = partial(apply, "length")
cell: Callable[[State, int], int] = partial(apply, "cell")
empty_boxes_before: Callable[[State], Rigging] = partial(apply, "empty_boxes_before")
interlaced: Callable[[Integers, Integers], bool] = partial(apply, "interlaced")
from_edges: Callable[[Integers, Integers], State] = partial(apply, "from_edges")

lambda01: Callable[[State], Integers] = partial(apply, "lambda01")
lambda10: Callable[[State], Integers] = partial(apply, "lambda10")
conjugate: Callable[[Integers], Integers] = partial(apply, "conjugate")
first_parts: Callable[[Integers, int], Integers] = partial(apply, "first_parts")
add_parts: Callable[[Integers, Integers], Integers] = partial(apply, "add_parts")
vacancy: Callable[[Integers, int, int], int] = partial(apply, "vacancy")

eliminations: Callable[[State], RiggedConfiguration] = partial(apply, "eliminations")
add_boxes: Callable[[State], RiggedConfiguration] = partial(apply, "add_boxes")
takagi: Callable[[State], RiggedConfiguration] = partial(apply, "takagi")
unscatter: Callable[[RiggedConfiguration], State] = partial(apply, "unscatter")
shape: Callable[[RiggedConfiguration], Integers] = partial(apply, "shape")
riggings_of: Callable[[RiggedConfiguration, int], Rigging] = partial(apply, "riggings_of")
charge: Callable[[RiggedConfiguration], int] = partial(apply, "charge")
separation_time: Callable[[RiggedConfiguration], int] = partial(apply, "separation_time")

in_u: Callable[[State, int], bool] = partial(apply, "in_u")
in_u_tilde: Callable[[State, int], bool] = partial(apply, "in_u_tilde")
in_u_plus: Callable[[State], bool] = partial(apply, "in_u_plus")
in_u_tilde_plus: Callable[[State], bool] = partial(apply, "in_u_tilde_plus")
