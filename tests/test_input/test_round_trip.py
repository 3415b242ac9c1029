"""Random polynomials are printed in every notation and shape of table, and read back."""

import json

import numpy
import pytest
import sympy
from cypari import pari
from hypothesis import given
from hypothesis import strategies as st

from certgen._batch.rows import Task
from certgen._batch.rows import read as read_row
from certgen._input.formulas.plain_sums import integer_coefficients
from certgen._input.statements.polynomial.reading import read_problem
from certgen._input.tables import Layout, opened_table
from certgen._model.request import Options
from tests.support import more_examples

from .test_tables import workbook

X = sympy.Symbol("x")
RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
coefficients = st.one_of(st.integers(-3, 3), st.integers(-(10**12), 10**12))
polynomials = st.lists(coefficients, min_size=3, max_size=9).filter(lambda f: f[-1])


def expression(f):
    return sum(a * X**i for i, a in enumerate(f))


def plain(f):
    return str(expression(f)).replace("**", "^")


def from_a_pdf(f):
    terms = (f"{a:+}·x{str(i).translate(RAISED)}" for i, a in reversed(list(enumerate(f))))
    return "".join(terms).replace("-", "−").removeprefix("+")


FORMULAS = [
    plain,
    from_a_pdf,
    lambda f: plain(f).replace(" ", "").replace("*", ""),
    lambda f: f"${sympy.latex(expression(f))}$",
    lambda f: sympy.mathematica_code(expression(f)),
    lambda f: str(pari(plain(f))),
    lambda f: str(sympy.Poly(expression(f))),
    lambda f: plain(f).replace("x", "$.1"),
    lambda f: plain(f).replace("x", "x_1"),
    lambda f: f"({plain([0, *f])} + {plain(f)})/(x + 1)",
    lambda f: f"{plain([0, *f[1:]])} = {-f[0]}",
    lambda f: f"{plain(f)} + sum(x^k, k, 0, 2) - Phi_3",
]
LISTS = [
    str,
    lambda f: " ".join(map(str, f)).join("[]"),
    lambda f: "; ".join(map(str, f)).join("[]"),
    lambda f: ",".join(map(str, f)).join("{}"),
    lambda f: ", ".join(map(hex, f)),
    lambda f: str(numpy.array(f)),
    lambda f: repr(numpy.array(f)),
    lambda f: f"Polrev({f})",
]
LABELS = ["{}", "a) {}", "(3) {}", "12. {}", "{}   (7)", "f_1(x) = {}", "p := {};", "`{}`"]
RINGS = [
    "{} mod {}",
    "{} (mod {})",
    r"{} \in \mathbb{{F}}_{{{}}}[x]",
    "{} over GF({})",
    "{} Z_{} felett",
]


@pytest.mark.parametrize("printed", FORMULAS + LISTS)
@given(polynomials, st.sampled_from(LABELS), st.sampled_from(RINGS), st.sampled_from([0, 2, 101]))
def test_notations(printed, f, label, ring, p):
    text = printed(f)
    label = label.replace("f_1(x)", "f") if "$.1" in text or "x_1" in text else label
    text = label.format(ring.format(text, p) if p else text)
    meant = read_problem(f, f"GF({p})" if p else None, "ascending")
    found = read_problem(text, order="ascending")
    assert (found.coefficients, found.ring) == (meant.coefficients, meant.ring), text


@given(st.integers(2, 2**200))
def test_bits(n):
    meant = list(reversed(f"{n:b}"))
    for text in (hex(n), bin(n), f"{n:b}"):
        assert read_problem(text, "GF(2)", "descending").coefficients == meant
    exponents = [i for i, bit in enumerate(["1", *meant]) if bit == "1"]
    assert read_problem(str(exponents), "GF(2)", "exponents").coefficients == ["1", *meant]


def lines(header, row, footer=""):
    def written(rows):
        return header + "".join(row.format(**fields) + "\n" for fields in rows) + footer

    return written


def listing(opening, item, closing):
    return lambda rows: opening + ",\n".join(item.format(**fields) for fields in rows) + closing


SHAPES = {
    "text": lines("", "{f}"),
    "numbered": lines("", "({n}) {f}"),
    "wrapped": lines("", "{wrapped}"),
    "csv": lines("id,degree,polynomial\n", "{n},{degree},{f}"),
    "csv-coefficients": lines("label;coeffs\n", "{n};{spaced}"),
    "unknown-header": lines("n,g(x),D\n", "{n},{f},{constant}"),
    "tabs": lines("", "{degree}\t{f}\t{constant}"),
    "aligned": lines("", "{constant:>16}   {f}"),
    "markdown": lines("| n | f |\n|--:|:--|\n", "| {n} | `{f}` |"),
    "latex-rows": lines("", r"{degree} & ${f}$ \\"),
    "latex": lines("\\begin{tabular}{rl}\n", r"{n} & ${f}$ \\ \hline", "\\end{tabular}"),
    "json-lines": lines("", '{{"id": {n}, "coeffs": {list}}}'),
    "lists": lines("", "{list}"),
    "maple": lines("", "f{n} := {f}:"),
    "json-array": listing("[", '{{"poly": "{f}"}}', "]"),
    "magma": listing("L := [\n", "    {f}", "\n];"),
    "mathematica": listing("{", "{f}", "}"),
    "lmfdb": listing("data = [\\\n", '["{n}.0.1", {f}, {constant}, [2, 2]]', "];"),
    "lmfdb-lists": listing('columns = ["n", "coeffs"]\ndata = [', "[{n}, {list}]", "]"),
    "xlsx": lambda rows: workbook(a=[[fields["degree"], fields["f"]] for fields in rows]),
}


@pytest.mark.parametrize("shape", SHAPES)
@given(st.lists(polynomials, min_size=2, max_size=4))
def test_tables(tmp_path, shape, table):
    fields = [
        {
            "n": n,
            "f": plain(f),
            "wrapped": plain(f).replace(" + ", " +\n  ").replace(" - ", "\n   - "),
            "list": json.dumps(f),
            "spaced": " ".join(map(str, f)),
            "degree": len(f) - 1,
            "constant": f[0],
        }
        for n, f in enumerate(table, 1)
    ]
    content = SHAPES[shape](fields)
    (tmp_path / "table").write_bytes(content if isinstance(content, bytes) else content.encode())
    with opened_table(Layout(str(tmp_path / "table"), order="ascending"), None) as rows:
        found = [
            read_row(row, Task(Options(order="ascending"))).claim.problem.coefficients
            for row in rows
        ]
    assert found == [[str(a) for a in f] for f in table], content


PIECES = [
    "x",
    "x",
    "^",
    "**",
    "*",
    " + ",
    " - ",
    "+",
    "-",
    " ",
    "0",
    "1",
    "2",
    "(-3)",
    "x^2",
    "3x^4",
    "y^{3}",
]


@more_examples(30)
@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=8).map("".join))
def test_the_short_way_for_an_expanded_sum_agrees_with_the_grammar(text):
    if integer_coefficients(text):
        short, long = read_problem(text), read_problem(f"({text})")
        assert (short.coefficients, short.notes) == (long.coefficients, long.notes)
        assert (short.coefficients, short.variable) == integer_coefficients(text)
