"""The value of a certificate's number, by PARI. Nothing of certgen is used here."""

from cypari import pari

BITS = 2000
PI = pari.Pi(precision=BITS)
TINY = pari(2) ** (-BITS // 3)


def root(a, k):
    """Real where it can be, and otherwise the principal one."""
    if abs(a) < TINY:
        return pari(0)
    a = a.real() if abs(a.imag()) < TINY else a
    if k % 2 and a.imag() == 0 and a < 0:
        return -root(-a, k)
    return a.sqrtn(k, precision=BITS)[0]


def value(number, p=0):
    if isinstance(number, str):
        return pari("I" if number == "i" else number) * (pari(1).Mod(p) if p else 1)
    operator, first, *rest = number
    if operator == "root-of":
        g = pari(f"Polrev([{','.join(rest[0])}], t)")
        return pari("t").Mod(g * pari(1).Mod(p)) if p else g.polroots(precision=BITS)[0]
    if operator == "zeta":
        return (2 * PI * pari("I") / int(first)).exp(precision=BITS)
    if operator in ("cos", "sin", "tan"):
        return getattr(PI * pari(first), operator)(precision=BITS)
    a = value(first, p)
    if operator in ("^", "root"):
        return a ** int(rest[0]) if operator == "^" else root(a, int(rest[0]))
    for b in (value(operand, p) for operand in rest):
        a = a + b if operator == "+" else a * b if operator == "*" else a / b
    return -a if operator == "-" else a


def is_root(number, coefficients, p=0):
    a = value(number, p)
    total = sum(pari(c) * a**k for k, c in enumerate(coefficients) if c != "0")
    return total == 0 if p else abs(total) < TINY
