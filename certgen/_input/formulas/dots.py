"""Dots in a sum or a product. They are filled in only where just one simple pattern fits.

A pattern rests on at least three terms, two of them on one side of the dots.
"""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise, product
from typing import NamedTuple

from flint import fmpq, fmpz

from checker._internal import MAX_DEGREE, MAX_DIGITS

from ..._model.problem import Ring
from ..._model.trees import Tree, numeral, polynomial_in, power, subtrees
from .multiplying_out import Expander
from .sizes import Sizer

Known = dict[int, fmpq]  # values by their place in the whole sequence
Law = Callable[[int], fmpq]
Sparse = dict[int, fmpq]  # a polynomial: its coefficients by exponent
# Laws other than a constant one make long numbers, and the limits count those only afterwards.
MOST_TERMS_THAT_GROW = 5000


class Gap(NamedTuple):
    """The parts on either side of the dots, each as a polynomial."""

    before: list[Sparse]
    after: list[Sparse]


def without_dots(tree: Tree, sizer: Sizer) -> Tree:
    parser, variable = sizer.parser, sizer.variable
    places = [i for i, part in enumerate(tree.parts) if is_dots(part)]
    place, dots = places[0], tree.parts[places[0]]
    before, after = tree.parts[:place], tree.parts[place + 1 :]
    letters = {each.text for each in subtrees(tree) if each.kind == "letter"}
    missing = None
    if len(places) == 1 and letters <= {variable}:
        expander = Expander(parser, Ring("Q"), variable)
        x = Tree("letter", dots.position, text=variable)
        if tree.kind == "sum":
            sign = -1 if dots.kind == "negative" else 1
            missing = _missing_terms(_gap(before, after, expander), sign, x)
        elif dots.kind == "dots":
            missing = _missing_factors(before, after, expander, x, partial(sizer.foresee, tree))
    if missing is None:
        raise parser.error("dots-unclear", dots.position)
    return tree._replace(parts=(*before, *missing, *after))


def is_dots(tree: Tree) -> bool:
    return (tree.parts[0] if tree.kind == "negative" else tree).kind == "dots"


def _gap(before: tuple[Tree, ...], after: tuple[Tree, ...], expander: Expander) -> Gap:
    return Gap(*([expander.rational_terms(part) for part in side] for side in (before, after)))


def _places(before: list[fmpq], after: list[fmpq]) -> list[int] | None:
    """Where the numbers stand in an arithmetic progression, if they can mean nothing else."""
    steps = {b - a for side in (before, after) for a, b in pairwise(side)}
    if len(steps) != 1 or 0 in steps or not before or not after:
        return None
    step, numbers = steps.pop(), before + after
    places = [(number - before[0]) / step for number in numbers]
    missing = places[len(before)] - len(before)
    if missing.q != 1 or not 0 <= missing <= MAX_DEGREE:
        return None
    if abs(step) != 1 and (missing == 0 or _has_rival(numbers)):
        return None
    return [int(place.p) for place in places]


def _has_rival(numbers: list[fmpq]) -> bool:
    """2, 4, ..., 16 may be powers of 2, and 1, 4, ..., 25 squares."""
    if len(numbers) > 3 or any(n.q != 1 for n in numbers):
        return False
    sizes = sorted(abs(n.p) for n in numbers)
    if all(size.is_square() for size in sizes):
        return True
    low, middle, high = sizes
    if low == 0:
        return False
    small, large = sorted([fmpq(middle, low), fmpq(high, middle)])
    return any(small**k == large for k in range(2, min(large.height_bits(), 64) + 1))


def _linear(known: Known) -> Law:
    (i, a), (j, b) = list(known.items())[:2]
    return lambda k: a + (b - a) * (k - i) / (j - i)


def _size_laws(known: Known, exponent: Law, length: int) -> Iterator[Law]:
    """Candidates for the coefficients' absolute values; most do not fit."""
    yield _linear(known)
    if length > MOST_TERMS_THAT_GROW:
        return
    inverse = _linear({k: 1 / size for k, size in known.items()})
    yield lambda k: 1 / inverse(k) if inverse(k) else fmpq(0)
    first = next(iter(known))
    ratio = next((known[k + 1] / known[k] for k in known if k + 1 in known), fmpq(1))
    if ratio.height_bits() * length < 3 * MAX_DIGITS:
        yield lambda k: known[first] * ratio ** (k - first)
    if max(exponent(0), exponent(length)) <= MOST_TERMS_THAT_GROW:
        scale = known[first] * fmpz.fac_ui(int(exponent(first)))
        yield lambda k: scale / fmpz.fac_ui(int(exponent(k)))


def _missing_terms(gap: Gap, sign: int, x: Tree) -> list[Tree] | None:
    """The first and the last coefficient may break the pattern, as in a monic polynomial."""
    if any(len(term) != 1 for term in gap.before + gap.after):
        return None
    exponents = [[fmpq(*term) for term in side] for side in gap]
    if (places := _places(*exponents)) is None:
        return None
    exponent = _linear(dict(zip(places, exponents[0] + exponents[1], strict=True)))
    coefficients = [c for term in gap.before + gap.after for c in term.values()]
    missing = range(len(gap.before), places[len(gap.before)])
    readings = set()
    for start, stop in product((0, 1), (len(places), len(places) - 1)):
        known = dict(zip(places[start:stop], coefficients[start:stop], strict=True))
        if len(known) < 3 or start >= len(gap.before) or stop <= len(gap.before):
            continue
        sizes = {k: abs(c) for k, c in known.items()}
        for size, even, odd in product(_size_laws(sizes, exponent, places[-1]), (1, -1), (1, -1)):
            if all(size(k) * (odd if k % 2 else even) == c for k, c in known.items()):
                readings.add(tuple(size(k) * (odd if k % 2 else even) for k in missing))
    # The sign before the dots is that of the first term left out.
    fitting = [r for r in readings if all(r) and (not r or r[0] * sign > 0)]
    if len(fitting) != 1:
        return None
    terms = zip(missing, fitting[0], strict=True)
    return [polynomial_in(x, {int(exponent(k)): str(c)}) for k, c in terms]


def _missing_factors(
    before: tuple[Tree, ...],
    after: tuple[Tree, ...],
    expander: Expander,
    x: Tree,
    foresee: Callable[[int, Callable[[int], Tree]], None],
) -> list[Tree] | None:
    """Factors with a common exponent, whose coefficients each move by equal steps."""
    if any(expander.sizer.size(part).degree for part in before + after):
        # A number in front, or a denominator, is no part of the pattern.
        before, after = (
            tuple(part for part in side if expander.sizer.size(part).degree)
            for side in (before, after)
        )
    if before and before[0].kind == "negative":
        before = (before[0].parts[0], *before[1:])
    counts = {part.parts[1].text if part.kind == "power" else "" for part in before + after}
    count = counts.pop() if len(counts) == 1 else ""
    if count.isdigit() and len(count) < 6:
        before, after = (tuple(part.parts[0] for part in side) for side in (before, after))
    else:
        count = "1"
    gap = _gap(before, after, expander)
    exponents = sorted({k for factor in gap.before + gap.after for k in factor})
    columns = {k: [[factor.get(k, fmpq(0)) for factor in side] for side in gap] for k in exponents}
    moving = [_places(*sides) for sides in columns.values() if len({*sides[0], *sides[1]}) > 1]
    if not moving or not (places := moving[0]) or any(each != places for each in moving):
        return None
    laws = {k: _linear(dict(zip(places, a + b, strict=True))) for k, (a, b) in columns.items()}
    missing = range(len(before), places[len(before)])
    if len(missing) * len(laws) > 3 * MAX_DEGREE:
        return None

    def factor_at(place: int) -> Tree:
        coefficients = {k: str(law(missing[place])) for k, law in laws.items()}
        return power(polynomial_in(x, coefficients), int(count))

    foresee(len(missing), factor_at)
    return list(map(factor_at, range(len(missing)))) or [numeral("1", x.position)]
