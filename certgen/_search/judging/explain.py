"""Every method tried on one polynomial."""

from ..._model.findings import Finding, Survey
from ..._model.problem import Message, Problem
from ..._system.progress import stage
from .. import certify
from ..domain import Domain
from ..outcomes import Miss

# Past this degree, a method that factors modulo primes would hold the whole report up for minutes.
LARGEST_DEGREE_FACTORED = 2500


def survey(problem: Problem) -> Survey:
    default = certify.prove(problem)
    domain = certify.domain_of(problem)
    methods = domain.methods if problem.degree >= 2 else {}
    return Survey(default, [_finding(domain, name, default.claim["kind"]) for name in methods])


def _finding(domain: Domain, method: str, verdict: str) -> Finding:
    problem = domain.problem
    if problem.degree > LARGEST_DEGREE_FACTORED and domain.methods[method].factors_modulo_primes:
        return Finding(method, "not-found", None, (Message("degree-too-high"),))
    stage("stage-trying", method=method)
    outcome = certify.by_method(domain, method)
    if isinstance(outcome, Miss):
        is_decided = outcome.decided or verdict == "reducible"
        return Finding(method, "cannot-apply" if is_decided else "not-found", None, outcome.reasons)
    kind, proof = outcome
    draft = certify.certify(problem, problem.claim(kind), proof)
    return Finding(method, "applies" if kind == "irreducible" else "finds-factor", draft)
