"""What the search takes from the checker's elliptic curves."""

from .._rules.elliptic_curve import multiple
