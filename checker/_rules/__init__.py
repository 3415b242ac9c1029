"""The rules: a folder for each ring, and in it a file for each theorem, named after its rule.

`claims` says what each kind of claim means. The modules beside the folders serve several rings.
"""
