"""Prints a formula's expression as plain text, as HTML or as typst maths, with symbols or with the numbers put in.

In a symbol the first underscore starts the subscript and later ones become commas: F_a_max. Greek letters are spelt
out: nu_1, Delta. A doubled underscore joins two symbols into one: Delta__s_T.
"""

import ast
import math
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from bearingdesk.core.basics.units import figure
from bearingdesk.core.working.blocks import Step

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "epsilon": "ε", "eta": "η", "theta": "θ",
    "vartheta": "ϑ", "kappa": "κ", "mu": "μ", "nu": "ν", "pi": "π", "rho": "ρ", "sigma": "σ", "Sigma": "Σ",
    "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω",
}  # fmt: skip
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
# A longer sum is not written out; its terms stand in the table of load cases.
MOST_TERMS = 6
_DIGITS = 5

Values = Mapping[str, float | tuple[float, ...]]


class _TooLongError(Exception):
    pass


class _Printed(NamedTuple):
    text: str
    binding: int

    def within(self, binding: int) -> str:
        return f"({self.text})" if self.binding < binding else self.text


class Notation:
    """Plain text. The subclasses change the parts that their medium sets better."""

    times = "·"
    sum_sign = "Σ"

    def symbol(self, name: str) -> str:
        parts = (part.partition("_") for part in name.split("__"))
        return "".join(self._symbol(_GREEK.get(base, base), index.replace("_", ",")) for base, _, index in parts)

    def formula(self, step: Step) -> str:
        """The right-hand side in symbols; empty for a given figure."""
        return self._print(_tree(step.formula), None, None).text if step.formula else ""

    def numbers(self, step: Step) -> str:
        """The right-hand side with the numbers put in; empty if there is none worth printing."""
        if not step.formula or step.value is None or isinstance(_tree(step.formula), ast.Name):
            return ""
        try:
            return self._print(_tree(step.formula), step.numbers, None).text
        except _TooLongError:
            return ""

    def number(self, value: float, digits: int = _DIGITS) -> str:
        # No grouping commas: they would run together with those between a function's arguments.
        return figure(value, digits).replace(",", "").replace("-", "−")

    def _symbol(self, base: str, index: str) -> str:
        return base + index

    def _fraction(self, above: _Printed, below: _Printed, small: bool) -> _Printed:
        return _Printed(f"{above.within(_PRODUCT)}/{below.within(_POWER)}", _PRODUCT)

    def _power(self, base: str, exponent: _Printed) -> str:
        return f"{base}^{exponent.within(_ATOM)}"

    def _exponent(self, node: ast.expr, values: Values | None, term: int | None) -> _Printed:
        return self._print(node, values, term, small=True)

    def _call(self, name: str, arguments: list[str]) -> str:
        return f"|{arguments[0]}|" if name == "abs" else f"{'√' if name == 'sqrt' else name}({', '.join(arguments)})"

    def _value(self, value: float, digits: int) -> _Printed:
        text = self.number(value, digits)
        return _Printed(text, _SUM if value < 0 else _PRODUCT if "×" in text else _ATOM)

    def _total(self, term: ast.expr, values: Values | None) -> _Printed:
        if values is None:
            return _Printed(f"{self.sum_sign} {self._print(term, None, None).within(_PRODUCT)}", _SUM)
        count = max((len(value) for value in values.values() if isinstance(value, tuple)), default=1)
        if not 0 < count <= MOST_TERMS:
            raise _TooLongError
        terms = [self._print(term, values, index) for index in range(count)]
        return terms[0] if count == 1 else _Printed(" + ".join(term.within(_PRODUCT) for term in terms), _SUM)

    def _print(self, node: ast.expr, values: Values | None, term: int | None, small: bool = False) -> _Printed:
        def part(child: ast.expr) -> _Printed:
            return self._print(child, values, term, small)

        match node:
            case ast.Constant(value=int(constant) | float(constant)):
                return self._value(constant, 9)
            case ast.Name(id=name) if values is None or name == "pi":
                return _Printed(self.symbol(name), _ATOM)
            case ast.Name(id=name) if values is not None:
                value = values[name]
                if isinstance(value, tuple) and not value:
                    raise _TooLongError
                return self._value(value[term or 0] if isinstance(value, tuple) else value, _DIGITS)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return _Printed(f"−{part(operand).within(_PRODUCT)}", _SUM)
            case ast.BinOp(left, ast.Add(), right):
                return _Printed(f"{part(left).text} + {_signed(part(right))}", _SUM)
            case ast.BinOp(left, ast.Sub(), right):
                return _Printed(f"{part(left).text} − {part(right).within(_PRODUCT)}", _SUM)
            case ast.BinOp(left, ast.Mult(), right):
                return _Printed(part(left).within(_PRODUCT) + self.times + part(right).within(_PRODUCT), _PRODUCT)
            case ast.BinOp(left, ast.Div(), right):
                return self._fraction(part(left), part(right), small)
            case ast.BinOp(left, ast.Pow(), right):
                return _Printed(self._power(part(left).within(_ATOM), self._exponent(right, values, term)), _POWER)
            case ast.Call(func=ast.Name(id="total"), args=[summed]):
                return self._total(summed, values)
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return _Printed(self._call(name, [part(argument).text for argument in arguments]), _ATOM)
        raise ValueError(f"cannot print {ast.unparse(node)}")


def _signed(printed: _Printed) -> str:
    return f"({printed.text})" if printed.text.startswith("−") else printed.text


@cache
def _tree(expression: str) -> ast.expr:
    return ast.parse(expression, mode="eval").body


class _Html(Notation):
    times = " · "

    def _symbol(self, base: str, index: str) -> str:
        return f"<i>{base}</i>" + (f"<sub>{index}</sub>" if index else "")

    def _power(self, base: str, exponent: _Printed) -> str:
        return f"{base}<sup>{exponent.text}</sup>"

    def _exponent(self, node: ast.expr, values: Values | None, term: int | None) -> _Printed:
        # Qt has one level above the line: a power within a power would read as a factor, and an index would drop.
        printed = super()._exponent(node, values, term)
        return TEXT._exponent(node, values, term) if "<su" in printed.text else printed


def _typst_string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


class _Typst(Notation):
    times = " dot "
    sum_sign = "inline(sum)"

    def number(self, value: float, digits: int = _DIGITS) -> str:
        text = super().number(value, digits)
        if math.isnan(value):
            return '"n/a"'
        if "×" not in text:
            return text
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{float(mantissa):g} × 10^({int(exponent)})"

    def _symbol(self, base: str, index: str) -> str:
        letter = len(base) == 1 and base.isalpha()
        return (base if letter else _typst_string(base)) + (f"_{_typst_string(index)}" if index else "") + " "

    def _fraction(self, above: _Printed, below: _Printed, small: bool) -> _Printed:
        if small:
            return _Printed(f"{above.within(_PRODUCT)} \\/ {below.within(_POWER)}", _PRODUCT)
        # typst would shrink a fraction within a fraction until its figures cannot be read.
        top, bottom = (f"display({part.text})" if "frac(" in part.text else part.text for part in (above, below))
        return _Printed(f"frac({top}, {bottom})", _PRODUCT)

    def _power(self, base: str, exponent: _Printed) -> str:
        return f"{base.rstrip()}^({exponent.text})"

    def _call(self, name: str, arguments: list[str]) -> str:
        # Without the space, max(0, 50) would read as one number where the decimal sign is a comma.
        return f"{name}({', space '.join(arguments)})"


class _TypstInline(_Typst):
    """For a formula longer than a line: typst cannot break a fraction, a root or the base of a power."""

    def _fraction(self, above: _Printed, below: _Printed, small: bool) -> _Printed:
        return super()._fraction(above, below, small=True)

    def _power(self, base: str, exponent: _Printed) -> str:
        return super()._power(f"\\{base[:-1]}\\)" if base.startswith("(") else base, exponent)

    def _call(self, name: str, arguments: list[str]) -> str:
        return f"\\√ ({arguments[0]})" if name == "sqrt" else super()._call(name, arguments)


TEXT, HTML, TYPST, TYPST_INLINE = Notation(), _Html(), _Typst(), _TypstInline()
