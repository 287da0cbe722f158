"""The format of pickles. They are stored data: every later release must open what an earlier one wrote.

A pickle names one public class of `germkit`, and holds a dictionary of plain values with the number of its format.
"""

import pickle
from typing import Any

FORMAT = 1


def stamped(**state: object) -> dict[str, Any]:
    return {"format": FORMAT, **state}


def opened(state: dict[str, Any]) -> dict[str, Any]:
    """The state in today's format."""
    if state["format"] > FORMAT:
        raise pickle.UnpicklingError(
            f"the pickle has format {state['format']}, and this germkit reads up to {FORMAT}; upgrade germkit"
        )
    return state
