(** * Shifts, and x -> -x

      substituted a c f == f(ax + c)

    If that does not split, neither does f. *)

From Certgen Require Import Prelude Lists Gauss.
Local Open Scope ring_scope.

Definition substituted (a c : Z) (f : seq Z) : seq Z := trimmed (composed f [:: c; a]).

Theorem substitution a c f :
  is_not_0 a -> does_not_split (as_poly int (substituted a c f)) -> does_not_split (as_poly int f).
Proof.
move=> /is_not_0P a_not_0; rewrite value_trimmed value_composed -comp_as_poly.
set line := as_poly int [:: c; a].
have keeps_size (g : {poly int}) : size (g \Po line) = size g.
  by rewrite size_comp_poly2 // size_as_poly.
rewrite /does_not_split keeps_size => -[f_not_constant no_split]; split=> // g h f_is_gh.
rewrite -(keeps_size g) -(keeps_size h); apply: no_split.
by rewrite f_is_gh comp_polyM.
Qed.
