"""What a formula's source says: its lines, their dimensions and its clause."""

import ast
import inspect
import re
import textwrap
from collections.abc import Callable
from functools import cache
from types import CodeType
from typing import Any, NamedTuple, get_args, get_type_hints

from solvers import dimensions
from solvers.working.calls import Call


class Statement(NamedTuple):
    name: str  # of the variable, or "return"
    expression: ast.expr
    dimension: Any  # a Dimension, "alike" or None


def _dimension(hint: Any) -> Any:
    return get_args(hint)[1] if hasattr(hint, "__metadata__") else None


@cache
def hints(annotated: Any) -> dict[str, Any]:
    """The dimension of each argument of a function, or of each field of a record."""
    return {name: _dimension(hint) for name, hint in get_type_hints(annotated, include_extras=True).items()}


@cache
def statements(function: Callable[..., Any]) -> list[Statement]:
    definition: Any = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    found = []
    for line in definition.body[1:]:
        if isinstance(line, ast.AnnAssign) and line.value:
            hint = getattr(dimensions, ast.unparse(line.annotation))
            found.append(Statement(ast.unparse(line.target), line.value, _dimension(hint)))
        elif isinstance(line, ast.Assign):
            found.append(Statement(ast.unparse(line.targets[0]), line.value, None))
        elif isinstance(line, ast.Return) and line.value:
            found.append(Statement("return", line.value, hints(function)["return"]))
        else:
            raise TypeError(f"{function.__name__} is not a plain list of assignments. Mark it @numerical.")
    return found


def clause(function: Callable[..., Any]) -> str:
    """The sources that the first line of the docstring gives in brackets."""
    title = (function.__doc__ or "").partition("\n")[0]
    cited = re.findall(r" \(([^()]*(?:[0-9]|ours|Guide|Commentary)[^()]*)\)(?=[.,]|$)", title)
    return "; ".join(cited)


@cache
def _compiled(expression: ast.expr) -> CodeType:
    return compile(ast.Expression(expression), "<formula>", "eval")


def evaluated(call: Call, expression: ast.expr) -> Any:
    """A piece of the solver's own source, run again on the call's values. The graph hands back the same node."""
    assert call.formula is not None
    return eval(_compiled(expression), call.formula.__globals__, call.locals)
