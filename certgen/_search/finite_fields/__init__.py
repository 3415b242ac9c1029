"""The search over GF(p) and GF(p^e). Each method is in the file of its name."""
