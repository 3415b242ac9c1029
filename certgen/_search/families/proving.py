"""From a family to a certificate that the checker has accepted."""

from collections import Counter
from contextlib import suppress
from typing import Any

from checker import Rejected
from checker._internal.families import Case, Family, Region, at_least

from ..._certificate import Certificate
from ..._errors import InputError, Undecided
from ..._families.members import family_of
from ..._families.writing import written_condition
from ..._input.arguments import Argument
from ..._problem import FamilyProblem, Json
from ..._wording import message, refusal
from ..certify import checked
from ..formats import oldest_format
from ..integers import text, texts
from ..outcomes import unlimited
from ..primality import prime_entries
from .attempts import EFFORTS, rule
from .cases import Leaf, Solver, Tree, leaves
from .classifying import classified
from .doubts import tried
from .inequalities import lemma
from .samples import Point, Samples, Undefined, points, values_of, values_text

POINTS_TESTED = 800
MOST_SHOWN = 5
OTHER_NAMES = {"dumas": "newton", "residues": "mod-p", "not-a-square": "discriminant"}


def method_for_families(name: str) -> str:
    if (method := OTHER_NAMES.get(name, name)) not in EFFORTS:
        raise refusal("unknown-family-method", name=name[:40], known=", ".join(sorted(EFFORTS)))
    return method


def _no_meaning(reason: Undefined) -> InputError:
    return refusal("family-undefined", values=reason.args[1], why=message(reason.args[0]))


class Search:
    """On one family. It raises `InputError` if that is empty, or has a member with no meaning."""

    def __init__(self, problem: FamilyProblem) -> None:
        self.problem = problem
        try:
            family, where = family_of(problem.claim("irreducible"))
            self.whole = Case(family, Region(unlimited()).assuming(*where))
        except Rejected as rejection:
            raise refusal("family-past-limit", reason=rejection.hypothesis) from None
        self.family, self.samples = family, Samples(family)
        self._require_members()

    def _require_members(self) -> None:
        region = self.whole.region
        found = [] if region.is_empty() else points(self.family, region, 60)
        if not found and (region.is_empty() or lemma(region.zero - 1, region)):
            raise refusal("family-empty")
        if not found:
            raise Undecided(
                "no values were found that meet the conditions; the family may be empty"
            )
        expander = self.whole.expander()
        with suppress(Rejected):  # the needs up to there are still worth trying
            expander.terms(self.family.expression)
        for need in dict.fromkeys(expander.needs):
            found += points(self.family, region.assuming(at_least(need).negated()), 8)[:4]
        self.verdicts(found)

    def verdicts(self, some: list[Point]) -> list[str | None]:
        try:
            return [self.samples.verdict(point) for point in some]
        except Undefined as reason:
            raise _no_meaning(reason) from None

    def tested(self) -> list[tuple[Point, str]]:
        grid = points(self.family, self.whole.region, POINTS_TESTED)
        return [
            (p, verdict) for p, verdict in zip(grid, self.verdicts(grid), strict=True) if verdict
        ]

    def tree(self, argument: Argument | None = None, is_strict: bool = False) -> Tree | None:
        try:
            return Solver(self.samples, argument, is_strict).solved(self.whole)
        except Undefined as reason:
            raise _no_meaning(reason) from None
        except Rejected:  # past a limit, in the search's own use of the checker
            return None

    def no_proof(self, method: str | None = None) -> Undecided:
        tested = self.tested()
        lines = [f"no proof was found for the whole family{f' by {method}' if method else ''}."]
        counts = Counter(verdict for _, verdict in tested)
        seen = ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())
        by_name = {name: [p[name] for p, _ in tested] or [0] for name in self.family.parameters}
        ranges = [f"{a} from {text(min(v))} to {text(max(v))}" for a, v in by_name.items()]
        lines.append(
            f"{len(tested)} members were tested ({', '.join(ranges)}): {seen}."
            if tested
            else "Its members are too large to test."
        )
        for verdict, count in counts.most_common()[1:]:
            values = [values_text(self.family, p) for p, v in tested if v == verdict][:MOST_SHOWN]
            more = f"; and {count - MOST_SHOWN} more" if count > MOST_SHOWN else ""
            lines.append(f"{verdict.capitalize()}: {'; '.join(values)}{more}.")
        return Undecided("\n  ".join([*lines, "That says nothing about the other members."]))

    def certificate(self, tree: Tree) -> Certificate:
        inhabited = [leaf for leaf in leaves(tree) if leaf.verdict]
        family = classified(self.family, inhabited, self.whole.region)
        claim = self.problem.claim("mixed" if family.clauses else family.otherwise)
        if family.clauses:
            claim["clauses"] = [
                {"verdict": verdict, "when": [written_condition(c, family.sequence) for c in when]}
                for verdict, when in family.clauses
            ]
            claim["otherwise"] = family.otherwise
        first = {leaf.verdict: leaf.points[0] for leaf in reversed(inhabited)}
        examples = [example_of(family, point) for point in first.values()]
        then = _node(tree, family)
        primes = {"primes": steps} if (steps := prime_entries(then)) else {}
        proof = {"rule": "family", **primes, "examples": examples, "then": then}
        certificate = checked({"format": oldest_format(proof), "claim": claim, "proof": proof})
        certificate._notes = self.problem.notes
        return certificate


def example_of(family: Family, point: Point) -> dict[str, Any]:
    values = values_of(family, point).items()
    return {
        name: texts(value) if isinstance(value, list) else text(value) for name, value in values
    }


def _node(tree: Tree, family: Family) -> Json:
    if isinstance(tree, Leaf):
        if tree.verdict is None:
            return tree.node
        return (
            tried(tree.case._replace(family=family), tree.node, tree.points, {}).node or tree.node
        )
    cases = [
        {"if": written_condition(condition, family.sequence), "then": _node(branch, family)}
        for condition, branch in tree.branches
    ]
    return rule("cases", cases=cases) | {"else": _node(tree.rest, family)}


def prove(problem: FamilyProblem, method: str | None = None) -> Certificate:
    name = method and method_for_families(method)
    search = Search(problem)
    tree = search.tree(Argument(name, name, (), {}) if name else None)
    if tree is None:
        raise search.no_proof(name)
    return search.certificate(tree)
