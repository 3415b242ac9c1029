"""The search over K = Q[t]/(m). Each method is in the file of its name."""
