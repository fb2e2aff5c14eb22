"""The stored form of a recurrence: the JSON that `hardinian guess --json` prints."""

import json

from ..maths.recurrences.recurrence import Polynomial, Recurrence
from ..support.digits import from_decimal, to_decimal
from ..support.errors import BadInput
from .tables.cells import parse_integer
from .text import Line, pass_over

FORMAT = 1
FIELDS = ("format", "order", "degree", "from", "modulus", "coefficients", "free")
MAX_ORDER = 1000
MAX_DEGREE = 10_000
MAX_COEFFICIENTS = 1_000_000
MAX_DIGITS = 100_000
MAX_INDEX = 10**18


def to_json(recurrence: Recurrence) -> dict[str, object]:
    """The recurrence as a value for `json.dumps`. Big numbers are decimal strings."""
    document: dict[str, object] = {
        "format": FORMAT,
        "order": recurrence.order,
        "degree": recurrence.degree,
        "from": recurrence.start,
    }
    if recurrence.modulus is not None:
        document["modulus"] = to_decimal(recurrence.modulus)
    document["coefficients"] = [_strings(p) for p in recurrence.coefficients]
    if any(recurrence.free):
        document["free"] = _strings(recurrence.free)
    return document


def from_json(document: object) -> Recurrence:
    """The recurrence in a value from `json.loads`. Unknown keys are ignored."""
    if not isinstance(document, dict):
        raise BadInput("a recurrence in JSON must be an object")
    version = _small(document, "format", 1, MAX_INDEX)
    if version != FORMAT:
        raise BadInput(
            f"this recurrence has format {version}, and this version of hardinian reads format"
            f" {FORMAT}: please upgrade"
        )
    order = _small(document, "order", 0, MAX_ORDER)
    degree = _small(document, "degree", 0, MAX_DEGREE)
    start = _small(document, "from", -MAX_INDEX, MAX_INDEX)
    rows = document.get("coefficients")
    if not isinstance(rows, list) or not all(isinstance(row, list) for row in rows):
        raise BadInput('"coefficients" must hold one list for each shift')
    if len(rows) != order + 1:
        raise BadInput(f'"order" is {order}, but "coefficients" has {len(rows)} lists')
    if sum(map(len, rows)) > MAX_COEFFICIENTS:
        raise BadInput(f'"coefficients" is past the limit of {MAX_COEFFICIENTS:,} numbers')
    coefficients = tuple(_polynomial(row, f'"coefficients"[{i}]') for i, row in enumerate(rows))
    if not any(coefficients):
        raise BadInput("every coefficient is 0, so the recurrence says nothing")
    modulus = None
    if document.get("modulus") is not None:
        modulus = _integer(document["modulus"], '"modulus"')
        if modulus < 2:
            raise BadInput('"modulus" must be at least 2')
    free = _polynomial(document.get("free", []), '"free"')
    recurrence = Recurrence(coefficients, start, free, modulus)
    if degree not in (recurrence.degree, max(map(len, rows)) - 1):
        raise BadInput(f'"degree" is {degree}, but the coefficients have {recurrence.degree}')
    return recurrence


def read_json(text: Line) -> Recurrence:
    """The recurrence in the text of a file. Unknown keys are reported."""

    def unique(pairs: list[tuple[str, object]]) -> dict[str, object]:
        if len(members := dict(pairs)) < len(pairs):
            raise text.error("the JSON has a key twice")
        return members

    try:
        document = json.loads(
            text.text,
            parse_int=lambda digits: parse_integer(digits, text),
            object_pairs_hook=unique,
        )
    except json.JSONDecodeError as error:
        raise text.part(error.pos).error(f"not valid JSON: {error.msg}") from None
    except RecursionError:
        raise text.error("the JSON is nested too deeply") from None
    try:
        recurrence = from_json(document)
    except BadInput as error:
        raise BadInput(f"{text.source}: {error}") from None
    if unused := [key for key in document if key not in FIELDS]:
        pass_over("the fields", [text.holding(", ".join(unused))])
    return recurrence


def _strings(polynomial: Polynomial) -> list[str]:
    return [to_decimal(c) for c in polynomial] or ["0"]


def _small(document: dict[object, object], key: str, low: int, high: int) -> int:
    if key not in document:
        raise BadInput(f'the recurrence has no "{key}"')
    value = document[key]
    if type(value) is not int or not low <= value <= high:
        raise BadInput(f'"{key}" must be an integer from {low:,} to {high:,}')
    return value


def _integer(value: object, where: str) -> int:
    if isinstance(value, str) and len(value) > MAX_DIGITS:
        raise BadInput(f"{where} is past the limit of {MAX_DIGITS:,} digits")
    try:
        return from_decimal(value if isinstance(value, str) else "")
    except ValueError:
        raise BadInput(f'{where} must be an integer in a string, such as "-12"') from None


def _polynomial(row: object, where: str) -> Polynomial:
    if not isinstance(row, list):
        raise BadInput(f"{where} must be a list")
    if len(row) > MAX_DEGREE + 1:
        raise BadInput(f"the degree of {where} is past the limit of {MAX_DEGREE:,}")
    values = [_integer(value, f"{where}[{j}]") for j, value in enumerate(row)]
    while values and not values[-1]:
        values.pop()
    return tuple(values)
