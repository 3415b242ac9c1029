"""The theorem of Petr and Schwarz."""

from ..methods import Method, Role

EFFORT = 90

METHOD = Method(
    "petr", lambda domain, _: domain.by_rule("petr"), EFFORT, Role.TEST, is_default=False
)
