"""Turns the arguments of a call into the plain values that the compiled part takes."""

import operator
import re
from collections.abc import Iterable, Iterator
from typing import Any

from . import _algebraic
from ._error import Error
from ._exact import Names
from ._results import PointSet, RealPoint
from ._text import in_powers, is_instance, place_of_name
from ._writing import Writer, integers_of, is_finite_field, is_number_field, placeholder

FIELD_KEYS = ("characteristic", "field", "generator", "root")
TEXT_KEYS = ("text", "at", "over", "on", "to", "to-at")
PLANE_TASKS = ("curve", "normalize", "plot", "graph", "genus", "polygon", "parametrize", "dual", "shape")
FAMILY_TASKS = ("family", "fibres")
WHOLE_TASKS = ("points", "genus", "family", "fibres", "normalize", "plot", "parametrize", "dual", "shape")
# Where a message of the core speaks of the command.
COMMAND_WORDS = {
    "`germkit points --projective`": "`singular_points(f, projective=True)`",
    "--projective": "projective=True",
    "`real`, `complex`, `invariants`": "`classify_real`, `classify_complex`, `invariants`",
    "--points": "points=True",
    "--by": "by=",
    "--on": "on=...",
    "--field": "field=",
    "--root": "root=",
    "--at": "at=...",
    "--characteristic": "characteristic=...",
    "--locus": "locus=True",
    "--vars": "variables=...",
    "--window": "window=...",
    "--prove": "prove=True",
    "--critical": "critical=True",
    "`germkit family --parameters`": "`family(f, parameters=...)`",
    "--parameters": "parameters=...",
}


def settled(options: dict[str, Any]) -> dict[str, Any]:
    """Options that can be read more than once."""
    return {key: tuple(value) if isinstance(value, Iterator) else value for key, value in options.items()}


class Question:
    """`options` are the keywords of a public function; `f` is as the user gave it."""

    __slots__ = ("is_text", "names", "values")

    def __init__(self, task: str, f: object, options: dict[str, Any]) -> None:
        given = {key: value for key, value in options.items() if value is not None and value is not False}
        self.is_text = isinstance(f, str)
        self.names = Names()
        self.values: dict[str, Any] = {**given, "task": task, "text": f}
        if given or not self.is_text:
            self._write(f)
        for value in self.values.values():
            _check_encoding(value)

    def compare_with(self, other: "Question") -> None:
        """Makes this a test of equivalence. A field that one germ brings holds for both."""
        own, others = ({key: each.values[key] for key in FIELD_KEYS if key in each.values} for each in (self, other))
        if own and others and own != others:
            raise Error("the polynomials have their coefficients in different fields")
        self.values |= {**others, "other": other.values | own}
        self.is_text &= other.is_text

    def error(self, kind: str, message: str, column: int | None) -> Error:
        for words, replacement in COMMAND_WORDS.items():
            message = message.replace(words, replacement)
        if self.is_text:
            return Error(message, kind, column)
        # The user never saw the text that the column counts in.
        return Error(re.sub(r"column \d+: ", "", message, count=1), kind)

    def _write(self, f: object) -> None:
        values, writer = self.values, Writer()
        values["text"] = writer.write_all(f)
        is_text = _is_text(f)
        if not is_text and isinstance(f, list | tuple) and any(isinstance(each, str) for each in f):
            raise TypeError("the equations must all be text, or none")
        for key in values.keys() & {"on", "to"}:
            if _is_text(values[key]) != is_text:
                raise TypeError(f"the polynomial and `{key}` must both be text, or neither")
            values[key] = writer.write_all(values[key])
        symbols = writer.symbols()
        parameters = _variables(values.get("parameters", writer.parameters if values["task"] in FAMILY_TASKS else ()))
        values.pop("parameters", None)
        if "by" in values:
            values["by"] = ",".join(_variables(values["by"]))
        if parameters:
            values["parameters"] = ",".join(parameters)
            values["symbols"] = None if is_text else [name for name in symbols if name not in parameters]
        elif not is_text and "by" not in values:
            # The curve y = 0 lies in the plane, although it does not mention x.
            values["symbols"] = ["x", "y"] if values["task"] in PLANE_TASKS and symbols in (["x"], ["y"]) else symbols
        if writer.is_projective:
            is_whole = values["task"] in WHOLE_TASKS and "at" not in values
            if "critical" in values or not (is_whole or "at" in values):
                raise Error("a germ of a projective scheme needs its point `at`, and a function an `affine_patch`")
            if is_whole:
                values["projective"] = True
        if "variables" in values:
            values["variables"] = _variables(values["variables"])
        self._write_numbers(writer)
        if writer.is_projective and "at" in values:
            values["at"] = values["at"].replace(", ", " : ")
        for name in writer.constants & writer.sympy_symbols.keys():
            raise Error(f"a symbol named {name} cannot be told from the constant or function; rename it")
        if values.get("characteristic"):
            writer.meet_characteristic(values["characteristic"])
        self._write_field(writer)
        values["characteristic"] = str(writer.characteristic)
        if not writer.characteristic:
            del values["characteristic"]
        self._check_symbols(writer, symbols)
        self.names = Names.of(writer.sympy_symbols, writer.sage_symbols)

    def _check_symbols(self, writer: Writer, of_polynomial: list[str]) -> None:
        """The parser would read a name that it was not given as a product, a power or the imaginary unit."""
        values = self.values
        is_plane_curve = values["task"] in PLANE_TASKS and len(of_polynomial) == 2
        implied = set(of_polynomial) - (set() if is_plane_curve else writer.parameters)
        known = {*values.get("variables", implied), values.get("generator"), *values.get("parameters", "").split(",")}
        for name in writer.symbols():
            if name in known or not re.search(rf"(?<!\w){re.escape(name)}(?!\w)", self._all_text()):
                continue
            if name not in of_polynomial:
                raise Error(f"{name} is not a number")
            if name in writer.parameters and "variables" not in values:
                raise Error(f"{name} is in the coefficients; use `family`, or list it in `variables`")
            raise Error(f"unknown name `{name}`: it is not in `variables`", "syntax")

    def _all_text(self) -> str:
        return " ".join(self.values.get(key, "") for key in TEXT_KEYS)

    def _write_numbers(self, writer: Writer) -> None:
        values = self.values
        if "at" in values:
            values["at"] = _point(values["at"], writer)
        if "to_at" in values:
            values["to-at"] = _point(values.pop("to_at"), writer)
        if "over" in values:
            is_infinite = str(values["over"]) in ("inf", "oo", "+Infinity", "Infinity")
            values["over"] = "infinity" if is_infinite else writer.write(values["over"])
        if "root" in values:
            values["root"] = writer.write(values["root"])
        if "puiseux" in values:
            values["puiseux"] = "0" if values["puiseux"] is True else str(operator.index(values["puiseux"]))
        if "window" in values:
            values["window"] = ",".join(repr(float(bound)) for bound in values["window"])

    def _write_field(self, of_input: Writer) -> None:
        values = self.values
        field = values.pop("field", of_input.sage_field)
        if not isinstance(field, str) and str(field) in ("QQ", "Rational Field"):
            field = of_input.sage_field
        has_own = of_input.algebraic or of_input.sage_field not in (None, field)
        if has_own and field is not None:
            raise Error("the coefficients have a field of their own; leave out `field`")
        if of_input.algebraic:
            self._write_algebraic(_algebraic.holding(of_input.algebraic))
        elif field is None:
            if "root" in values:
                raise Error("`root` chooses a root of `field`, which is missing")
        elif is_finite_field(field):
            of_input.meet_characteristic(field.characteristic())
            if field.degree() > 1:
                name = field.variable_name()
                values |= {"generator": name, "field": in_powers(integers_of(field.modulus()), name)}
                of_input.sage_symbols[name] = field.gen()
        elif is_number_field(field):
            self._write_extension(_algebraic.of_number_field(field), field.variable_name())
            of_input.sage_symbols[field.variable_name()] = field.gen()
        else:
            writer = Writer()
            values["field"] = writer.write(field)
            of_input.meet_characteristic(writer.characteristic or of_input.characteristic)
            if len(symbols := writer.symbols()) == 1:
                values["generator"] = symbols[0]

    def _write_algebraic(self, extension: _algebraic.Extension) -> None:
        values = self.values
        used = self._all_text() + "".join(values.get("variables", []) + values.get("symbols", []))
        name = next((letter for letter in "tbcdghkmnpqr" if letter not in used), "theta")
        for index, number in enumerate(extension.numbers):
            for key in values.keys() & TEXT_KEYS:
                values[key] = values[key].replace(placeholder(index), f"({in_powers(number, name)})")
        values.pop("root", None)
        self._write_extension(extension, name)

    def _write_extension(self, extension: _algebraic.Extension, name: str) -> None:
        self.values |= {"generator": name, "field": in_powers(extension.minimal, name)}
        if extension.root is not None:
            self.values.setdefault("root", extension.root)


def _is_text(f: object) -> bool:
    return isinstance(f, str) or (isinstance(f, list | tuple) and all(isinstance(each, str) for each in f))


def _variables(names: Any) -> list[str]:
    if isinstance(names, str):
        return re.findall(r"(?:[^\s,(\[{]|[(\[{][^)\]}]*[)\]}]?)+", names)
    if is_instance(names, "sympy", "Symbol") or is_instance(names, "sage.structure.element", "RingElement"):
        names = [names]
    # A `Dummy` prints with an underscore before its name.
    written = [name.name if getattr(name, "is_Symbol", False) else str(name) for name in names]
    return sorted(written, key=place_of_name) if isinstance(names, set | frozenset) and all(written) else written


def _point(point: Any, writer: Writer) -> str:
    if isinstance(point, RealPoint):
        raise Error("a RealPoint is rounded; take the exact point from `to_sympy(real=True)` of its PointSet")
    if isinstance(point, PointSet):
        if point.count > 1:
            raise Error(f"the PointSet has {point.count} points; take one from its `to_sympy()` or `to_sage()`")
        data = point.to_dict()
        quotients = [f"({numerator})/({point.denominator})" for numerator in point.coordinates]
        return (" : " if data.get("projective") else ", ").join(data.get("rational_coordinates", quotients))
    if isinstance(point, set | frozenset | dict):
        raise Error(f"a {type(point).__name__} has no order; give the point as a tuple")
    is_list = isinstance(point, Iterable) and not isinstance(point, str)
    return ", ".join(map(writer.write, point)) if is_list else writer.write(point)


def _check_encoding(value: object) -> None:
    if isinstance(value, list):
        for item in value:
            _check_encoding(item)
    elif isinstance(value, str) and not value.isascii() and (half := re.search("[\ud800-\udfff]", value)):
        raise Error(f"U+{ord(half[0]):X} is a lone surrogate, which is no character", "syntax")
