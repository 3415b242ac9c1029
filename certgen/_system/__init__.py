"""The machine: processes, memory, progress, and PARI."""
