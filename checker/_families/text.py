"""A claim about a family as a sentence, built from the very expressions of the certificate."""

from string import ascii_letters
from typing import Any

from .._reading.text import LIKE_LATIN
from .expressions import expression_text, is_name, parts, product_over

PREDICATES = {"unit": "a unit", "zero": "the zero polynomial"}


def condition_text(condition: list[Any], c: str) -> str:
    """`c` is a letter that the claim does not use."""
    kind, first, *rest = condition
    if kind == "not":
        return f"not ({condition_text(first, c)})"
    left = expression_text(first)
    if kind == "mod":
        return f"{left} ≡ {' or '.join(rest[1]) or 'nothing'} (mod {rest[0]})"
    if kind == "set":
        members = ", ".join(c if offset == "0" else f"{c} + {offset}" for offset in rest[0])
        return f"the members of {left} are {members} for some {c}, in some order, each once"
    if kind == "coprime":
        return f"gcd({left}, {expression_text(rest[0])}) = 1"
    if kind in ("prime", "distinct"):
        return f"{left} is prime" if kind == "prime" else f"the members of {left} are distinct"
    return f"{left} {kind} {expression_text(rest[0])}"


def _all_of(conditions: list[Any], c: str) -> str:
    return " and ".join(condition_text(each, c) for each in conditions) or "0 = 0"


def _names(claim: dict[str, Any]) -> list[str]:
    return [claim["variable"], *claim["parameters"], *filter(is_name, parts(claim["family"]))]


def _free_letter(claim: dict[str, Any]) -> str:
    taken = {name.translate(LIKE_LATIN) for name in _names(claim)}
    return next((a for a in "c" + ascii_letters if a not in taken), "c")


def _sequence_text(claim: dict[str, Any], member: str) -> str:
    """It has one member for each factor of the product."""
    a = claim["sequence"]
    first, last = (
        expression_text(["at", a, end], member=member)
        for end in product_over(a, claim["family"])[2:4]
    )
    return f"all sequences of integers {a} = ({first}, ..., {last})"


def member_pattern(claim: dict[str, Any]) -> str:
    """Where a letter such as a_1 is taken, the members of a are a[1], a[2], ..."""
    has_index = any("_" in name for name in _names(claim))
    return "{}[{}]" if has_index else "{}_{}"


def family_text(claim: dict[str, Any]) -> str:
    member, c = member_pattern(claim), _free_letter(claim)
    f, ring = expression_text(claim["family"], claim["variable"], member), claim["ring"]
    letters = ", ".join(claim["parameters"])
    scopes = [f"all integers {letters}"] if letters else []
    scopes += [_sequence_text(claim, member)] if "sequence" in claim else []
    scope = " and ".join(scopes or ["no parameter"])
    scope += f" such that {_all_of(claim['where'], c)}" if claim["where"] else ""
    over = f"GF({ring['p']})" if "p" in ring else ring["kind"]
    over += "" if claim["variable"] == "x" else f", as a polynomial in {claim['variable']},"
    clauses = [
        f"{PREDICATES.get(clause['verdict'], clause['verdict'])} if {_all_of(clause['when'], c)}; "
        for clause in claim.get("clauses", [])
    ]
    last = claim.get("otherwise", claim["kind"])
    verdicts = "".join(clauses) + PREDICATES.get(last, last) + (" otherwise" if clauses else "")
    return f"For {scope}: over {over} the polynomial {f} is {verdicts}"
