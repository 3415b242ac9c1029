"""From JSON to typed values, and from a claim back to a sentence."""
