"""Cases for the discriminant over a number field."""

from ..._model.coefficients import Json
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._drafts import node
from .._shapes import POSITIVE, PRIMES, Draw, quadratics


def because(reason: str, *points: int) -> Json:
    return node("discriminant-algebraic", reason=reason, points=points)


def refusals() -> Refusals:
    real, cubic = "Q(sqrt(2))", "Q[t]/(t^3 - 2)"
    yield refusal("(x + 1)(x^2 + 1)", because("norm"), "degree-is-2", cubic)
    yield refusal("x^2 - 3", because("luck"), "reason-known", real)
    yield refusal("x^2 - 3", because("quadratic-field", 1), "reason-known", real)
    yield refusal("x^2 - 2", because("negative", 1, 2), "discriminant-below-zero", real)
    yield refusal("x^2 + 1", because("negative", 1, 2), "modulus-changes-sign", "Q(i)")
    square = "x^2 - (t - t^2)^2"
    yield refusal(square, because("negative", 1, 2), "discriminant-rational", cubic)
    yield refusal(
        "x^2 - (1 + sqrt(2))^2", because("quadratic-field"), "discriminant-rational", real
    )
    yield refusal(square, because("norm"), "norm-not-square", cubic)
    yield refusal("x^2 - t^2", because("norm"), "norm-not-square", "Q[t]/(2t^3 - 1)")
    yield refusal("x^2 - 5", because("quadratic-field"), "field-is-quadratic", "Q[t]/(Phi_5(t))")
    yield refusal("x^2 - 2", because("quadratic-field"), "neither-is-square", real)
    yield refusal("x^2 - 4", because("quadratic-field"), "neither-is-square", real)


def forge(draw: Draw) -> Forgery:
    p, k = draw(PRIMES), draw(POSITIVE)
    return Forgery(
        f"x^2 - {p * k * k}", because("quadratic-field"), "neither-is-square", f"Q(sqrt({p}))"
    )


VALID = [
    Proved("discriminant-below-zero", "x^2 + sqrt(2)x + 1", "Q(sqrt(2))", "discriminant"),
    Proved("discriminant-below-zero-cubic", "x^2 + x + 1", "Q[t]/(t^3 - 2)", "discriminant"),
    Proved("discriminant-quadratic-field", "x^2 - 3", "Q(sqrt(2))", "discriminant"),
    Proved("discriminant-norm", "x^2 - t", "Q[t]/(2t^3 + t + 1)", "discriminant"),
]
CASES = Cases(
    VALID,
    refusals,
    forge,
    gallery=("x^2 - 3", "Q(sqrt(2))"),
    method="discriminant",
    candidates=quadratics,
)
