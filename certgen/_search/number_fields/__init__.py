"""The search over K = Q[t]/(m)."""
