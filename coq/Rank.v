(** * A system of equations with no solution but 0

      dot row v            == the sum of the products, for a row of integers and v in any ring
      full_rank l n rows   == elimination modulo the prime l finds n pivots *)

From Certgen Require Import Prelude Lists Primes.
Local Open Scope ring_scope.

Fixpoint dot (R : ringType) (row : seq Z) (v : seq R) : R :=
  if (row, v) is (a :: row', x :: v') then of_Z a * x + dot row' v' else 0.

Section Dot.
Variable R : comRingType.
Implicit Type v : seq R.

Lemma dot_plus row other v : dot (plus row other) v = dot row v + dot other v.
Proof.
elim: row other v => [|a row IH] [|b other] [|x v] /=; rewrite ?add0r ?addr0 //.
by rewrite IH of_Z_add; ring.
Qed.

Lemma dot_map change c row v :
  (forall a, of_Z (change a) = c * of_Z a) -> dot (map change row) v = c * dot row v.
Proof.
move=> multiplies; elim: row v => [|a row IH] [|x v] /=; rewrite ?mulr0 //.
by rewrite IH multiplies; ring.
Qed.

Lemma dot_scaled c row v : dot (scaled c row) v = of_Z c * dot row v.
Proof. by have := @dot_map _ _ row v (of_Z_mul R c); case: c => //= _; rewrite of_Z0 mul0r. Qed.

Lemma dot_reduced m row v : of_Z m = 0 :> R -> dot (reduced m row) v = dot row v.
Proof. by move=> m_is_0; rewrite (@dot_map _ 1) ?mul1r // => a; rewrite mul1r of_Z_mod. Qed.

Lemma dot_cons row x v : dot row (x :: v) = of_Z (head Z0 row) * x + dot (behead row) v.
Proof. by case: row => //=; rewrite of_Z0 mul0r addr0. Qed.

Lemma dot_zeros row v : all (eq_op^~ 0) v -> dot row v = 0.
Proof. by elim: row v => [|a row IH] [|x v] //= /andP[/eqP-> /IH->]; rewrite mulr0 addr0. Qed.

Lemma dot_of_int row (v : seq int) : (dot row v)%:~R = dot row [seq x%:~R : R | x <- v].
Proof. by elim: row v => [|a row IH] [|x v] //=; rewrite intrD intrM IH of_Z_int. Qed.

End Dot.

(** Cross-multiplying clears the first column, so no inverse is needed. *)
Definition eliminated (l : Z) (pivot row : seq Z) : seq Z :=
  reduced l (plus (scaled (head Z0 pivot) (behead row)) (scaled (- head Z0 row) (behead pivot))).

Fixpoint full_rank (l : Z) (n : nat) (rows : seq (seq Z)) : bool :=
  if n is n'.+1 then
    if [seq row <- rows | ~~ divides l (head Z0 row)] is pivot :: others then
      let untouched := [seq behead row | row <- rows & divides l (head Z0 row)] in
      full_rank l n' (untouched ++ map (eliminated l pivot) others)
    else false
  else true.

Theorem full_rank_sound l rows (v : seq (Fp l)) : is_prime l -> full_rank l (size v) rows ->
  {in rows, forall row, dot row v = 0} -> all (eq_op^~ 0) v.
Proof.
move=> l_prime; elim: v rows => // x v IH rows /=.
case candidates: (filter _ rows) => [|pivot others] // /IH {}IH solves.
have solved row : row \in pivot :: others ->
    of_Z (head Z0 row) != 0 :> Fp l /\ dot (behead row) v = - (of_Z (head Z0 row) * x).
  rewrite -candidates mem_filter Fp_eq0 // => /andP[-> /solves/eqP].
  by rewrite dot_cons addrC addr_eq0 => /eqP.
have [pivot_not_0 pivot_equation] := solved pivot (mem_head _ _).
(* The other unknowns are 0 by induction, and then the pivot's row shows that x is. *)
suff others_are_0 : all (eq_op^~ 0) v.
  move/esym/eqP: pivot_equation.
  by rewrite dot_zeros // oppr_eq0 mulf_eq0 (negPf pivot_not_0) others_are_0 andbT.
apply: IH => shorter; rewrite mem_cat => /orP[] /mapP[row + ->].
  rewrite mem_filter -Fp_eq0 // => /andP[/eqP starts_with_0 /solves].
  by rewrite dot_cons starts_with_0 mul0r add0r.
move=> is_other; have [_ row_equation] := solved row (@mem_behead _ (pivot :: others) _ is_other).
rewrite dot_reduced ?Fp_p_is_0 // dot_plus !dot_scaled pivot_equation row_equation of_Z_opp.
by move: (of_Z _) (of_Z _) => a b; rewrite mulrNN mulrN mulrCA addNr.
Qed.
