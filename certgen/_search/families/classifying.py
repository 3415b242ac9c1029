"""From the cases of a proof to the claim: which members have which verdict, in few words."""

from checker import Rejected
from checker._internal.families import Clause, Condition, Family, Region

from ..._model.families.describing import described
from .cases import Leaf
from .doubts import WatchedRegion

ORDER = ("irreducible", "reducible", "unit", "zero")


def is_consistent(family: Family, leaves: list[Leaf]) -> bool:
    """Whether the checker would agree."""
    try:
        for leaf in leaves:
            region = WatchedRegion(leaf.case.region, leaf.points, {})
            leaf.case._replace(family=family, region=region).concluded(str(leaf.verdict))
    except Rejected:
        return False
    return True


def _clause(family: Family, leaf: Leaf, leaves: list[Leaf], whole: Region) -> Clause:
    verdict = str(leaf.verdict)

    def is_right(when: list[Condition]) -> bool:
        clauses = (Clause(verdict, (*when,)),)
        return all(
            is_consistent(family._replace(clauses=clauses, otherwise=str(other.verdict)), [other])
            for other in leaves
            if other.verdict != verdict
        )

    when = described(leaf.case.region, whole)
    when = when if is_right(when) else list(leaf.path)
    for condition in reversed(when):
        if is_right(fewer := [each for each in when if each != condition]):
            when = fewer
    return Clause(verdict, (*when,))


def _length(family: Family) -> float:
    """An equation reads best, and a negation worst."""
    conditions = [each for clause in family.clauses for each in clause.when]
    return sum(1.2 if not each.holds else 0.5 if each.kind == "eq" else 1 for each in conditions)


def classified(family: Family, leaves: list[Leaf], whole: Region) -> Family:
    """`leaves` are the cases that are not empty."""
    verdicts = [verdict for verdict in ORDER if any(leaf.verdict == verdict for leaf in leaves)]
    if len(verdicts) == 1:
        return family._replace(otherwise=verdicts[0])
    clauses = list(dict.fromkeys(_clause(family, leaf, leaves, whole) for leaf in leaves))
    options = []
    for otherwise in verdicts:
        kept = sorted((c for c in clauses if c.verdict != otherwise), key=_place)
        for clause in sorted(kept, key=lambda each: -len(each.when)):
            fewer = [each for each in kept if each != clause]
            candidate = family._replace(clauses=(*fewer,), otherwise=otherwise)
            if is_consistent(
                candidate, [leaf for leaf in leaves if leaf.verdict == clause.verdict]
            ):
                kept = fewer
        options.append(family._replace(clauses=(*kept,), otherwise=otherwise))
    return min(reversed(options), key=_length)


def _place(clause: Clause) -> tuple[int, int, list[tuple[list[str], float]]]:
    """So that values of one letter come in rising order."""
    values = [
        (sorted(each.letters), -float(min(max(each.forms[0].constant, -(10**300)), 10**300)))
        for each in clause.when
        if each.forms
    ]
    return ORDER.index(clause.verdict), len(clause.when), values
