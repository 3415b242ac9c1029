"""The kinds of question. `kinds` has their records, and each has a folder of its own.

No code outside that folder, and outside the kind's own files in the layers below, asks which kind
it has.
"""
