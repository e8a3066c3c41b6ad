"""The ways in which an embedded joist holds its slab, and the rules on their detailing."""

from typing import NamedTuple

from solvers.connectors import bent_tab, embedded_flange, push_out
from solvers.declaration import Aliases, Analysis, Design, Input, Output, Role, Since, When, choice, rule
from solvers.dimensions import (
    ANGLE,
    FORCE,
    LENGTH,
    LINE_LOAD,
    NUMBER,
    SHEET,
    STRESS,
    Length,
    LineLoad,
    Real,
)
from solvers.formula import Ratio, formula, given_or, greatest, least, where, whole, worst
from solvers.sections.channel import Channel
from solvers.standards import aisc360
from solvers.symbols import Topic
from solvers.systems.parts import materials

CONNECTORS = ("bond", "holes", "crosscut_tabs", "bent_tabs", "tested")
SHI = When("connector", ("bond", "holes", "crosscut_tabs"))
BENT_TABS = When("connector", ("bent_tabs",))
TESTED = When("connector", ("tested",))
_HOLES = When("connector", ("holes",))
_CROSSCUT = When("connector", ("crosscut_tabs",))
_TABS = When("connector", ("crosscut_tabs", "bent_tabs"))

INPUTS = (
    # Bent tabs were tested only in push-outs, never in a beam.
    choice(
        "connector", "connector", "How the top flange holds the slab", CONNECTORS, aliases=Aliases("connector type")
    ).tested_over(0, len(SHI.choices) - 1),
    Input(
        "bond_retained",
        "share of bond relied on",
        NUMBER,
        "Share of clean-steel bond relied on; greased tests kept 0.62",
        (0, 1),
        0.62,
        applies=SHI,
        symbol="k_b",
    ),
    Input(
        "hole_diameter",
        "hole diameter",
        LENGTH,
        "Diameter of the holes in the top flange",
        (2, 150),
        applies=_HOLES,
        symbol="d_h",
        aliases=Aliases("hole size", weak="hole"),
    ).tested_over(25, 25.6),
    Input(
        "hole_spacing",
        "hole spacing",
        LENGTH,
        "Centres of the holes",
        (10, 5000),
        applies=_HOLES,
        symbol="s_h",
        role=Role.CENTRES | Role.CONNECTORS,
        aliases=Aliases("hole centres, hole pitch"),
    ).tested_over(100),
    Input(
        "tab_spacing",
        "tab spacing",
        LENGTH,
        "Centres of the tabs",
        (10, 5000),
        applies=_TABS,
        symbol="s_t",
        role=Role.CENTRES | Role.CONNECTORS,
        aliases=Aliases("tab centres, tab pitch"),
    ).tested_over(100, when=_CROSSCUT),
    Input(
        "tab_collar", "tab width", LENGTH, "Width of a bent tab at its fold", (2, 150), applies=BENT_TABS, symbol="b_t"
    ).tested_over(25, 30),
    Input(
        "tab_length",
        "tab length",
        LENGTH,
        "Length of a bent tab from fold to tip",
        (2, 150),
        applies=BENT_TABS,
        symbol="l_t",
    ).tested_over(25, 30),
    Input(
        "tab_angle", "tab angle", ANGLE, "Angle of a bent tab to the flange", (1, 90), applies=BENT_TABS, symbol="θ_t"
    ).tested_over(30, 60),
    Input(
        "connector_strength",
        "connector strength",
        FORCE,
        "Mean peak load of one connector in your push-outs",
        (0.1, 2000),
        applies=TESTED,
        is_strict=True,
        symbol="Q",
    ),
    Input(
        "connector_slip",
        "slip at the peak load",
        LENGTH,
        "Slip at that load",
        (0.05, 50),
        applies=TESTED,
        symbol="δ_Q",
        since=Since.TABLES,
    ),
    Input(
        "connector_slip_capacity",
        "slip capacity",
        LENGTH,
        "Slip up to which it keeps 95 % of that load",
        (0.05, 50),
        if_blank="connector_slip",
        applies=TESTED,
        symbol="δ_u",
        since=Since.DEFINITIONS,
    ),
    Input(
        "connector_spacing",
        "connector spacing",
        LENGTH,
        "Centres of your connectors",
        (10, 5000),
        applies=TESTED,
        is_strict=True,
        symbol="s_c",
        role=Role.CENTRES | Role.CONNECTORS,
        aliases=Aliases("connector centres, connector pitch"),
    ),
    Input(
        "tested_fc",
        "concrete strength in the tests",
        STRESS,
        "Cylinder strength of the concrete in your push-outs",
        (10, 150),
        applies=TESTED,
        symbol="f′_c,test",
        since=Since.TABLES,
    ),
    Input(
        "tested_thickness",
        "sheet thickness in the tests",
        SHEET,
        "Thickness of the sheet in your push-outs",
        (0.2, 15),
        applies=TESTED,
        symbol="t_test",
        since=Since.TABLES,
    ),
    materials.PHI_CONNECTOR,
    materials.resistance_factor("phi_bent_tabs", "bent tabs", "φ_t", "bent tabs", 0.55),
)

OUTPUTS = (
    Output(
        "shear_flow_capacity", "shear flow capacity", LINE_LOAD, "Nominal shear flow between the member and the slab"
    ),
    Output(
        "connector_capacity",
        "connector capacity",
        FORCE,
        "Nominal strength of one connector at the tested embedment; 0 for bond",
    ),
)

RULES = (
    rule(
        "bond_lip",
        "lip for the connection",
        LENGTH,
        "The channel has a lip wherever bond is relied on, and one of 9.5 mm with tabs or a tested connector",
        "ours, from the tests",
    ),
    rule(
        "slip_order",
        "slip capacity past the peak",
        LENGTH,
        "A tested connector's slip capacity is at least its slip at the peak",
        "ours",
    ),
    rule(
        "connector_fit",
        "room for the connectors",
        LENGTH,
        "Connectors fit the flat of the flange; a tested one counts as 25 mm",
        "geometry",
    ),
    rule("hole_width", "hole width", LENGTH, "A hole is at most 0.62 of the flange", "ours, from the tests"),
    rule(
        "connector_centres",
        "least connector spacing",
        LENGTH,
        "Connectors are at least 2.25 times their size apart",
        "ours",
    ),
    rule(
        "connector_gap",
        "greatest connector spacing",
        LENGTH,
        "Connectors are at most 8 slab thicknesses and 36 in apart",
        "AISC 360-22 I8.2d",
    ),
    rule("tab_cover", "cover to the tabs", LENGTH, "At least 10 mm of concrete over a bent tab", "ours"),
    rule("tab_angle_range", "tab angle", ANGLE, "Bent tabs stand at 30° to 60°", "Irwan et al."),
    rule("tab_size", "tab size", LENGTH, "A bent tab's collar and length are at least 25 mm", "Irwan et al."),
)


def uses(x: Design, connector: str) -> Real:
    return x.connector == CONNECTORS.index(connector)


def slip_capacity(x: Design) -> Length:
    return given_or(x.connector_slip_capacity, x.connector_slip)


@formula("q_n", "nominal shear flow", clause="ours", topic=Topic.CONNECTION)
def shear_flow(channels: Real, lightweight: Real, bond: LineLoad, embedment: Real, connectors: LineLoad) -> LineLoad:
    """Nominal shear flow of the member, q. Only normal-weight concrete was tested, so λ reduces it."""
    return channels * lightweight * (bond + embedment * connectors)


class Connection(NamedTuple):
    analysis: Analysis
    flow: LineLoad
    phi: Real
    count: Real
    opening: Length  # that each takes out of the flange's width


def analyse(x: Design, c: Channel, concrete: materials.Concrete) -> Connection:
    holes, crosscut, bent, tested = (uses(x, name) for name in CONNECTORS[1:])
    punched = holes | crosscut | bent | tested

    def by_connector(for_holes: Real, for_crosscut: Real, for_bent: Real, for_tested: Real) -> Real:
        others = where(bent, for_bent, where(tested, for_tested, 0.0))
        return where(holes, for_holes, where(crosscut, for_crosscut, others))

    plug = embedded_flange.plug_strength(x.hole_diameter, x.fc)
    cut = embedded_flange.crosscut_strength(x.thickness, x.fc)
    tab = bent_tab.bent_tab_strength(x.tab_collar, x.tab_length, x.tab_angle, x.thickness, x.fy, x.fc, concrete.modulus)
    own = push_out.tested_strength(x.connector_strength, x.fc, x.tested_fc, x.thickness, x.tested_thickness)
    from_connectors = by_connector(
        embedded_flange.hole_flow(plug, x.hole_spacing, x.fc),
        embedded_flange.tab_flow(cut, x.tab_spacing),
        embedded_flange.tab_flow(tab, x.tab_spacing),
        embedded_flange.tab_flow(own, x.connector_spacing),
    )
    bond = where(bent | tested, 0.0, embedded_flange.bond_flow(x.bond_retained, x.fc, x.embedment, x.flange, x.lip))
    embedment = embedded_flange.embedment_factor(x.embedment)

    flow = shear_flow(x.channels, concrete.lightweight, bond, embedment, from_connectors)

    size = by_connector(
        x.hole_diameter, embedded_flange.CROSSCUT_SIZE, greatest(x.tab_collar, x.tab_length), push_out.SIZE
    )
    centres = by_connector(x.hole_spacing, x.tab_spacing, x.tab_spacing, x.connector_spacing)
    tab_top = x.embedment + bent_tab.tab_rise(x.tab_length, x.tab_angle)
    # A tab may take the whole flat of the flange, and every one that was tested had a lip beside it.
    needs_full_lip = crosscut | bent | tested
    lip_needed = where(needs_full_lip, embedded_flange.SHORTEST_LIP, c.bend)
    needs_lip = needs_full_lip | (x.bond_retained > 0)
    analysis = Analysis(
        outputs={
            "shear_flow_capacity": flow,
            "connector_capacity": by_connector(plug, cut, tab, own),
        },
        checks={
            "bond_lip": Ratio(lip_needed, greatest(x.lip, c.bend / 2)).only_if(needs_lip),
            "slip_order": Ratio(x.connector_slip, slip_capacity(x)).only_if(tested),
            "connector_fit": Ratio(size, c.flange_flat).only_if(punched),
            "hole_width": Ratio(x.hole_diameter, 0.62 * x.flange).only_if(holes),
            "connector_centres": Ratio(2.25 * size, centres).only_if(punched),
            "connector_gap": Ratio(centres, aisc360.widest_connector_spacing(x.slab_thickness)).only_if(punched),
            "tab_cover": Ratio(tab_top + 10, x.slab_thickness).only_if(bent),
            "tab_angle_range": worst(Ratio(30.0, x.tab_angle), Ratio(x.tab_angle, 60.0)).only_if(bent),
            "tab_size": Ratio(25.0, least(x.tab_collar, x.tab_length)).only_if(bent),
        },
    )
    count = where(punched, x.channels * whole(x.span / centres), 0.0)
    opening = least(by_connector(x.hole_diameter, embedded_flange.CROSSCUT_SIZE, x.tab_collar, push_out.SIZE), c.flange)
    return Connection(analysis, flow, where(bent, x.phi_bent_tabs, x.phi_connector), count, opening)
