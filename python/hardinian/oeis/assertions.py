"""Check what one line asserts, or say why it is not checked."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..claims.counts import ColumnFormula
from ..formats.formulas.printer import polynomial_text
from ..formats.formulas.statement import NO_EQUATION, Statement
from ..formats.text import quoted
from ..maths.counts.equations import count_node
from ..maths.counts.families import RULES
from ..maths.counts.parts import Subject
from ..maths.evaluation import Number
from ..maths.matrices import Determinant
from ..maths.trees import FormulaError, Node, nodes
from ..maths.trials import OutOfReach, Resolved, has_terms
from ..support.errors import BadInput, require_meant
from .context import Context
from .findings import Finding, not_checked, not_understood, right, wrong, wrong_value
from .formula_lines import FORMULA, Assertion
from .formulas import EquationCheck
from .growth import check_growth
from .references import NUMBER
from .resolution import Foreign, resolve, term_of
from .series import check_series

VALUE = re.compile(
    r"(?<![-+*/^=] )(?<![-+*/^=\w(])([aT])\(([0-9]{1,4}(?:, ?[0-9]{1,3})?)\) ?= ?(-?[0-9]{1,4000})"
    r"(?=\s*(?:$|[.,;:)](?![0-9])|\s[^\W\d]{2}))"
)
"""Finds a value such as a(4) = 19 among words."""
_OTHER_MEANING = re.compile(
    r"A[0-9]{6}|\b(?:base|binary|mod|modulo|digits?|if|would|not|instead|offset|was|correct\w*)\b"
    r"|\bexcept\b|[0-9] (?:times|plus|minus|squared|cubed)\b"
    r"|\b(?:version|variant)\b"
    r"|\b(?:(?<!this )sequences?|numbers)\b[^.:;]*\b(?:where|with|has|have) a\(",
    re.I,
)
"""In words with one of these, a(4) = 19 may not state the entry's term."""
_TERM = Node("a", ("n",))
_SETTLED = 40  # past twice its k, a column has mostly long been a polynomial


def check_assertion(assertion: Assertion, context: Context) -> list[Finding]:
    """The findings for a formula or for values, and for the remarks beside them."""
    line, statement = assertion.line, assertion.reading
    if isinstance(statement, FormulaError):
        return _unread(assertion, statement, context)
    if len(statement.sides) < 2 and not statement.series:
        if statement.sides or not statement.values:
            return _unread(assertion, FormulaError(NO_EQUATION), context)
        if any(remark.limiting for remark in statement.remarks):
            return check_words(assertion, context)
        statement = replace(statement, remarks=())  # the words after a value give its reason
    findings = _check_statement(assertion, statement, context)
    if assertion.otherwise and any(finding.status != "computed" for finding in findings):
        second = _check_statement(assertion, assertion.otherwise, context)
        findings = second if all(x.status == "computed" for x in second) else findings
    preamble = assertion.preamble and f"the words {quoted(assertion.preamble)}"
    try:
        if any(finding.status == "wrong" for finding in findings):
            require_meant(statement.doubt or preamble, statement.guesses)
    except BadInput as error:
        return [not_understood(line, error)]
    for remark in statement.remarks:
        if not remark.harmless:
            cause = f"the remark {quoted(remark.text)} is in words"
            findings += check_words(replace(assertion, text=remark.text), context, cause)
    return findings


def check_words(
    assertion: Assertion, context: Context, cause: str = "it is a remark in words"
) -> list[Finding]:
    """Words are not checked, but values like a(4) = 19 among them are."""
    values = [
        (Node(name, tuple(map(int, indices.split(",")))), int(value))
        for name, indices, value in VALUE.findall(assertion.text)
    ]
    try:
        is_clear = values and not _OTHER_MEANING.search(assertion.text)
        findings = _check_values(assertion, values, context) if is_clear else []
    except BadInput:
        findings = []
    but = ", but for its values" if findings else ""
    return [*findings, not_checked(assertion.line, cause + but)]


def _unread(assertion: Assertion, error: BadInput, context: Context) -> list[Finding]:
    """A line that was not checked is `not understood` if it looks like a formula."""
    if isinstance(error, Foreign | OutOfReach):
        return [not_checked(assertion.line, str(error))]
    text, opening = assertion.text, FORMULA.match(assertion.text)
    is_marked = assertion.series or assertion.noun != Assertion.noun or assertion.degree is not None
    has_sign = assertion.tag == "F" and any(sign in VALUE.sub("", text) for sign in "=~<>[")
    after = text[opening.end() :].strip()[:2] if opening and " is " not in opening[0] else "words"
    if is_marked or has_sign or not (after.isalpha() and after.islower()):
        return [not_understood(assertion.line, error)]
    return check_words(assertion, context)


def _check_statement(assertion: Assertion, statement: Statement, context: Context) -> list[Finding]:
    """The values are checked first, and then each side against the first."""
    try:
        if assertion.degree is not None:
            return [_check_degree(assertion, statement, context)]
        if statement.series:
            return check_series(assertion, statement, context)
        statement = statement.expanded()
        if statement.definitions:
            raise FormulaError("it has a definition that cannot be put in")
        if len(set(statement.sides)) < len(statement.sides):
            raise FormulaError("its terms cancel, so it says nothing of a(n)")
        before = assertion.part and statement.sides and Node("a", (assertion.part.offset - 1,))
        values = [value for value in statement.values if value[0] != before]
        findings = _check_values(assertion, values, context)
    except BadInput as error:
        return _unread(assertion, error, context)
    if not statement.sides or any(finding.status == "wrong" for finding in findings):
        return findings
    findings = []
    if len(values) < len(statement.values):
        findings.append(not_checked(assertion.line, "it gives a value before the first term"))
    for other in range(1, len(statement.sides)):
        try:
            findings += _check_relation(assertion, statement, other, context)
        except BadInput as error:
            findings += _unread(assertion, error, context)
    return findings


def _check_relation(
    assertion: Assertion, statement: Statement, other: int, context: Context
) -> Iterator[Finding]:
    line, part = assertion.line, assertion.part
    equation = resolve(statement, other, part, context.whole)
    heads = [node.head for i in (0, other) for node in nodes(statement.sides[i])]
    if matrix := Determinant.of(statement.sides[other]):
        assertion = replace(assertion, noun=f"the determinant, with i and j from {matrix.first},")
    elif "sum" in heads and "det" not in heads:
        assertion = replace(assertion, noun="the sum")
    elif "det" not in heads and (numbers := [x for x in heads if NUMBER.fullmatch(x)]):
        assertion = replace(assertion, noun=f"the reference to {numbers[0]}")
    if statement.relation == "~":
        yield check_growth(equation, assertion, context)
    elif equation.left == equation.right:
        yield right(line, f"{assertion.noun} holds by definition")
    else:
        is_eventual = assertion.eventual or (assertion.conjectured and equation.stated is None)
        equation, size = replace(equation, is_eventual=is_eventual), 0
        if isinstance(part, Subject) and assertion.eventual:
            k = part.k or 0
            size = 2 * max(2 * k + part.r + _SETTLED, RULES[part.family].settled(part.r, k))
        yield EquationCheck(equation, assertion, context, size).run()
        yield from _before_start(assertion, statement, equation, context)
        if statement.universal and statement.values:  # the values may be meant as exceptions
            literal = resolve(replace(statement, values=()), other, part, context.whole)
            early = ((n, 0) for n in range(literal.first, equation.first))
            if failure := EquationCheck(literal, assertion, context).first_failure(early):
                yield not_understood(line, f"it is claimed for all n, but {failure.message}")


def _before_start(
    assertion: Assertion, statement: Statement, equation: Resolved, context: Context
) -> Iterator[Finding]:
    """What there is to say of the n that the line may mean, but that come before its first."""
    line, start, part = assertion.line, statement.start(), assertion.part
    if start is not None and start < equation.first and not equation.bounds:
        yield not_checked(line, f"for n < {equation.first} it has terms before the first")
    if start is None and part and statement.sides[0] == _TERM and not has_terms(equation.right):
        given = {term.arguments[0] for term, _ in statement.values}
        early = EquationCheck(replace(equation, first=part.offset), assertion, context)
        gaps = [(n, 0) for n in range(part.offset, equation.first) if given and n not in given]
        if failure := early.first_failure(gaps):
            yield not_understood(line, f"it gives no value of its own there, but {failure.message}")


def _check_degree(assertion: Assertion, statement: Statement, context: Context) -> Finding:
    """`[polynomial of degree 3] for n>10`. The finding gives the polynomial."""
    line, part, first = assertion.line, assertion.part, statement.start()
    is_plain = statement.sides[1:] == ("p",) and len(statement.conditions) == (first is not None)
    if not (is_plain and isinstance(part, Subject) and part.k):
        raise FormulaError("it must be like '[polynomial of degree 3] for n>10', of a column")
    column = context.table(part.table).column(part.k)
    if (degree := len(column.coefficients) - 1) != assertion.degree:
        return wrong(line, f"the column's polynomial has degree {degree}")
    if max(first or 0, part.offset) + part.shift <= (early := column.start - 1):
        term, stated = count_node(part.table, early, part.k), column.value(early)
        return context.mismatch(line, "the column's polynomial", term, stated, part)
    formula = f"T(n,{part.k}) = {polynomial_text(column.coefficients, 'n')}"
    return right(line, f"holds: {formula} for all n >= {column.start}", ColumnFormula.exact(column))


def _check_values(
    assertion: Assertion, values: Sequence[tuple[Node, int]], context: Context
) -> list[Finding]:
    line, part, whole, findings = assertion.line, assertion.part, context.whole, []
    for written, stated in values:
        name = f"{written.head}({','.join(map(str, written.arguments))})"
        if isinstance(part, Subject) and isinstance(whole, Subject) and part.table != whole.table:
            raise FormulaError(f"it gives {name} of another table")
        match written, whole:
            case Node("T", (int(index), int(k))), Subject() if min(index, k) >= 1:
                term = count_node(whole.table, index, k)
            case Node("a", (int(index),)), _ if part and index >= part.offset:
                term = term_of(part, index)
            case _:
                raise FormulaError(f"it gives {name}, which is no term of this sequence")
        true: Number
        match term, whole:
            case Node("count", (_, int(n), int(k))), Subject():
                context.facts.terms.append((n, k, stated))
                true = context.table(whole.table).at(n, k)
            case _:
                true = context.value(term)
        if stated != true:
            findings.append(wrong_value(name, index, stated, true, line))
    return findings or [
        right(line, "the value is right" if len(values) == 1 else "the values are right")
    ]
