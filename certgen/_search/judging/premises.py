"""What an argument asserts beside its method.

("root", c): c is a root. ("negative",): the discriminant is. ("proves", verdict): its words fit
only that verdict. ("as-given",): the criterion applies with no shift, as in "it is Eisenstein".
"""

from flint import fmpq, fmpz

from ..._model.coefficients import Json
from ..._model.problem import Message, Problem
from ..._model.wording import refusal

Settled = tuple[Json, tuple[Message, ...]]  # a proof, and why the argument fails, if it does


def by_premise(
    problem: Problem, kind: str, premise: tuple[str, ...], default: Json
) -> Settled | None:
    """None if the premise holds, and the method has yet to be followed."""
    if premise[0] == "as-given":
        return None
    if premise[0] == "proves":
        return None if premise[1] == kind else (default, (Message("other-way-round"),))
    if premise[0] == "root":
        return _by_root(problem, fmpq(premise[1]), default)
    if problem.ring.kind not in ("Z", "Q", "R"):
        raise refusal("phrase-unused", text="negative")
    if problem.degree != 2:
        return default, (Message("not-a-quadratic"),)
    c, b, a = map(fmpq, problem.coefficients)
    if (discriminant := b * b - 4 * a * c) >= 0:
        return default, (Message("not-negative", {"d": str(discriminant)}),)
    return (default, ()) if problem.ring.kind == "R" else None


def _by_root(problem: Problem, c: fmpq, default: Json) -> Settled:
    """Horner's scheme, on each coordinate."""
    ring, p = problem.ring, fmpz(problem.ring.p or 0)
    if p and c.q != 1:
        raise refusal("argument-word", text=c)
    rows, last = [], [fmpq()] * ring.degree
    for a in reversed(problem.coefficients):
        coordinates = zip(last, [a] if isinstance(a, str) else a, strict=True)
        last = [c * above + fmpq(own) for above, own in coordinates]
        last = [fmpq(each.p % p) for each in last] if p else last
        rows.append(ring.coefficient([*map(str, last)]))
    if any(last):
        return default, (Message("not-a-root", {"c": str(c)}),)
    if problem.degree < 2:
        return default, (Message("root-proves-nothing"),)
    if ring.kind in ("R", "C") or (ring.kind == "Z" and c.q != 1):
        return default, ()
    factor = [ring.coefficient([str(-c.p % p if p else -c)]), ring.coefficient(["1"])]
    return {"rule": "split", "factor": factor, "cofactor": rows[-2::-1]}, ()
