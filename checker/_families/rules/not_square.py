"""Numbers that are never squares: a discriminant, or the three of a biquadratic."""

from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..case import CRITERIA, HAS_SHAPE, Members
from ..conditions import at_least, read_form, read_modulus
from ..forms import Form
from ..integers import square_part
from ..region import Region

IS_NEGATIVE = hypothesis("is-negative", "the number is negative throughout")
IS_NON_RESIDUE = hypothesis("is-non-residue", "the number is never a square modulo m")
BETWEEN_SQUARES = hypothesis("between-squares", "s >= 0, and s^2 < D < (s + 1)^2")
REASONS_LISTED = hypothesis("reasons-listed", "there is one reason for each number")


def without_square_factor(number: Form) -> tuple[int, Form]:
    k = square_part(int(number.content()), number.budget) if number != 0 else 1
    return k, number.over(k * k)


def _no_square(number: Form, region: Region, node: Node) -> Facts:
    """The reason is about the number without its square factor k^2."""
    k, d = without_square_factor(number)
    facts = {"number": number, "k": k, "d": d}
    if "modulus" in node.fields:
        m = read_modulus(node.has_fields("modulus").get("modulus"), node)
        node.budget.spend(500 * m)
        found, squares = region.residues([d], m), {(r * r % m,) for r in range(m)}
        require(found is not None and found.isdisjoint(squares), IS_NON_RESIDUE, m=m)
        return facts | {"m": m, "residues": sorted(r for (r,) in found or ())}
    if "above" in node.fields:
        s = read_form(
            node.has_fields("above").get("above"), {a.strip("|") for a in d.letters}, node
        )
        bounds = [at_least(s), at_least(d - s * s, 1), at_least((s + 1) ** 2 - d, 1)]
        require(all(map(region.shows, bounds)), BETWEEN_SQUARES, D=str(d), s=str(s))
        return facts | {"s": s, "next": s + 1}
    node.has_fields()
    require(region.shows(at_least(-d, 1)), IS_NEGATIVE, D=str(d))
    return facts


def _no_squares(numbers: list[Form], region: Region, node: Node) -> list[Facts]:
    reasons = node.children("reasons")
    require(len(reasons) == len(numbers), REASONS_LISTED)
    return [_no_square(d, region, reason) for d, reason in zip(numbers, reasons, strict=False)]


def biquadratic_parts(a: list[Form], node: Node) -> tuple[Form, Form]:
    """A and B of x^4 + Ax^2 + B^2."""
    b = read_form(node.get("root"), a[0].letters, node)
    require(a[4] == 1 and a[3] == a[1] == 0 and a[0] == b * b, HAS_SHAPE)
    return a[2], b


@CRITERIA.rule("reasons", since=2)
def discriminant(f: Members, node: Node) -> Facts:
    c, b, a = f.coefficients(2)
    f.require_degree(2)
    return {"numbers": _no_squares([b * b - a * c * 4], f.region, node)}


@CRITERIA.rule("root", "reasons", since=2)
def three_squares(f: Members, node: Node) -> Facts:
    """x^4 + Ax^2 + B^2 is reducible just if A^2 - 4B^2, 2B - A or -2B - A is a square."""
    a, b = biquadratic_parts(f.coefficients(4), node)
    numbers = [a * a - b * b * 4, b * 2 - a, -b * 2 - a]
    return {"A": a, "B": b, "numbers": _no_squares(numbers, f.region, node)}
