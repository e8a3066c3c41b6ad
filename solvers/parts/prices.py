"""The user's prices, which are plain numbers in any one currency."""

from solvers.declaration import Aliases, Design, Input, Output, Role, Since
from solvers.dimensions import NUMBER, Dimension, Real
from solvers.formula import given_or
from solvers.symbols import Symbol

_ANY = (0, 1e12)
_MM3_IN_A_M3 = 1e9

STEEL = Input(
    "steel_price",
    "steel price",
    NUMBER,
    "Price of the member and its connectors, a kg",
    _ANY,
    if_blank="no cost",
    symbol="u_s",
    role=Role.PRICE,
    since=Since.TABLES,
    per="a kg",
)
CONCRETE = Input(
    "concrete_price",
    "concrete price",
    NUMBER,
    "Price of concrete, a m³",
    _ANY,
    if_blank="no cost",
    symbol="u_c",
    role=Role.PRICE,
    since=Since.TABLES,
    per="a m³",
)
MESH = Input(
    "mesh_price",
    "mesh price",
    NUMBER,
    "Price of mesh and stirrups, a kg",
    _ANY,
    if_blank="steel_price",
    symbol="u_m",
    role=Role.PRICE,
    since=Since.TABLES,
    per="a kg",
)
DECK = Input(
    "deck_price",
    "deck price",
    NUMBER,
    "Price of the deck, a kg",
    _ANY,
    if_blank="steel_price",
    symbol="u_d",
    role=Role.PRICE,
    since=Since.TABLES,
    per="a kg",
)
CONNECTOR = Input(
    "connector_price",
    "connector price",
    NUMBER,
    "Price of forming or fixing one connector, beyond its steel",
    _ANY,
    0,
    symbol="u_Q",
    role=Role.PRICE,
    since=Since.TABLES,
)


def cost_output(dimension: Dimension) -> Output:
    return Output(
        "cost",
        "cost",
        dimension,
        "At your prices, once steel and concrete have them",
        needs=(STEEL.name, CONCRETE.name),
        role=Role.COST,
        since=Since.TABLES,
        aliases=Aliases("price"),
        symbol=Symbol("U", "cost"),
    )


def other_steel(x: Design, price: Real) -> Real:
    return given_or(price, x.steel_price)


def cost_of(x: Design, steel: Real, concrete: Real) -> Real:
    """From the masses of each."""
    return steel * x.steel_price + concrete * (x.concrete_price / (x.concrete_density * _MM3_IN_A_M3))
