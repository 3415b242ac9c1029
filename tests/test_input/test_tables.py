import datetime
import io

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

import certgen
from certgen._batch.rows import Task
from certgen._batch.rows import read as read_row
from certgen._input.tables import Layout, opened_table
from certgen._model.request import Options
from certgen._model.wording import said

EXPECTED = [("első", "x^2 + 1", "GF(3)"), ("b", "x^2 - 1", None)]
CSV = "id,polynomial,ring\nelső,x^2 + 1,GF(3)\nb,x^2 - 1,\n"
JSONL = '{"id": "első", "poly": "x^2 + 1", "over": "GF(3)"}\n{"id": "b", "poly": "x^2 - 1"}\n'


@pytest.fixture
def rows(tmp_path):
    def read(content, name="table.csv", **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        with opened_table(Layout(str(tmp_path / name), **options), None) as table:
            return list(table)

    return read


@pytest.fixture
def meant(rows):
    """The polynomials with their rings, or the errors; and the kinds of the notes."""

    def read(content, name="table.txt", **options):
        found, notes = [], set()
        for row in rows(content, name, **options):
            try:
                job = Options(options.get("over"), options.get("order"))
                problem = read_row(row, Task(job)).claim.problem
            except certgen.InputError as error:
                found.append(str(error))
                continue
            found.append(f"{problem} over {problem.ring}".removesuffix(" over Q"))
            notes |= {note.key for note in problem.notes}
        return found, notes

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1250"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("text", [CSV, JSONL], ids=["csv", "jsonl"])
def test_encodings_and_line_ends(rows, text, newline, encoding):
    found = rows(text.replace("\n", newline).encode(encoding), "table.txt")
    assert [(row.id, row.polynomial, row.ring) for row in found] == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        CSV.replace(",", ";"),
        CSV.replace(",", "\t"),
        CSV.replace(",", " , "),
        CSV.replace("\n", "\n\n,,\n"),
        CSV.replace("\n", "\n# a remark, with a comma\n"),
        CSV.replace("id,polynomial,ring", "ID,Polynomial,RING"),
        CSV.replace("id,polynomial,ring", "Azonosító,Polinom,Gyűrű"),
        CSV.replace("x^2 + 1", '"x^2 + 1"').rstrip(),
        "Table 3: some polynomials,,\n\n" + CSV,
        "sep=,\n" + CSV,
        f"```csv\n{CSV}```\n",
    ],
)
def test_layouts(rows, text):
    assert [(row.id, row.polynomial, row.ring) for row in rows(text)] == EXPECTED


def test_plain_text_is_numbered_by_line(rows):
    found = rows("# two\nx + 1\n\nx^2  # a square\n", "list.txt")
    assert [(row.id, row.polynomial) for row in found] == [("2", "x + 1"), ("4", "x^2")]


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ('id,poly\na,"x + 1\nb,x\n', "a quotation mark is not closed"),
        ("id,poly\na,0,5x\nb,x\n", "more cells than columns"),
        ('\n{"poly": "x", "poly": "y"}\n{"id": "b", "poly": "x"}', "a key is repeated"),
        ('\n{"poly": "x", "coeffs": []}\n{"id": "b", "poly": "x"}', 'either "poly" or "coeffs"'),
        ('\n{"poly": \n{"id": "b", "poly": "x"}', "not a JSON row"),
    ],
)
def test_a_bad_row_costs_that_row(rows, text, error):
    bad, good = rows(text)
    assert (bad.line, error in said(bad.error), good.id, good.error) == (2, True, "b", None)


def test_a_column_can_be_named_or_numbered(rows):
    text = "f,minimal\nx^2,x + 1\n"
    for column in ("Minimal", "2"):
        assert [row.polynomial for row in rows(text, column=column)] == ["x + 1"]
    with pytest.raises(certgen.InputError, match="--column"):
        rows(text)


def test_a_quoted_cell_of_many_lines_is_one_cell(meant):
    cell = "\n + ".join(f"x^{k}" for k in range(40, -1, -1))
    found, _ = meant(f'id,poly\na,"{cell}"\nb,x\n', "t.csv")
    assert [text.count("+") for text in found] == [40, 0]


F, G = "x^2 + 1", "x^3 - 2"
OVER_PRIMES = ["x^2 + 1 over GF(5)", "x^3 + 1 over GF(3)"]
GUESSED = {"column-guessed"}
LMFDB = "Fields from the LMFDB.\n{0} [Label, Polynomial, Class group]\n"


@pytest.mark.parametrize(
    ("text", "notes"),
    [
        ("4\tx^2 + 1\n6\tx^3 - 2\n", GUESSED),
        ("-4  x^2 + 1  -4\n-108  x^3 - 2  -108\n", GUESSED),
        ("x^2  +  1\nx^3  -2\n", set()),
        ("A,x^2 + 1\nB,x^3 - 2\n", GUESSED),
        ("Title\n\nid;f\nA;x^2 + 1\nB;x^3 - 2\n", GUESSED),
        ("1\tx^2 + 1\tknown\n2\tx^3 - 2\n", GUESSED),
        ("n   polynomial\n--  ----------\n2   x^2 + 1\n3   x^3 - 2\n", set()),
        ("2 & $x^2+1$ \\\\\n3 & $x^3-2$ \\\\\n", {"column-guessed", "column-of-primes"}),
        ("Some text.\n\n| **poly** |\n|---|\n| $x^2 + 1$ |\n| x^3 - 2 |\n\nMore text.\n", set()),
        (
            "\\documentclass{article}\nSee $x^9$.\n\\begin{tabular}{@{}r|l@{}} \\toprule\n"
            "$n$ & \\textbf{Polynomial} \\\\ \\hline 2 & $x^2$ \\\\ % $x^8$ \\\\\n"
            " & $+ 1$ \\\\[2pt]\n3 &\n $x^3 - 2$\n\\end{tabular}\n",
            set(),
        ),
        ("\\begin{enumerate}\n\\item $x^2 + 1$\n\\item $x^3 - 2$\n\\end{enumerate}\n", set()),
        ("- x^2 + 1\n- x^3 - 2\n", {"bullets"}),
        ("(1) x^2 + 1\n(2) x^3 - 2\n", {"item-number"}),
        ("x^2 +\n1\nx^3\\\n - 2\n", set()),
        ("x^2\n+ 1\nx^3\n   - 2\n", {"lines-joined"}),
        ("{x^2 + 1, x^3 - 2}\n", set()),
        ("(* two *)\nps = {1 + x^2,\n -2 + x^3};\n", set()),
        ("f := x^2 + 1; g := x^3 - 2;\n", set()),
        ("R<x> := PolynomialRing(Rationals());\n[ <x^2 + 1, 1>, <x^3 - 2, 1> ]\n", GUESSED),
        ('["x^2 + 1", "x^3 - 2"]', set()),
        ('[\n {\n  "poly": "x^2 + 1"\n },\n {"coeffs": [-2, 0, 0, 1]}\n]\n', set()),
        (
            '{"exponents": [2, 0]}\n{"coeffs": [1, 0, 0, -2], "order": "descending"}\n',
            {"order-column"},
        ),
        (
            "\\\\ " + LMFDB.format("\\\\") + 'columns = ["label", "coeffs", "class_group"];\n'
            'data = {[\n["a", [1, 0, 1], [2, 2]],\n["b", [-2, 0, 0, 1], [3, 3]]\n]};\n'
            "make(row) = {\n out = [1, 2];\n}\n",
            set(),
        ),
        (
            "// " + LMFDB.format("//") + 'data := [*\n[* "a", [1, 0, 1], [2, 2] *],\n'
            '[* "b", [-2, 0, 0, 1], [3, 3] *]\n*];\nfunction make(row)\nend function;\n',
            set(),
        ),
        ('"=HYPERLINK(""page"", ""Polynomial"")",D\n"x^2 + 1",-4\nx^3 - 2,-108\n', set()),
    ],
    ids=lambda value: ascii(value)[:30] if isinstance(value, str) else "",
)
def test_shapes_of_tables(meant, text, notes):
    assert meant(text) == ([F, G], notes)


@pytest.mark.parametrize(
    ("text", "options", "found", "notes"),
    [
        ("p,poly\n5,x^2+1\n3,x^3-2\n", {}, OVER_PRIMES, {"field-column"}),
        ("K,f\nGF(5),x^2+1\nGF(3),x^3-2\n", {}, OVER_PRIMES, {"field-column", *GUESSED}),
        ("K,poly\nGF(5),x^2+1\nGF(3),x^3-2\n", {}, OVER_PRIMES, {"field-column"}),
        ('{"k": "GF(5)", "poly": "x^2+1"}', {}, OVER_PRIMES[:1], {"field-column"}),
        ("base field,poly\nGF(5),x^2+1\n3,x^3-2\n", {}, OVER_PRIMES, set()),
        ("5\tx^2+1\n3\tx^3-2\n", {"ring_column": "1"}, OVER_PRIMES, GUESSED),
        ("poly,claim\nx^2+1,reducible mod 5\nx^3-2,(x+1)^3 mod 3\n", {}, OVER_PRIMES, set()),
        ("poly,claim\nx^2+1,Z_5-ben reducibilis\n", {}, OVER_PRIMES[:1], set()),
        ("x^2+1 mod 5\nx^3-2 is reducible over F_3\n", {}, OVER_PRIMES, set()),
        (
            "F := GF(5);\nP<x> := PolynomialRing(F);\n[x^2+1, x^2+1];\nR.<x> = GF(3)[]\nx^3-2\n",
            {},
            [OVER_PRIMES[0], *OVER_PRIMES],
            set(),
        ),
        ("R.<x> = ZZ[]\nL = [2*x + 2, x]\n", {}, ["2*x + 2 over Z", "x over Z"], set()),
        (
            "R.<x> = GF(5)[]\nS.<y> = GF(3)[]\nf = x^2+1\ng = y\n",
            {},
            [OVER_PRIMES[0], "y over GF(3)"],
            set(),
        ),
        ("x := X(GF(5));;\nf := x^2+1;;\n", {}, OVER_PRIMES[:1], set()),
        ("L := [x^2+1, x^2+1] mod 5;\n", {}, OVER_PRIMES[:1] * 2, set()),
        ("{L = [x^2+1,\n x^2+1]*Mod(1, 5);}\n", {}, OVER_PRIMES[:1] * 2, set()),
        ("[PolynomialRing(GF(5)) | x^2+1, x^2+1]\n", {}, OVER_PRIMES[:1] * 2, set()),
        ("Polynomials:\n\n- x^2+1\n- x^3-2\n", {}, [F, G], {"bullets"}),
        ("#1 x^2+1\n#2: x^3-2\n", {}, [F, G], set()),
        (
            "|n|f|\n|-|-|\n|a|x^3|\n| |-2|\nTable 1: over GF(5)\n",
            {},
            [G],
            {"ring-in-a-remark", *GUESSED},
        ),
        ("poly,K\nx^2+1,Z_5\n", {}, [F], {"ring-column-unused"}),
        ("poly,ring\nx^2+1,GF(5)\nx^3-2,\n", {}, [OVER_PRIMES[0], G], {"ring-cell-empty"}),
        ("poly,verdict\nx^2+1,reducible\n", {}, [F], {"claim-column-unused"}),
        ("poly,other\nx^2+1,x^3-2\n", {}, [F], {"cell-skipped"}),
        ("p,poly\n5,x^2+1\n", {"over": "Q"}, [F], {"field-column-unused"}),
        ("# over GF(5)\nx^2+1\n", {}, [F], {"ring-in-a-remark"}),
        ("x^2+1\n# p = 3\nx^3-2\n", {}, [F, G], {"ring-in-a-remark"}),
        ("x^2+1  # mod 3\n", {}, [F], {"ring-in-a-remark"}),
        ("Irreducible mod 5,\nid,poly\na,x^2+1\n", {}, [F], {"ring-in-a-remark"}),
        ("2 x^2\n3 x^3\n", {}, ["2*x^2", "3*x^3"], {"number-in-front"}),
        ("x^3 + x^2\n-x + 1\n", {}, ["x^3 + x^2", "-x + 1"], {"lines-apart"}),
        ("x^2 + 1\n-x^3 + 1\n", {}, [F, "-x^3 + 1"], set()),
        ("+x^2 + 1\n+x^3 - 2\n", {}, [F, G], set()),
        ("x^2 + 12\\\n34\n", {}, ["x^2 + 1234"], set()),
        ('{"coeffs": [1, 0, 0, -2]}', {"order": "descending"}, [G], {"coefficients-in-order"}),
        ("1\t0\t1\n-2\t0\t0\t1\n", {"order": "ascending"}, [F, G], set()),
        ("-2  0  0  1\n", {"order": "ascending"}, [G], set()),
        ("[[1, 0, 1], [-2, 0, 0, 1]]", {"order": "ascending"}, [F, G], set()),
        ("f = [1, 0, 1];\n", {"order": "ascending"}, [F], set()),
        ("id,coeffs\na,[1,0,1]\n", {"order": "ascending"}, [F], set()),
    ],
    ids=lambda value: ascii(value)[:30] if isinstance(value, str) else "",
)
def test_what_a_table_says_of_rings_and_orders(meant, text, options, found, notes):
    assert meant(text, **options) == (found, notes)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("0,5x + 1\n", "decimals take a point"),
        ("p,poly\n,x^2+1\n", "may name the field, but is empty"),
        ("f = x^2\ng = f - 1\n", "earlier polynomial"),
        ('poly,note\nx,"\nx^2,"\n', "not closed"),
        ("modulus,poly\n4,x^2+1\n", "not a field"),
        ("K<a> := NumberField(f);\nP<x> := PolynomialRing(K);\n[x^2 + 1, x]\n", "unknown ring"),
        ("\\begin{tabular}{ll}\npoly & n\\\\\n\\multicolumn{2}{c}{$p=5$}\\\\\n", "spans several"),
    ],
)
def test_rows_that_are_refused(meant, text, cause):
    assert cause in meant(text)[0][-1]


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, cells in sheets.items():
        sheet = book.create_sheet(title)
        for row in cells:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def test_a_raised_digit_in_a_workbook_is_an_exponent(meant):
    raised = CellRichText("x^3 - 2", TextBlock(InlineFont(vertAlign="superscript"), "3"))
    assert meant(workbook(a=[["poly"], [raised]]))[0] == ["x^3 - 8"]


def test_a_column_of_arguments(rows):
    (row,) = rows("poly,claim,argument\nx^2 + 2,irreducible,eisenstein p=3\n")
    assert read_row(row, Task(Options())).claim.argument == "by eisenstein p=3"


def test_a_workbook(meant, rows):
    content = workbook(
        first=[["A title"], [], ["Polinom", "p"], ["x^2 + 1", 5.0], ["x^3 - 2", 3]],
        remarks=[["Nothing here"]],
        second=[["poly"], [10**17 + 1], [datetime.date(2020, 1, 2)], ["=-x^2+1"], [7]],
    )
    found, notes = meant(content, "t.xlsx")
    assert (found[:2], found[-1], notes) == (OVER_PRIMES, "7", {"field-column", "sheet-skipped"})
    assert ["rounded" in found[2], "column" in found[3], "found '='" in found[4]] == [True] * 3
    assert [row.id for row in rows(content)][1:3] == ["5", "second!2"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"PK\x03\x04...", "workbook"),
        (workbook(a=[["poly"], ["x"]]).replace(b"Content_Types", b"Content_Typos"), "cannot read"),
        ("L := [x^2 + 1,\n x^3\n", "is not closed"),
        ("x^2 + 1, x^3 - 2\n", "may both hold the polynomials"),
        ("a,b\n1,2\n", "no header"),
    ],
    ids=range(5),
)
def test_a_table_that_cannot_be_read_is_refused_whole(rows, content, cause):
    with pytest.raises(certgen.InputError, match=cause):
        rows(content)
