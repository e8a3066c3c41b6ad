"""The user's prices, which are plain numbers in any one currency."""

from solvers.declaration import Design, Input, Output
from solvers.dimensions import NUMBER, Dimension, Real
from solvers.formula import given_or

_ANY = (0, 1e12)
_MM3_IN_A_M3 = 1e9

STEEL = Input("steel_price", NUMBER, "Price of the member and its connectors, a kg", _ANY, if_blank="no cost")
CONCRETE = Input("concrete_price", NUMBER, "Price of concrete, a m³", _ANY, if_blank="no cost")
MESH = Input("mesh_price", NUMBER, "Price of mesh and stirrups, a kg", _ANY, if_blank="steel_price")
DECK = Input("deck_price", NUMBER, "Price of the deck, a kg", _ANY, if_blank="steel_price")
CONNECTOR = Input("connector_price", NUMBER, "Price of forming or fixing one connector, beyond its steel", _ANY, 0)


def cost_output(dimension: Dimension) -> Output:
    return Output(
        "cost", dimension, "At your prices, once steel and concrete have them", needs=(STEEL.name, CONCRETE.name)
    )


def other_steel(x: Design, price: Real) -> Real:
    return given_or(price, x.steel_price)


def cost_of(x: Design, steel: Real, concrete: Real) -> Real:
    """From the masses of each."""
    return steel * x.steel_price + concrete * (x.concrete_price / (x.concrete_density * _MM3_IN_A_M3))
