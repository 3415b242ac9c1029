"""The Coq sources keep to what MathComp 1 and 2 have in common. None of this needs Coq."""

import re

import pytest

from certgen._coq.files import PREAMBLE, Row, coq_file
from certgen._coq.library import sources
from tests.support import ROOT
from tests.test_coq.examples import certificates

# Families of names in MathComp 1.15 that 2.6 has dropped or deprecated.
RENAMED = [
    # Inequalities spell an operation with a capital: ler_add is lerD, and ler_pmul is ler_pM.
    r"(real_)?([lg][et][rzf]|lt?eif|eqr)_(\w+_)?(0|[a-z]{0,3})"
    r"(add|sub|opp|mul[nz]?|div[lr]|inv|exp[nzr])(0|1r|r[01]|2?[lr]?)",
    r"ler_sub_(dist|real)|(real_)?(min|max)r_[np]mul[lr]|(comparable_)?l[et]_(max[lr]|minr)",
    r"(rmorph|tofrac)X",
    r"size_(add|addl|opp|(exp|mul|prod)_leq)",
    # The characteristic is pchar.
    r"(\w+_)?char(f'?)?[02]?P?(_\w+)?|\w*(fin|prime)Char\w*|Frobenius_aut\w*|natf_neq0",
    r"(\w+_)?C(int|nat)\w*|(floor|trunc)C\w*",
    r"\w+_is_(l?rmorphism|additive|multiplicative)|(bij|can2)_(additive|l?rmorphism)|\w+Mixin",
    r"(l?alg|comAlg|fin(Com)?Ring)Type",
    r"bigopE|leq_trunc_divp?|modp_mod|oppz_add|take_take",
    # Coq's own library.
    r"Zmod_0_r",
]
# Whole modules are named in the prelude alone, and so are the forms that infer a structure.
ONLY_IN_THE_PRELUDE = r"\bFrom (?:mathcomp|Coq|Stdlib)\b|\[the\b"
DROPPED_FORM = r"\[(?:\w+(?:Type|Mixin)|l?rmorphism|additive|linear) of\b"
# MathComp 2 locks separable_poly, so a proof cannot unfold it in the same way in both.
CHANGED = r"separable_\w+"
# These only look renamed: the first three are our own.
ALLOWED = {"char_p", "char_L", "char_of_Fp", "char_poly", "eqr_opp"}


def code_of(text):
    """Without comments, which may be nested."""
    kept, depth = [], 0
    for piece in re.split(r"(\(\*|\*\))", text):
        if piece == "(*":
            depth += 1
        elif piece == "*)" and depth:
            depth -= 1
        elif not depth:
            kept.append(piece)
    return " ".join(" ".join(kept).split())


def not_in_common(text):
    code = code_of(text)
    pattern = re.compile("|".join([*RENAMED, CHANGED]))
    names = set(re.findall(r"[A-Za-z_][\w']*", code)) - ALLOWED
    return sorted(filter(pattern.fullmatch, names)) + re.findall(DROPPED_FORM, code)


@pytest.mark.parametrize("name", sources())
def test_the_library_uses_no_dropped_name(name):
    assert not_in_common((ROOT / "coq" / name).read_text()) == []


@pytest.mark.parametrize("name", [name for name in sources() if name != "Prelude.v"])
def test_what_depends_on_the_version_comes_from_the_prelude(name):
    code = code_of((ROOT / "coq" / name).read_text())
    assert code.startswith("From Certgen Require Import Prelude")
    assert re.findall(ONLY_IN_THE_PRELUDE, code) == []


def test_the_prelude_fixes_the_order_of_the_goals_of_a_rewrite():
    prelude = code_of((ROOT / "coq" / "Prelude.v").read_text())
    assert "#[export] Set SsrOldRewriteGoalsOrder." in prelude


def test_an_exported_file_uses_no_dropped_name():
    text = coq_file([Row(each) for each in certificates().values()]).text
    assert PREAMBLE in text
    assert not_in_common(text) == []


@pytest.mark.parametrize(
    "text",
    [
        "rewrite ler_add.",
        "rewrite -(@ler_pexpn2r _ 2).",
        "exact: Num.Theory.ler_wpmul2l.",
        "move/ltr_paddr.",
        "rewrite ?ler_norm_sub.",
        "rewrite ltr_pdivr_mulr.",
        "(* a (* b *) *) rewrite rmorphX.",
        "rewrite size_opp.",
        "p \\in [char R]",
        "rewrite dvdn_charf.",
        "[comRingType\n  of R]",
    ],
)
def test_a_dropped_name_is_found(text):
    assert len(not_in_common(text)) == 1


def test_common_names_and_comments_are_passed_over():
    assert not_in_common("rewrite ler_nat ler_sum ler_sqr rmorphM (* (* *) ler_add *).") == []
