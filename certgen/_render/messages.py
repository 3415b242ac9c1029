def plain_reasons(r,l): return [str(x) for x in r]
