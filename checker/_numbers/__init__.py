"""Algebraic numbers as people write them. Only a certificate that holds one loads this folder."""
