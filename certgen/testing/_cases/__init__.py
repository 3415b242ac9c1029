"""The cases of the conformance suite that belong to no rule of irreducibility."""
