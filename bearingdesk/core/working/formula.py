"""A formula written once: the same expression is evaluated on arrays and printed in the working."""

import ast
from collections.abc import Sequence
from functools import cache
from types import CodeType
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers, over_cases
from bearingdesk.core.working.blocks import Origin, Step


def _total(terms: Numbers) -> Numbers:
    """The sum over the load cases. NaN stays NaN: a case that cannot be rated is never dropped."""
    return over_cases(np.add, terms)


def _power(base: Numbers, exponent: Numbers) -> Numbers:
    """Powers are most of a ranking's time, and on large arrays numpy's own is the slowest way to them."""
    if getattr(base, "size", 0) < 500:
        return base**exponent
    if not isinstance(exponent, np.ndarray) and exponent in (2, 3):
        return base * base if exponent == 2 else base * base * base
    if not (exponent.all() if isinstance(exponent, np.ndarray) else exponent):
        return base**exponent
    logarithm = np.log(base) * exponent
    return np.exp(logarithm, out=logarithm)


class _CallPower(ast.NodeTransformer):
    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        self.generic_visit(node)
        if not isinstance(node.op, ast.Pow):
            return node
        return ast.Call(ast.Name("_power", ast.Load()), [node.left, node.right], [])


_NAMES = {
    "__builtins__": {}, "_power": _power, "pi": np.pi, "sqrt": np.sqrt, "abs": np.abs, "min": np.minimum,
    "max": np.maximum, "ln": np.log, "log": np.log10, "sin": np.sin, "cos": np.cos, "tan": np.tan, "total": _total,
}  # fmt: skip


@cache
def _compiled(expression: str) -> CodeType:
    tree = _CallPower().visit(ast.parse(expression, mode="eval"))
    return compile(ast.fix_missing_locations(tree), "<formula>", "eval")


class Formula(NamedTuple):
    """`expression` is Python arithmetic on symbols and the functions above; angles are in radians.

    Expressions are constants of this program. Nothing from a user or a file is ever evaluated.

    >>> life = Formula("L_10", "Basic rating life", "(C / P) ** 3", "10⁶ rev")
    >>> life.number(C=30.0, P=3.0), life.step(C=30.0, P=3.0).numbers
    (1000.0, {'C': 30.0, 'P': 3.0})
    """

    symbol: str
    title: str
    expression: str
    unit: str = ""
    origin: Origin = "catalogue"
    source: str = ""  # empty in a rating: the chapter of the bearing's family

    def __call__(self, **symbols: Numbers) -> Array:
        """For the rules, which hand it at least one array of bearings × cases."""
        result: Array = eval(_compiled(self.expression), _NAMES, symbols)
        return result

    def number(self, **symbols: float) -> float:
        """Of plain numbers."""
        return float(self(**symbols))

    def step(self, remark: str = "", **symbols: Numbers | Sequence[float] | None) -> Step:
        """Evaluates plain numbers, or sequences of them inside total(), as a line of the working. None is NaN."""
        arrays = {name: np.asarray(value, dtype=float) for name, value in symbols.items()}
        with np.errstate(all="ignore"):
            value = float(np.asarray(self(**arrays)).item())
        numbers = {name: tuple(a.ravel().tolist()) if a.ndim else float(a) for name, a in arrays.items()}
        shown = None if np.isnan(value) else value
        return Step(
            self.symbol, self.title, shown, self.unit, self.expression, numbers, self.origin, self.source, remark
        )
