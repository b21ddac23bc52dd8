"""The public names at the time when stored fingerprints got their form. Never add to them.

A fingerprint counts every global whose name the code mentions, also as an attribute. So a new
public name such as `area` would change that of a file that imports `*` and calls `box.area()`.
"""

_NAMES = """
ArcDiagram CarrierClass Choices Comparisons Erratum InputError LatticeClass LatticeWords
ModifiedRiggedConfiguration Polynomial RiggedConfiguration Rigging SpaceTimeDiagram State U U_TILDE
Use YoungDiagram add_boxes add_parts after arcs01 arcs10 asc ascents balls block_lengths
block_shapes carrier_class carrier_loads carrier_rigging_count carrier_shapes carry cell cells_of
charge check claim comaj conjugate counting des descents eliminations empty_boxes_before energy
evolve evolve_boxes evolve_by_arcs expand fermionic fermionic_carrier fermionic_carrier_coefficients
fermionic_coefficients first_parts from_cells from_edges from_sage in_u in_u_plus in_u_tilde
in_u_tilde_plus interlaced kappa lambda01 lambda10 lattice_class length maj modified_scatter
partitions phi01 phi10 plus psi01 psi10 psi10_as_printed q_binomial q_binomial_coefficients
q_catalan q_catalan_coefficients remove_pairs renumber rho01 rho10 riggings_of scatter separated
separation_time shape shift sigma soliton_lengths soliton_speeds solve takagi takagi_stages
time_to_separate times_q to_sage underlined unscatter use vacancy values within words
"""

RELEASED_NAMES = frozenset(_NAMES.split())


def is_newer_name(name: str, value: object) -> bool:
    ours = str(getattr(value, "__module__", "")).startswith("bbs_verify.")
    return ours and getattr(value, "__name__", "") == name and name not in RELEASED_NAMES
