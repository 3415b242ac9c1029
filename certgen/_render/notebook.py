"""What Jupyter shows."""

from collections.abc import Callable, Sequence

from checker._internal import Names

from .._model.locations import catalogue
from .._model.problem import Message
from . import markdown
from .formulas import Formulas
from .messages import TexSpeaker
from .options import Item, Options
from .sources import Sources
from .writer import Writer


def statement(item: Item, formula: Callable[[Writer], str]) -> str:
    """For a front end that takes no Markdown."""
    return f"${markdown.formula(formula(Writer(item, Options(), None, Sources(Options(), None))))}$"


def sentence(text: str) -> str:
    return markdown.from_tex(markdown.literal(text))


def findings_table(
    names: Names, findings: Sequence[tuple[str, str, list[str], Sequence[Message]]]
) -> str:
    """Of each method: its name, its status, the lines of its proof, and why it has none."""
    words = catalogue("en", "messages")
    say = TexSpeaker("en", Formulas(names, words, words["notation"]), None).say
    rows = [["method", "result", "why"]]
    for method, status, lines, reasons in findings:
        details = [*map(markdown.literal, lines), *(say(*reason) for reason in reasons)]
        rows.append([method, say(status), " ".join(details)])
    return markdown.from_tex(markdown.text_table(rows)) if findings else say("no-method-needed")
