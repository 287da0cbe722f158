"""Turns the arguments of a call into the plain values that the compiled part takes."""

import operator
import re
from collections.abc import Iterable
from typing import Any

from ._error import Error
from ._writing import Writer, is_number_field, sage_number

FIELD_KEYS = ("field", "generator", "root")
PLANE_TASKS = ("curve", "normalize", "plot")
# Where a message of the core speaks of the command.
COMMAND_WORDS = {
    "`germkit points --projective`": "`singular_points(f, projective=True)`",
    "--projective": "projective=True",
    "--vars": "variables=...",
    "--window": "window=...",
    "--prove": "prove=True",
}


class Question:
    """`options` are the keywords of a public function; `f` is as the user gave it."""

    __slots__ = ("assumptions", "is_text", "values")

    def __init__(self, task: str, f: object, options: dict[str, Any]) -> None:
        given = {key: value for key, value in options.items() if value is not None and value is not False}
        self.is_text = isinstance(f, str)
        self.assumptions: dict[str, dict[str, bool]] = {}
        self.values: dict[str, Any] = {**given, "task": task, "text": f}
        if given or not self.is_text:
            self._write(f)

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
        values["text"] = writer.write(f)
        if not self.is_text:
            symbols = writer.symbols()
            # The curve y = 0 lies in the plane, although it does not mention x.
            values["symbols"] = ["x", "y"] if values["task"] in PLANE_TASKS and symbols in (["x"], ["y"]) else symbols
        self.assumptions = {name: symbol.assumptions0 for name, symbol in writer.sympy_symbols.items()}
        self._write_numbers(writer)
        if writer.has_imaginary_unit and "I" in writer.sympy_symbols:
            raise Error("a symbol named I cannot be told from the imaginary unit in the answer; rename it")
        self._write_field(writer.sage_field)
        if "variables" in values:
            names = values["variables"]
            values["variables"] = names.replace(",", " ").split() if isinstance(names, str) else list(map(str, names))

    def _write_numbers(self, writer: Writer) -> None:
        values = self.values
        if "at" in values:
            point = values["at"]
            is_list = isinstance(point, Iterable) and not isinstance(point, str)
            values["at"] = ", ".join(map(writer.write, point)) if is_list else writer.write(point)
        if "over" in values:
            is_infinite = str(values["over"]) in ("inf", "oo", "+Infinity", "Infinity")
            values["over"] = "infinity" if is_infinite else writer.write(values["over"])
        if "root" in values:
            values["root"] = writer.write(values["root"])
        if "puiseux" in values:
            values["puiseux"] = 0 if values["puiseux"] is True else operator.index(values["puiseux"])
            if not 0 <= values["puiseux"] < 2**64:
                raise ValueError("puiseux must be True or an order that is not negative")
        if "window" in values:
            values["window"] = [float(bound) for bound in values["window"]]
            if len(values["window"]) != 4:
                raise ValueError("window must be (xmin, xmax, ymin, ymax)")

    def _write_field(self, of_coefficients: Any) -> None:
        values = self.values
        field = values.get("field", of_coefficients)
        if of_coefficients is not None and field is not of_coefficients:
            raise Error("the coefficients have a field of their own; leave out `field`")
        if field is None:
            if "root" in values:
                raise Error("`root` chooses a root of `field`, which is missing")
        elif is_number_field(field):
            values["generator"] = field.variable_name()
            values["field"] = sage_number(field.absolute_polynomial().list(), values["generator"])
            image = field.gen_embedding()
            if image is not None and (near := image.n(digits=60)).imag() == 0:
                values.setdefault("root", Writer().write(near.real()))
        else:
            writer = Writer()
            values["field"] = writer.write(field)
            if len(symbols := writer.symbols()) == 1:
                values["generator"] = symbols[0]
