"""The public strategies. Only this folder needs Hypothesis."""
