import pytest

import certgen
from certgen._input.decoding import TextFile
from certgen._input.tables import read_rows

EXPECTED = [("első", "x^2 + 1", "GF(3)"), ("b", "x^2 - 1", None)]
CSV = "id,polynomial,ring\nelső,x^2 + 1,GF(3)\nb,x^2 - 1,\n"
JSONL = '{"id": "első", "poly": "x^2 + 1", "over": "GF(3)"}\n{"id": "b", "poly": "x^2 - 1"}\n'


@pytest.fixture
def rows(tmp_path):
    def read(content, name="table.csv", column=None):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        with TextFile(str(tmp_path / name)) as file:
            return list(read_rows(file, name, column))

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
    assert (bad.line, error in bad.error, good.id, good.error) == (2, True, "b", None)


def test_a_column_can_be_named(rows):
    text = "n,minimal\n1,x + 1\n"
    assert [row.polynomial for row in rows(text, column="Minimal")] == ["x + 1"]
    with pytest.raises(certgen.InputError, match="--column"):
        rows(text)


@pytest.mark.parametrize(
    ("content", "cause"), [(b"PK\x03\x04...", "workbook"), ('[\n {\n  "poly": "x"}]', "JSON array")]
)
def test_another_kind_of_file_is_named_as_such(rows, content, cause):
    with pytest.raises(certgen.InputError, match=cause):
        rows(content)
