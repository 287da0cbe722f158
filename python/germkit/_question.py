"""Turns the arguments of a call into the plain values that the compiled part takes."""

import operator
import re
from collections.abc import Iterable
from typing import Any

from ._error import Error
from ._writing import Writer, is_number_field, sage_number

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
    """`options` are the keywords of a public function; `f` and `other` are as the user gave them."""

    __slots__ = ("assumptions", "is_text", "values")

    def __init__(self, task: str, f: object, options: dict[str, Any], other: object = None) -> None:
        given = {key: value for key, value in options.items() if value is not None and value is not False}
        self.is_text = isinstance(f, str) and (other is None or isinstance(other, str))
        self.assumptions: dict[str, dict[str, bool]] = {}
        self.values: dict[str, Any] = {**given, "task": task, "text": f}
        if given or other is not None or not self.is_text:
            self._write(f, other)

    def error(self, kind: str, message: str, column: int | None) -> Error:
        for words, replacement in COMMAND_WORDS.items():
            message = message.replace(words, replacement)
        if self.is_text:
            return Error(message, kind, column)
        # The user never saw the text that the column counts in.
        return Error(re.sub(r"column \d+: ", "", message, count=1), kind)

    def _write(self, f: object, other: object) -> None:
        values, writer = self.values, Writer()
        values["text"] = writer.write(f)
        if other is not None:
            values["other"] = writer.write(other)
        if not (isinstance(f, str) or isinstance(other, str)):
            symbols = writer.symbols()
            # The curve y = 0 lies in the plane, although it does not mention x.
            values["symbols"] = ["x", "y"] if values["task"] in PLANE_TASKS and symbols in (["x"], ["y"]) else symbols
        self.assumptions = {name: symbol.assumptions0 for name, symbol in writer.sympy_symbols.items()}
        self._write_numbers(writer)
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
