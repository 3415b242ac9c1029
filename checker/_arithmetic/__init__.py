"""Exact arithmetic. Nothing here knows what a certificate is."""
