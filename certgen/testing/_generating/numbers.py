"""The public strategies for minimal polynomials and complete lists."""

from typing import NamedTuple

from hypothesis import reject
from hypothesis import strategies as st

import checker

from ... import Certificate, InputError, Undecided, irreducibles, minimal_polynomial

SIMPLEST = st.one_of(
    st.integers(1, 12).map(str),
    st.integers(-3, 12).map("sqrt({})".format),
    st.integers(2, 9).map("{}^(1/3)".format),
    st.sampled_from(["i", "zeta_3", "zeta_5", "cos(pi/5)", "sin(pi/6)", "tan(pi/8)", "2^(1/4)"]),
)
FORMS = ("{} + {}", "{} - {}", "({})*({})", "({})/({})", "sqrt({} + {})", "({})^2 - {}")
LARGEST_DEGREES = {2: 7, 3: 4, 4: 3, 5: 3, 7: 2, 8: 2, 9: 2}  # by the order of the field


class NumberExample(NamedTuple):
    """A number with its certified minimal polynomial."""

    number: str
    certificate: Certificate

    def __repr__(self) -> str:
        return f"<NumberExample: {self.certificate.statement}>"


def algebraic_numbers() -> st.SearchStrategy[NumberExample]:
    """Sums, products, quotients and square roots of radicals, roots of unity and cosines."""

    def joined(parts: st.SearchStrategy[str]) -> st.SearchStrategy[str]:
        return st.builds(str.format, st.sampled_from(FORMS), parts, parts)

    def example(number: str) -> NumberExample:
        try:
            return NumberExample(number, minimal_polynomial(number))
        except Undecided as undecided:
            if isinstance(undecided.__cause__, checker.Rejected):
                raise
        except InputError:
            pass
        reject()

    return st.recursive(SIMPLEST, joined, max_leaves=3).map(example)


def complete_lists() -> st.SearchStrategy[Certificate]:
    """Certificates of all the irreducible polynomials of a degree, over a small field."""

    def over(q: int) -> st.SearchStrategy[Certificate]:
        return st.integers(1, LARGEST_DEGREES[q]).map(lambda n: irreducibles(n, f"GF({q})"))

    return st.sampled_from(list(LARGEST_DEGREES)).flatmap(over)
