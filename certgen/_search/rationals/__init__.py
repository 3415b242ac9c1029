"""The search over Q, Z, R and C. Each method is in the file of its name."""
