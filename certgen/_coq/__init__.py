"""Certificates as theorems for Coq. The library that checks them is the folder `coq/`."""
