import pytest

import certgen
from certgen._input.statements.arguments import read_argument
from certgen._input.statements.polynomial.claims import read_claim
from certgen._input.statements.polynomial.reading import read_problem
from certgen._model.request import Manner

GF4 = "GF(2)[t]/(t^2 + t + 1)"


@pytest.mark.parametrize(
    ("text", "ring"),
    [
        ("x^2 + 1 mod 7", "GF(7)"),
        ("x^2 + 1, (mod 7).", "GF(7)"),
        (r"x^2 + 1 \pmod 7", "GF(7)"),
        (r"x^2 + 1 \ (\mathrm{mod}\ 7)", "GF(7)"),
        (r"$x^2 + 1 \text{ over } \mathbb{F}_7$", "GF(7)"),
        ("x^2 + 1 ≡ 0 (mod 2^3 - 1)", "GF(7)"),
        ("mod 7: x^2 + 1", "GF(7)"),
        ("Over the reals, x^2 + 1", "R"),
        ("x^2 + 1 over the integers modulo 7", "GF(7)"),
        ("x^2 + 1 ∈ ℤ[x]", "Z"),
        ("x^2 + 1 over GF(2)[t]/(t^2 + t + 1)", GF4),
        ("x^2 + 1 over Q(i, sqrt(-4))", "Q(i)"),
        ("x^2 + 1 GF(2)[t]/(t^2 + t + 1) felett", GF4),
        ("az x^2 + 1 polinom a Z_7 test fölött", "GF(7)"),
        ("x^2 + 1 a valós számok teste felett", "R"),
        ("a Z[x]-beli x^2 + 1 polinom", "Z"),
    ],
)
def test_the_ring_in_the_text(text, ring):
    problem = read_problem(text)
    assert (str(problem), str(problem.ring)) == ("x^2 + 1", ring)


@pytest.mark.parametrize(
    ("text", "kind", "ring", "argument"),
    [
        ("Show that the polynomial $f(x) = x^3 - 2$ is irreducible.", "irreducible", "Q", None),
        ("Is x^3 - 2 irreducible over R?", "irreducible", "R", None),
        ("(b) x^3 - 2 isn't irreducible (mod 5)", "reducible", "GF(5)", None),
        ("x^3 - 2 cannot be factored over Z", "irreducible", "Z", None),
        ("x^3 - 2 in Z[x] is irreducible in Q[x]", "irreducible", "Q", None),
        ("x^3 - 2 in Z[x] is not a reducible polynomial mod 7", "irreducible", "GF(7)", None),
        ("x^3 - 2 is irreducible by the rational root test", "irreducible", "Q", "rational-root"),
        ("x^3 - 2 is irreducible by reduction mod 7", "irreducible", "Q", "mod-p p=7"),
        (
            "x^3 - 2 is irreducible since it is irreducible over F_7",
            "irreducible",
            "Q",
            "mod-p p=7",
        ),
        ("x^3 - 2 is irreducible by Eisenstein over Z", "irreducible", "Z", "eisenstein"),
        ("x^3 - 2 is irreducible (Eisenstein, p = 2)", "irreducible", "Q", "eisenstein p=2"),
        ("By Eisenstein at 2, x^3 - 2 is irreducible.", "irreducible", "Q", "eisenstein p=2"),
        ("Bizonyítsuk be, hogy x^3 - 2 nem bontható fel Z felett!", "irreducible", "Z", None),
        ("Irreducibilis-e az x^3 - 2 polinom R felett?", "irreducible", "R", None),
        ("x^3 - 2 irreducibilis, mert nincs racionális gyöke", "irreducible", "Q", "rational-root"),
        (
            "A Schönemann–Eisenstein-kritérium szerint x^3 - 2 irreducibilis Z felett.",
            "irreducible",
            "Z",
            "eisenstein",
        ),
        ("x^3 - 2 irreducibilis Z felett Dumas tétele miatt", "irreducible", "Z", "newton"),
        ("(x + 1)^3 = x^3 - 2 (mod 3)", "factorization", "GF(3)", None),
        ("f(x) = x^3 - 2 ≡ (x + 1)^3 mod 3", "factorization", "GF(3)", None),
        ("x^3 - 2 factors as (x + 1)^3 over F_3", "factorization", "GF(3)", None),
    ],
)
def test_claims(text, kind, ring, argument):
    claim = read_claim(text, Manner())
    assert claim.problem.coefficients == read_problem("x^3 - 2", ring).coefficients
    assert (claim.kind, str(claim.problem.ring)) == (kind, ring)
    assert (claim.argument and read_argument(claim.argument).text) == argument


@pytest.mark.parametrize(
    ("text", "keywords"),
    [
        ("Eisenstein's criterion with the prime 3", "eisenstein p=3"),
        ("Eisenstein-kritérium p = 2-vel", "eisenstein p=2"),
        ("a fordított Schönemann–Eisenstein-kritériummal", "eisenstein reverse"),
        ("Eisenstein at 2 after x -> x + 1", "eisenstein p=2 shift=+1"),
        ("Eisenstein applied to f(x - 1)", "eisenstein shift=-1"),
        ("the Newton polygon at p=3", "newton p=3"),
        ("it has no rational roots", "rational-root"),
        ("it has no roots mod 5", "no-root p=5"),
        ("Eisenstein after x = y + 2", "eisenstein shift=+2"),
        ("racionális gyökteszt", "rational-root"),
        ("reduction modulo 2 and 3", "degree-analysis p=2,3"),
        ("prime value at 10", "prime-value at=10"),
        ("rabinowitz", "rabinowitz"),
        ("quadrinomial", "quadrinomial"),
    ],
)
def test_arguments(text, keywords):
    assert read_argument(text).text == keywords


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("1 is not irreducible", {}, "negated claim is unclear"),
        ("x^2 + 1 is irreducible mod 3", {"over": "Q"}, "the ring given is Q"),
        ("x^2 + 1 in Q[x] is irreducible", {"over": "GF(3)"}, "given over Q"),
        ("x^2 + 1 in F_2[x] is irreducible over Q", {}, "given over GF"),
        ("x^2 + 1 is irreducible and monic", {}, "after the claim"),
        ("x^2 + 1 is irreducible mod 3 and mod 5", {}, "unknown ring"),
        ("x^2 + 1 is never irreducible", {}, "unknown word"),
        ("x^2 + 1 is not not irreducible", {}, "unknown word"),
        ("x^2 + 2 is irreducible by Perron", {"by": "eisenstein"}, "give one"),
        ("x^2 + 2 is irreducible by luck", {}, "unknown method 'luck'"),
        ("x^2 + 2 is irreducible but not by Eisenstein", {}, "after the claim"),
    ],
)
def test_claims_that_are_refused(text, options, cause):
    with pytest.raises(certgen.InputError, match=cause):
        certgen.verify(text, **options)


def test_an_argument_in_the_sentence_is_judged():
    assert certgen.verify("x^3 - 2 is irreducible by Eisenstein at 3").outcome == "argument-fails"


@pytest.mark.parametrize(
    ("f", "outcome"), [("x^3 + x + 1", "confirmed"), ("x^4 + x + 1", "argument-fails")]
)
@pytest.mark.parametrize("over", ["Q", "GF(2)"])
def test_having_no_root_is_a_proof_up_to_degree_3(f, over, outcome):
    assert certgen.verify(f"{f} irreducibilis, mert nincs gyöke", over=over).outcome == outcome
