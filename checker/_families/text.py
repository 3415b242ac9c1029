"""A claim about a family as a sentence, built from the very expressions of the certificate."""

from typing import Any

from .expressions import expression_text

PREDICATES = {"unit": "a unit", "zero": "the zero polynomial"}


def condition_text(condition: list[Any]) -> str:
    kind, first, *rest = condition
    if kind == "not":
        return f"not ({condition_text(first)})"
    left = expression_text(first)
    if kind == "mod":
        return f"{left} = {' or '.join(rest[1]) or 'nothing'} (mod {rest[0]})"
    if kind == "set":
        members = ", ".join("c" if offset == "0" else f"c + {offset}" for offset in rest[0])
        return f"the members of {left} are {members} for some c, in some order"
    if kind == "coprime":
        return f"gcd({left}, {expression_text(rest[0])}) = 1"
    if kind in ("prime", "distinct"):
        return f"{left} is prime" if kind == "prime" else f"the members of {left} are distinct"
    return f"{left} {kind} {expression_text(rest[0])}"


def _all_of(conditions: list[Any]) -> str:
    return " and ".join(map(condition_text, conditions)) or "0 = 0"


def family_text(claim: dict[str, Any]) -> str:
    f, ring = expression_text(claim["family"], claim["variable"]), claim["ring"]
    letters = ", ".join(claim["parameters"])
    scopes = [f"all integers {letters}"] if letters else []
    scopes += [f"all sequences of integers {claim['sequence']}"] if "sequence" in claim else []
    scope = " and ".join(scopes or ["no parameter"])
    scope += f" such that {_all_of(claim['where'])}" if claim["where"] else ""
    over = f"GF({ring['p']})" if "p" in ring else ring["kind"]
    over += "" if claim["variable"] == "x" else f", as a polynomial in {claim['variable']},"
    clauses = [
        f"{PREDICATES.get(clause['verdict'], clause['verdict'])} if {_all_of(clause['when'])}; "
        for clause in claim.get("clauses", [])
    ]
    last = claim.get("otherwise", claim["kind"])
    verdicts = "".join(clauses) + PREDICATES.get(last, last) + (" otherwise" if clauses else "")
    return f"For {scope}: over {over} the polynomial {f} is {verdicts}"
