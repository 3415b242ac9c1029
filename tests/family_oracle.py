"""Whether a claim about a family is true on a wide grid, according to PARI. No certgen here."""

import operator
import random
from itertools import combinations, product
from math import factorial, gcd, prod

from cypari import pari

RELATIONS = {
    ">=": operator.ge, ">": operator.gt, "<=": operator.le, "<": operator.lt,
    "=": operator.eq, "!=": operator.ne, "coprime": lambda a, b: gcd(a, b) == 1,
}  # fmt: skip
HUGE = [97, 101, 1009, 2**31 - 1, 10**12 + 39, 10**20, 2**89 - 1]
LARGEST_DEGREE = 48
SEQUENCES = [list(s) for n in range(5) for s in combinations(range(-1, 5), n)] + [[1, 1], [0, 0, 0]]


class TooLarge(Exception):
    pass


def value(expression, at):
    """Raises ArithmeticError where the expression has no meaning."""
    if isinstance(expression, str):
        return at[expression] if expression in at else pari(int(expression))
    name, first, *rest = expression
    if name in ("sum", "prod"):
        low, high = (int(value(end, at)) for end in rest[:2])
        if high - low > LARGEST_DEGREE:
            raise TooLarge
        items = [value(rest[2], at | {first: pari(k), "#": k - low}) for k in range(low, high + 1)]
        return sum(items, pari(0)) if name == "sum" else prod(items, start=pari(1))
    if name == "at":
        return pari(at[first][at["#"]])
    operands = [value(each, at) for each in (first, *rest)]
    if name in ("^", "!", "Phi"):
        n = int(operands[-1])
        if n < (name == "Phi") or n != operands[-1]:
            raise ArithmeticError
        if n > LARGEST_DEGREE:
            raise TooLarge
        return (
            operands[0] ** n
            if name == "^"
            else pari(factorial(n))
            if name == "!"
            else pari.polcyclo(n)
        )
    if name == "/" and operands[1] == 0:
        raise ArithmeticError
    functions = {"+": lambda *a: sum(a), "*": lambda *a: prod(a), "-": operator.neg, "abs": abs}
    return functions.get(name, operator.truediv)(*operands)


def holds(condition, at):
    kind, first, *rest = condition
    if kind == "not":
        return not holds(first, at)
    if kind == "distinct":
        return len(set(at[first])) == len(at[first])
    if kind == "set":
        return sorted(a - min(at[first]) for a in at[first]) == list(map(int, rest[0]))
    a = int(value(first, at))
    if kind == "prime":
        return a > 1 and bool(pari(a).ispseudoprime())
    if kind == "mod":
        return any((a - int(r)) % int(rest[0]) == 0 for r in rest[1])
    return RELATIONS[kind](a, int(value(rest[0], at)))


def numbers_in(part):
    if isinstance(part, dict | list):
        return {
            n
            for item in (part.values() if isinstance(part, dict) else part)
            for n in numbers_in(item)
        }
    return {int(part)} if part.lstrip("-").isdigit() else set()


def grid(claim, most):
    """Small values, the neighbours of the claim's own numbers, and huge ones."""
    names, rng = claim["parameters"], random.Random(0)
    edges = {n + k for n in numbers_in(claim) for k in (-1, 0, 1)}
    reach = (40, 40, 9, 5, 3)[min(len(names), 4)]
    wide = sorted({sign * n for n in {*range(14), *edges, *HUGE} for sign in (1, -1)})
    small = sorted(
        product(range(-reach, reach + 1), repeat=len(names)), key=lambda v: sum(map(abs, v))
    )
    scattered = [tuple(rng.choice(wide) for _ in names) for _ in range(6 * most)]
    for rows in (small, dict.fromkeys(scattered)):
        count = 0
        for row, sequence in product(rows, SEQUENCES if "sequence" in claim else [None]):
            at = dict(zip(names, map(pari, row), strict=True)) | {claim.get("sequence"): sequence}
            if count < most and fits(claim, at) and all(holds(c, at) for c in claim["where"]):
                count += 1
                yield at


def fits(claim, at):
    def series(e):
        return (
            []
            if isinstance(e, str)
            else [e]
            if e[0] == "prod"
            else [s for p in e[1:] for s in series(p)]
        )

    if "sequence" not in claim:
        return True
    low, high = (int(value(end, at)) for end in series(claim["family"])[0][2:4])
    return len(at[claim["sequence"]]) == max(high - low + 1, 0)


def claimed(claim, at):
    """Every clause that applies must be right."""
    applying = {
        c["verdict"] for c in claim.get("clauses", []) if all(holds(w, at) for w in c["when"])
    }
    return applying or {claim.get("otherwise", claim["kind"])}


def first_wrong_member(claim, ring_of, most=60):
    for at in grid(claim, most):
        try:
            f = value(claim["family"], at | {claim["variable"]: pari("x")})
        except TooLarge:
            continue
        except ArithmeticError:
            return at
        ring = claim["ring"] | ({"p": str(at[claim["ring"]["p"]])} if "p" in claim["ring"] else {})
        if ring["kind"] != "Q" and f.content().denominator() != 1:
            return at
        if f != 0 and f.poldegree() > 2 * LARGEST_DEGREE:
            continue
        f = (f * pari(1).Mod(int(ring["p"]))).lift() if "p" in ring else f
        coefficients = [] if f == 0 else [str(c) for c in reversed(list(f.Vec()))]
        if claimed(claim, at) != {ring_of(ring).verdict(coefficients)}:
            return at
    return None
