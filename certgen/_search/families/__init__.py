"""The search for a proof about a whole family.

`attempts` proposes rules, and the checker is asked whether one holds. Where it does not, the
condition that it could not show (`doubts`) becomes a case of its own (`cases`).
"""
