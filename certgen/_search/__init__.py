"""Finding certificates. Nothing here is trusted: the checker sees every result first."""
