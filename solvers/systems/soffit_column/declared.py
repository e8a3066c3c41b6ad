"""The inputs, outputs and checks of soffit_column."""

from solvers import extrapolation
from solvers.bases.basis import Basis
from solvers.declaration import Aliases, Check, Input, Output, Role, Since, rule
from solvers.dimensions import FORCE, INCH, KSI, LENGTH, LINE_COST, LINE_MASS, MOMENT_PER_WIDTH, NUMBER
from solvers.parts import channels, concrete_sizes, loading, materials, prices
from solvers.systems import floors


def inputs(basis: Basis) -> tuple[Input, ...]:
    return (
        Input(
            "height",
            "height",
            LENGTH,
            "Height between pins",
            (100, 30_000),
            symbol="H",
            role=Role.HEIGHT,
            aliases=Aliases(
                "length, storey height, unbraced length, unsupported length, lu",
                weak="l",
                not_quite=dict.fromkeys(("kl", "k"), "the column is taken as pinned at both ends"),
            ),
        ).tested_over(54 * INCH, 90 * INCH),
        Input(
            "axial_dead",
            "axial dead load",
            FORCE,
            "Dead load on the column; its own weight is added",
            (0, 100_000),
            symbol="P_SD",
            role=Role.DEAD_LOAD,
            aliases=Aliases(
                f"{loading.DEAD_PHRASES}, axial dl, axial dead load, dead axial load", weak="permanent, pd"
            ),
        ),
        Input(
            "axial_live",
            "axial live load",
            FORCE,
            "Live load on the column",
            (0, 100_000),
            symbol="P_L",
            role=Role.LIVE_LOAD,
            aliases=Aliases(
                f"{loading.LIVE_PHRASES}, axial ll, axial live load, live axial load",
                weak="variable, pl",
                hints="axial pu ned p n",
            ),
        ),
        *basis.factor_inputs.loads,
        Input(
            "eccentricity",
            "eccentricity",
            LENGTH,
            "Of the load, toward a channel",
            (0, 5000),
            0,
            symbol="e_x",
            role=Role.LOAD_PLACE,
            aliases=Aliases("ecc, ex, ey", weak="e"),
        ).tested_over(0, 4 * INCH),
        Input(
            "open_face_eccentricity",
            "open-face eccentricity",
            LENGTH,
            "Of the load, toward bare concrete",
            (0, 5000),
            0,
            symbol="e_y",
            role=Role.LOAD_PLACE,
            aliases=Aliases("ex, ey"),
        ).tested_over(0, 2 * INCH),
        materials.FY.tested_over(59 * KSI, 74.4 * KSI),
        materials.FC.tested_over(6.26 * KSI, 6.96 * KSI),
        concrete_sizes.COLUMN_WIDTH.tested_over(4 * INCH, 6 * INCH),
        concrete_sizes.COLUMN_DEPTH.tested_over(8 * INCH, 10 * INCH),
        channels.LEG.tested_over(2 * INCH),
        channels.LIP.tested_over(0.5 * INCH),
        channels.THICKNESS.tested_over(0.06 * INCH, 0.074 * INCH),
        channels.RADIUS,
        Input(
            "pour_height",
            "pour height",
            LENGTH,
            "Head of wet concrete on the channels; 0 if forms back them",
            (0, 30_000),
            if_blank="height",
            symbol="H_p",
            since=Since.TABLES,
        ),
        materials.STEEL_MODULUS,
        materials.STEEL_CARBON,
        *floors.concrete_inputs(basis),
        *basis.factor_inputs.compression,
        prices.STEEL,
        prices.CONCRETE,
    )


def outputs(basis: Basis) -> tuple[Output, ...]:
    return (
        *materials.MEMBER_OUTPUTS,
        *materials.totals("column", LINE_MASS),
        *basis.rules_for_cold_formed().outputs,
        Output(
            "axial_capacity",
            "axial capacity",
            FORCE,
            "Nominal load at the eccentricities given, with slenderness and the cap",
        ),
        Output("squash_load", "squash load", FORCE, "Nominal concentric strength of a short column, Po"),
        Output(
            "channel_face_capacity",
            "capacity toward a channel",
            FORCE,
            "Nominal load in bending toward a channel, before the cap",
        ),
        Output(
            "open_face_capacity",
            "capacity toward bare concrete",
            FORCE,
            "Nominal load in bending toward bare concrete, before the cap",
        ),
        Output(
            "pour_height_used",
            "pour height used",
            LENGTH,
            "Head of wet concrete, given or by default",
            stands_for="pour_height",
        ),
        extrapolation.OUTPUT,
        prices.cost_output(LINE_COST),
    )


def checks(basis: Basis) -> tuple[Check, ...]:
    return (
        Check(
            "axial",
            "axial load with bending",
            FORCE,
            "Axial load with magnified bending about each axis, and both",
            "ACI 318-19 22.2 and 6.6.4",
        ),
        Check(
            "bulging",
            "bulging of the channels",
            FORCE,
            "Axial load within 0.67 Po, where the channels bulged",
            "Abdel-Sayed (1982), Table 3",
        ),
        Check(
            "stability",
            "stability",
            FORCE,
            "The column is stable, and sway magnifies moments at most 1.4 times",
            "ACI 318-19 6.2.5.3",
        ),
        Check(
            "wet_pressure",
            "pressure of wet concrete",
            MOMENT_PER_WIDTH,
            "A channel's back spans its width under a full liquid head",
            "ACI 347; ours",
        ),
        rule("minimum_steel", "least steel", NUMBER, "Steel is at least 1 % of the section", "ACI 318-19 10.6.1.1"),
        rule("maximum_steel", "most steel", NUMBER, "Steel is at most 8 % of the section", "ACI 318-19 10.6.1.1"),
        rule(
            "face_slenderness",
            "channel slenderness",
            NUMBER,
            "The width and the legs are each at most 82 thicknesses",
            "ours, from the tests",
        ),
        rule("lips", "lips", LENGTH, "Lips are at least 12.7 mm and a twelfth of the width", "ours, from the tests"),
        rule(
            "legs",
            "least leg height",
            LENGTH,
            "Legs are at least 38 mm, the shortest with a tested embossed bond",
            "ours, from the tests",
        ),
        rule(
            "proportion",
            "depth over width",
            LENGTH,
            "The column is at most three widths deep; those tested were at most two",
            "ours",
        ),
        rule(
            "channels_fit",
            "gap between the channels",
            LENGTH,
            "The two channels are at least 25 mm apart",
            "ACI 318-19 25.2",
        ),
        *basis.concrete.grade.rules,
        *basis.rules_for_cold_formed().rules,
    )
