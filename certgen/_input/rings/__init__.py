"""From the name of a ring to the ring."""
