"""What Jupyter shows."""

from collections.abc import Sequence

from .._model.locations import catalogue
from .._model.problem import Message
from . import markdown
from .formulas import Formulas
from .messages import Speaker, TexSpeaker
from .options import Item, Options
from .sources import Sources
from .summary import headline
from .writer import Writer


def notebook_latex(item: Item) -> str:
    """The statement alone, for a front end that takes no Markdown."""
    if item.verified.sentence:
        return markdown.from_tex(markdown.literal(headline(item.verified, Speaker("en"))))
    writer, verified = Writer(item, Options(), None, Sources(Options(), None)), item.verified
    step = verified.proof._replace(rule="notebook", facts={})
    return f"${markdown.formula(writer.step(step, 'f', claim=verified.claim['kind']).strip('$'))}$"


def findings_table(
    item: Item, findings: Sequence[tuple[str, str, list[str], Sequence[Message]]]
) -> str:
    """Of each method: its name, its status, the lines of its proof, and why it has none."""
    words = catalogue("en", "messages")
    say = TexSpeaker("en", Formulas(item.verified.names, words, words["notation"]), None).say
    rows = [["method", "result", "why"]]
    for method, status, lines, reasons in findings:
        details = [*map(markdown.literal, lines), *(say(*reason) for reason in reasons)]
        rows.append([method, say(status), " ".join(details)])
    table = markdown.from_tex(markdown.text_table(rows)) if findings else say("no-method-needed")
    return f"{notebook_latex(item)}\n\n{table}"
