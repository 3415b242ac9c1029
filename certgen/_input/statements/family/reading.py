"""The sentence, the conditions and the ring, put together."""

import re
from string import ascii_lowercase

from checker._internal.families import MOST_PARAMETERS, Expression, operator_of, parts

from ...._model.coefficients import Json
from ...._model.families.problem import FamilyClaim, FamilyProblem
from ...._model.request import Manner
from ...._model.wording import refusal
from ...formulas.tokens import brief
from ...rings.spellings import PRIME_FIELD
from ..labels import without_heading
from ..ring_choice import setting_of
from ..sentences import Sentence, read_sentence
from .conditions import Where, read_where
from .dots import Filler
from .formulas import expression_of, free_letters, parser_for, prepared, refuse_loose_exponents

LONGEST_TEXT = 20_000
IN_SENTENCE = re.compile(
    rf"(?:\b(?:over|in) +|(?<=\s)(?=mod|\S+ f[eö]l[eö]tt)){PRIME_FIELD}(?: f[eö]l[eö]tt\b)?"
)


def _letter(match: re.Match[str]) -> str:
    return next(filter(None, match.groups()))


def _sentence_and_ring(text: str, over: str | None, where: Where) -> tuple[Sentence, Json]:
    named = IN_SENTENCE.search(text)
    given = re.fullmatch(PRIME_FIELD, over.strip()) if over else None
    sentence = read_sentence(text[: named.start()] + " " + text[named.end() :] if named else text)
    primes = {_letter(match) for match in (named, given) if match}
    if not primes:
        ring = setting_of(Manner(over), sentence).ring
        if ring.kind not in ("Q", "Z"):
            raise refusal("family-ring", ring=ring)
        return sentence, ring.to_json()
    p = min(primes)
    if len(primes) > 1 or sentence.rings or (over and not given):
        raise refusal("rings-differ", first=f"GF({p})", second=brief([*sentence.rings, over][0]))
    if ["prime", p] not in where.conditions:
        raise refusal("characteristic-not-prime", p=p)
    return sentence, {"kind": "GF", "p": p}


def _variable(expression: Expression, where: Where, stated: str | None) -> str:
    # In (x - a_1)...(x - a_n), the a_1 is no letter of its own.
    letters = [a for a in free_letters(expression) if a.partition("_")[0] != where.sequence]
    unnamed = [name for name in letters if name not in where.letters]
    variable = stated or next(
        (name for name in unnamed if name in "xX"), unnamed[0] if unnamed else "x"
    )
    if variable in where.letters:
        raise refusal("variable-is-parameter", x=variable)
    for name in unnamed:
        if name != variable or "_" in name:
            raise refusal("letter-not-named", letter=name)
    return variable


def _plain(expression: Expression, variable: str, where: Where) -> Expression:
    """Without the argument of Phi. Refuses what no member could mean."""
    if isinstance(expression, str):
        return expression
    operator, *operands = expression
    if operator == "Phi" and operands[1:] in ([], [variable]):
        operands = operands[:1]
    elif operator in ("Phi", "abs"):
        raise refusal("not-in-a-family")
    if operator in ("sum", "prod") and operands[0] in (variable, *where.letters):
        raise refusal("index-is-parameter", letter=operands[0])
    if operator == "at" and operands[0] != where.sequence:
        raise refusal("letter-not-named", letter=f"{operands[0]}_i")
    numbers = {"^": operands[1:], "/": operands[1:], "!": operands, "Phi": operands}
    bounds = operands[1:3] if operator in ("sum", "prod") else []
    if any(variable in parts(e) for e in numbers.get(operator, bounds)):
        raise refusal("family-not-polynomial", x=variable)
    return [operator, *(_plain(operand, variable, where) for operand in operands)]


def read_family(text: object, conditions: object, over: str | None) -> FamilyClaim:
    if not isinstance(text, str) or not isinstance(conditions, str):
        raise refusal("family-is-text")
    if len(text) + len(conditions) > LONGEST_TEXT:
        raise refusal("family-too-long", limit=f"{LONGEST_TEXT:,}")
    where = read_where(conditions)
    if len(where.letters) > MOST_PARAMETERS:
        raise refusal("parameter-limit", limit=MOST_PARAMETERS)
    sentence, ring = _sentence_and_ring(prepared(text, {"x", *where.letters}), over, where)
    if sentence.is_negated:
        raise refusal("family-negated")
    span, stated = without_heading(sentence.formula)
    parser = parser_for(span)
    if len(sides := parser.sides()) > 1:
        raise refusal("family-equation")
    expression = expression_of(sides[0], parser)
    variable = _variable(expression, where, stated)
    for word in where.words:
        if not set(word) <= {*free_letters(expression), *ring.values()}:
            raise refusal("condition-unknown", text=word)
    refuse_loose_exponents(parser, variable)
    taken = {part for part in parts(expression) if isinstance(part, str)} | {
        variable,
        *where.letters,
    }
    index = next(
        a for a in ("i" if where.sequence else "") + "kj" + ascii_lowercase if a not in taken
    )
    expression = _plain(Filler(variable, index).filled(expression), variable, where)
    has_sequence = any(operator_of(part) == "at" for part in parts(expression))
    if has_sequence != bool(where.sequence) or not set(free_letters(expression)) <= {
        variable,
        *where.letters,
    }:
        raise refusal("sequence-condition")
    letters, notes = (variable, where.letters, where.sequence), (*sentence.notes, *parser.notes)
    problem = FamilyProblem(
        ring["kind"], ring.get("p"), expression, *letters, where.conditions, notes
    )
    return FamilyClaim(sentence.verdict or "", problem, sentence.argument)
