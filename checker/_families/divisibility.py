"""How often a prime divides a form. The prime is a number, or a letter that is known to be one."""

from .._arithmetic.integers import split_power
from .._reading.nodes import P_IS_PRIME, Node
from .._refusals import require
from .conditions import at_least, congruent, coprime, non_zero, prime
from .expressions import is_name
from .forms import Form
from .integers import factorization
from .region import Region


def read_prime(node: Node, region: Region) -> Form:
    name = node.get("prime")
    if not is_name(name):
        return region.zero + node.prime()
    p = region.zero.letter(name).substituted(region.values)
    require(is_prime_term(p, region), P_IS_PRIME, p=name)
    return p


def is_prime_term(p: Form, region: Region) -> bool:
    is_letter = p.terms == {tuple(p.letters): 1} and len(p.letters) == 1
    return (is_letter or not p.letters) and region.shows(prime(p))


def valuation(c: Form, p: Form, region: Region) -> int:
    """An exponent k such that p^k divides c throughout, for a form c other than 0."""
    if p.letters:
        return c.common_monomial().count(*p.letters)
    q = int(p.constant)
    k, _ = split_power(int(c.content()), q)
    rest, more = c.over(q**k), 0
    while rest.letters and region.residues([rest], q ** (more + 1)) == {(0,)}:
        more += 1
    return k + more


def divides(p: Form, c: Form, region: Region) -> bool:
    if p.letters:
        return c == 0 or valuation(c, p, region) > 0
    return region.shows(congruent(c, int(p.constant), 0))


def is_exact(c: Form, p: Form, k: int, region: Region) -> bool:
    """Whether p^(k+1) never divides c. It is known that p^k does."""
    if not p.letters:
        q = int(p.constant)
        known = min(k, split_power(int(c.content()), q)[0]) if c != 0 else 0
        return region.shows(congruent(c.over(q**known), q ** (k - known + 1), 0).negated())
    (name,) = p.letters
    residue = [*c.by_powers_of(name), *[region.zero] * k][k]
    if residue == 0:
        return False
    monomial, content = residue.common_monomial(), int(residue.content())
    rest = residue.over(content, monomial)
    parts = [*map(p.letter, monomial), *([rest] if rest.letters else [])]
    others = factorization(content, region.budget)
    return all(_is_prime_to(part, p, region) for part in parts) and all(
        region.shows(non_zero(p - q)) for q in others
    )


def _is_prime_to(c: Form, p: Form, region: Region) -> bool:
    if region.shows(coprime(c, p)) or region.shows(coprime(-c, p)):
        return True
    return all(map(region.shows, [non_zero(c), at_least(p - c, 1), at_least(p + c, 1)]))
