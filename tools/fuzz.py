"""Coverage-guided fuzzing: python -m tools.fuzz parser|certificate -max_total_time=SECONDS

Any exception but the documented one stops the run, and leaves its input in a crash-* file.
"""

import json
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["certgen", "checker"]):
    import certgen
    import checker
    from certgen._input.statements.arguments import read_argument
    from certgen._input.statements.polynomial.claims import read_claim
    from certgen._input.statements.polynomial.reading import read_problem
    from certgen._input.tables import Layout, read_rows
    from certgen._model.request import Manner

FROZEN = Path(__file__).parent.parent / "tests" / "frozen"
RINGS = ("Q", "Z", "GF(7)", "GF(4)", "Q(i)", "Q(sqrt(2), sqrt(3))", "Q[t]/(2t^3 + t + 1)")
TEXTS = (
    "f(x) = \\frac{2}{3} x^{5} − 2·x² + 0.5 = 0.",
    "\\left(x + t\\right)^2/3! * sqrt(2) + 2^(1/2) - i",
    "[1, 0, -2/3]",
    "Mod(1, 7)*x + Mod(t, t^2 + 1)",
    "Poly(x**2 + 1, x, modulus=5)",
    "x^2 - 1 = (x - 1)(x + 1)^1 over Z",
    "x^2 + 1 is irreducible over GF(2)[t]/(t^2 + t + 1)",
    "Az x^2 + 1 polinom reducibilis Q(sqrt(-3), i) felett",
    "a) \\sum_{k=0}^{3} \\binom{3}{k} x^k + Phi_4(x) + prod(k=1, 2, x - k) (mod 5)",
    "x^6 - x^5 + ... + 1 = (x^7 + 1)/(x + 1) in F_2[x] by Eisenstein at 2",
    "(x - 1)(x - 2)...(x - 4) + 0x1B + Z(2^2) + $.1",
    "n & f \\\\\n2 & $x^2 + 1$ \\\\\n",
    "| p | poly |\n|---|---|\n| 2 | x + 1 |\n",
    'R<x> := PolynomialRing(GF(2));\ndata := [\n["a", [1, 1]], /* b */\n["c", [0, 1]]];\n',
    "eisenstein p=3 shift=1/2 reverse points=1,2",
)


def parser(data: bytes) -> None:
    text, over = data.decode(errors="replace"), RINGS[len(data) % len(RINGS)]
    with suppress(certgen.InputError):
        read_problem(text, over if len(data) % 2 else None, "ascending")
    with suppress(certgen.InputError):
        read_claim(text, Manner())
    with suppress(certgen.InputError):
        read_argument(text)
    with suppress(certgen.InputError):
        list(read_rows(text.splitlines(keepends=True), Layout("table")))


def certificate(data: bytes) -> None:
    try:
        checker.check(data, budget=1)
    except checker.Rejected as rejection:
        str(rejection)  # printing the values must not fail either


def main() -> None:
    texts = (path.read_text() for path in sorted(FROZEN.glob("certgen-*.jsonl")))
    rows = (json.loads(line) for text in texts for line in text.splitlines())
    stored = [json.dumps(row["certificate"], separators=(",", ":")) for row in rows]
    targets = {"parser": (parser, TEXTS), "certificate": (certificate, stored)}
    if sys.argv[1:2] not in ([name] for name in targets):
        sys.exit(__doc__)
    target, seeds = targets[sys.argv[1]]
    corpus = Path(tempfile.mkdtemp(prefix="certgen-corpus-"))
    for i, seed in enumerate(seeds):
        (corpus / str(i)).write_bytes(seed.encode())
    atheris.Setup([sys.argv[0], "-timeout=60", *sys.argv[2:], str(corpus)], target)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
