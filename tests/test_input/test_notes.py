"""Where there are two readings, a note says which was taken, and the other can be had."""

import json
import re
import tomllib
from pathlib import Path

import pytest

import certgen
from certgen._input.statements.polynomial.reading import read_problem
from certgen._model.locations import TEMPLATES, languages
from certgen._model.wording import REMARKS
from tests.support import ROOT

GF2, GF4 = {"over": "GF(2)"}, {"over": "GF(4)"}


@pytest.mark.parametrize(
    ("text", "options", "meant", "note"),
    [
        ("(2) x^2 - 2", {}, "x^2 - 2", "item-number"),
        ("2. x^2 - 2", {}, "x^2 - 2", "item-number"),
        (r"x^4 + 1 \qquad (3.4)", {}, "x^4 + 1", "item-number"),
        ("x^3 = 2", {}, "x^3 - 2", "equation"),
        ("x = x^2 + 1", {}, "-x^2 + x - 1", "equation"),
        ("x^2 + 1   -4x", {}, "x^2 - 4*x + 1", "distant-minus"),
        ("x^2 + 1\n-x^3", {}, "-x^3 + x^2 + 1", "distant-minus"),
        ("x^2 + 1  x^3", {}, "x^3 + x^2", "wide-gap"),
        ("X^3+6X^2+17+3", {}, "X^3 + 6*X^2 + 20", "like-terms"),
        ("x - x", {}, "0", "like-terms"),
        ("x^2 + 3x/2 - x^1", {}, "x^2 + 1/2*x", "like-terms"),
        ("x^2 + (x + 1)^2 + 0*x^2 + 2^10 - 1", {}, "2*x^2 + 2*x + 1024", None),
        ("x^3x + 1", {}, "x^4 + 1", "like-factors"),
        ("x^2*3x + 1", {}, "3*x^3 + 1", "like-factors"),
        ("x*x*x + 1", {}, "x^3 + 1", None),
        ("x^2 -- 1", {}, "x^2 + 1", "two-signs"),
        ("x - 2^1/3", {}, "x - 2/3", "exponent-ends"),
        ("x^2/2 + 2^3/3!", {}, "1/2*x^2 + 4/3", None),
        ("x + -1^2", {}, "x - 1", "power-of-one"),
        ("007x", {}, "7*x", "leading-zero"),
        ("x - 1.414", {}, "x - 707/500", "decimal-exact"),
        ("x - 0.125", {}, "x - 1/8", None),
        ("x^2 + 0x10", {}, "x^2 + 16", "hexadecimal-number"),
        ("x^8 + 0x1B", GF2, "x^8 + x^4 + x^3 + x + 1", "bits"),
        ("x^8 + 27", GF2, "x^8 + 1", "number-reduced"),
        ("x^8 + 27", GF2 | {"integers": "plain"}, "x^8 + 1", None),
        ("x^8 + 27 mod 2", {}, "x^8 + 1", None),
        ("x + t", {"over": "GF(2)[t]/(t^2 + 3t + 1)"}, "x + t", "number-reduced"),
        ("Phi_5 = x^4 + 1", {}, "x^4 + 1", "not-that-cyclotomic"),
        ("Phi_8(x) = x^4 + 1", {}, "x^4 + 1", None),
        ("xx^2 + 1", {}, "x^3 + 1", "doubled-letter"),
        ("x^2 + x + 2", GF4, "x^2 + x", "integer-or-code"),
        ("x^2 + x + 2", GF4 | {"integers": "plain"}, "x^2 + x", None),
        ("x^2 + 3x + 2", GF4 | {"integers": "coded"}, "x^2 + (t + 1)*x + t", None),
        ("[1, 2]", GF4 | {"order": "descending"}, "x", "integer-or-code"),
        ("[1, 2]", GF4 | {"order": "descending", "integers": "coded"}, "x + t", None),
        ("[[0 1] [] [1]]", GF4 | {"order": "ascending"}, "x^2 + t", None),
        ("x^2 + 0x2", GF4, "x^2 + t", "hexadecimal-element"),
        ("x^2 + x + a", GF4, "x^2 + x + a", "taken-as-generator"),
        ("x^2 + $.1", GF4, "x^2 + t", "taken-as-generator"),
        ("t^2 + t + 1", GF4, "0", "constant-or-variable"),
        ("t^2 + t + 1", {"over": "GF(4)[t]"}, "t^2 + t + 1", None),
        ("f(t) = t^2 + t + 1", GF4, "t^2 + t + 1", None),
        ("x^2 + 1", {"over": "Q[x]/(x^2 - 2)"}, "3", "constant-or-variable"),
        ("x^2 + 1", {"over": "Q[x]/(x^2 - 2)[x]"}, "x^2 + 1", None),
        ("f(t) = t^2 - sqrt(2)", {"over": "Q(sqrt(2))"}, "t^2 - sqrt(2)", None),
        ("1011", GF2, "1", "digits-as-number"),
        ("1011", GF2 | {"order": "descending"}, "x^3 + x + 1", "digits-as-list"),
        ("283", GF2, "1", "number-not-code"),
        ("11B", GF2, "B", "unmarked-bits"),
        ("Polynomial([2., 0., 1.], domain=[-1,  1], window=[-1,  1])", {}, "x^2 + 2", None),
        ("x - √-3", {"over": "Q(√-3)"}, "x - sqrt(-3)", None),
        ("0b1011", GF2, "x^3 + x + 1", "bits"),
        ("[4, 1, 0]", GF2 | {"order": "descending"}, "x", "coefficients-or-exponents"),
        ("[4, 1, 0]", GF2 | {"order": "exponents"}, "x^4 + x + 1", None),
        ("poly1d([1, 0, 2])", {}, "x^2 + 2", None),
        ("[ 1.  0. -2.]", {"order": "descending"}, "x^2 - 2", None),
        ("x^2 + 1", {"over": "7"}, "x^2 + 1", "number-as-ring"),
        ("2x + 2 in Z[x]", {"over": "Q"}, "2*x + 2", "larger-ring"),
        ("(x^3 + 1)/(x + t)", GF4, "x^2 + t*x + t + 1", None),
    ],
    ids=str,
)
def test_two_readings(text, options, meant, note):
    problem = read_problem(text, **options)
    assert (str(problem), {n.key for n in problem.notes} - REMARKS) == (meant, {note} - {None})


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("x + 4", GF4 | {"integers": "coded"}, "not the code"),
        ("x^2 + 3 != 0", {}, "inequality"),
        ("x", {"over": "Z_(7)"}, "unknown ring"),
        ("x + y", GF4, "the generator of"),
        ("x + a + t", GF4, "two variables"),
        ("[4, 1]", {"order": "exponents"}, "has no 0"),
        ("[4, 4, 0]", {"order": "exponents"}, "different whole numbers"),
        ("3  1 0 1", {"order": "ascending"}, "the length or the degree"),
        ("1,000", {"order": "ascending"}, "grouped digits"),
        ("[1 0 ... 0 1]", {"order": "ascending"}, "dots"),
        ("[1, , 2]", {"order": "ascending"}, "expected"),
        ("Polrev([1, 2])", {"order": "descending"}, "in ascending order"),
    ],
)
def test_neither_reading(text, options, cause):
    with pytest.raises(certgen.InputError, match=cause):
        read_problem(text, **options)


@pytest.mark.parametrize("more", [[], ["--json"]])
@pytest.mark.parametrize("command", ["prove", "factor", "explain", "verify"])
def test_a_note_is_on_standard_error(cli, command, more):
    text = "x^2 + x + 2 is reducible"
    code, output, errors = cli(command, text, "--over", "GF(4)", *more)
    assert (code, "coded" in output) == (0, False)
    assert re.search("(?m)^note: the integer 2 is taken modulo 2.*--integers coded", errors)
    assert not more or json.loads(output)


def test_a_note_is_in_the_summary_of_the_library():
    assert "Note: the integer 2" in certgen.prove("x + 2", "GF(4)").summary()
    assert "irreducible, which is false" in certgen.prove("x^2 is irreducible").summary()
    assert "Note" not in certgen.factor("x^2 is reducible").summary()


def test_the_notes_of_a_table_are_counted(cli):
    Path("t.txt").write_text("".join(f"{k:b}\n" for k in range(2, 10)))
    errors = cli("batch", "t.txt", "--over", "GF(2)")[2].splitlines()
    assert errors[0].startswith("note: line 1: 10 is taken as one number")
    assert errors[5].startswith("note: and so on: 3 more rows")
    assert errors[6].startswith("note: 8 of the 8 polynomials in the table are constants")


def test_errors_and_notes_in_hungarian(cli):
    assert cli("prove", "x5", "--lang", "hu")[2].startswith("certgen: hiba: kétértelmű: x5 lehet")
    assert cli("prove", "x^2 = 2", "--lang", "hu")[2].startswith("megjegyzés: az egyenlet")
    Path("t.txt").write_text("x +\n")
    assert "1. sor: itt szám, változó" in cli("batch", "t.txt", "--lang", "hu")[2]


def words(lang):
    return tomllib.loads(Path(TEMPLATES, lang, "input.toml").read_text())


@pytest.mark.parametrize("lang", languages())
def test_a_language_has_every_sentence_with_the_same_values(lang):
    def values(catalogue):
        return {key: set(re.findall("<<(\\w+)>>", text)) for key, text in catalogue.items()}

    assert values(words(lang)) == values(words("en"))


def test_the_catalogue_and_the_code_have_the_same_sentences():
    code = "".join(path.read_text() for path in (ROOT / "certgen").rglob("*.py"))
    asked = re.findall(
        r'\b(?:refusal|undecided|stage|message|\.error|\.note)\(\s*"([a-z][a-z0-9-]+)"', code
    )
    assert set(asked) <= words("en").keys()
    unused = [key for key in words("en") if f'"{key}"' not in code]
    assert [key for key in unused if not key.startswith(("rows-", "file-is-", "members-"))] == []
