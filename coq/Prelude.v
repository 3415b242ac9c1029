(** * What every file of the library imports

    The library is written in what MathComp 1 and 2 have in common. What they name differently is
    stated here under a name of our own, and what MathComp 2 deprecates occurs in no other file.

      to_ring R f            == the image of f : {poly int} in {poly R}
      int_morphism R         == the ring morphism from int to R
      as_ring R, as_field F  == the type with its canonical structure; likewise the other as_...
      has_characteristic R p == p is a prime, and is 0 in R
      z%ZZ                   == z in the binary integers, with which the library computes *)

#[export] Set Warnings "-notation-overridden,-ambiguous-paths".
From Coq Require Export ZArith.
From mathcomp Require Export all_ssreflect all_algebra all_field ssrZ zify ring.
Export Order.Theory GRing.Theory Num.Theory.

#[export] Set Implicit Arguments.
#[export] Unset Strict Implicit.
#[export] Unset Printing Implicit Defensive.
(* The side conditions of a rewrite come after the main goal. MathComp sets this only before 2.6. *)
#[export] Set SsrOldRewriteGoalsOrder.
Delimit Scope Z_scope with ZZ.
Local Open Scope ring_scope.

(** Rings in which 1 is not 0. MathComp 2.4 renames them nzRingType and comNzRingType, which
    MathComp 1 lacks. The other files get the two names from here. *)
Notation ringType := ringType.
Notation comRingType := comRingType.

Notation as_morphism f := [the {rmorphism _ -> _} of f : _ -> _].
Notation as_ring R := [the comRingType of R : Type].
Notation as_field F := [the fieldType of F : Type].
Notation as_finite_field F := [the finFieldType of F : Type].
Notation as_ordered R := [the numDomainType of R : Type].
Notation to_ring R := (map_poly (intr : int -> R)).
Notation int_morphism R := (as_morphism (intr : int -> R)).

Lemma morphism_of_power (R S : ringType) (phi : {rmorphism R -> S}) x n :
  phi (x ^+ n) = phi x ^+ n.
Proof. by elim: n => [|n IH]; rewrite ?rmorph1 // !exprS rmorphM IH. Qed.

Section Inequalities.
Variable R : numDomainType.
Implicit Types a b c d : R.

Lemma sum_le_sum a b c d : a <= b -> c <= d -> a + c <= b + d.
Proof. by move=> ab cd; rewrite -subr_ge0 opprD addrACA addr_ge0 // subr_ge0. Qed.

Lemma le_plus_nonnegative a b : 0 <= b -> a <= a + b.
Proof. by move=> b_ge0; rewrite -[X in X <= _]addr0 sum_le_sum. Qed.

Lemma times_le_times_left c a b : 0 <= c -> a <= b -> c * a <= c * b.
Proof. by move=> c_ge0 ab; rewrite -subr_ge0 -mulrBr mulr_ge0 // subr_ge0. Qed.

Lemma times_le_times_right c a b : 0 <= c -> a <= b -> a * c <= b * c.
Proof. by rewrite -!(mulrC c); apply: times_le_times_left. Qed.

Lemma product_le_product a b c d : 0 <= a -> 0 <= c -> a <= b -> c <= d -> a * c <= b * d.
Proof.
move=> a_ge0 c_ge0 ab cd; apply: le_trans (times_le_times_right c_ge0 ab) _.
exact: times_le_times_left (le_trans a_ge0 ab) cd.
Qed.

Lemma le_times_at_least_1 a b : 0 <= a -> 1 <= b -> a <= a * b.
Proof. by move=> a_ge0 /(times_le_times_left a_ge0); rewrite mulr1. Qed.

Lemma le_cancel_positive c a b : 0 < c -> (a * c <= b * c) = (a <= b).
Proof. by move=> c_gt0; rewrite -subr_ge0 -mulrBl pmulr_lge0 // subr_ge0. Qed.

Lemma le_of_squares a b : 0 <= a -> 0 <= b -> a ^+ 2 <= b ^+ 2 -> a <= b.
Proof. by move=> a_ge0 b_ge0; rewrite ler_sqr ?nnegrE. Qed.

Lemma norm_of_sum_le a b : `|a + b| <= `|a| + `|b|.
Proof. by have := ler_norm_sum [:: a; b] id xpredT; rewrite !big_cons !big_nil !addr0. Qed.

Lemma norm_of_difference_le a b : `|a - b| <= `|a| + `|b|.
Proof. by rewrite -(normrN b) norm_of_sum_le. Qed.

End Inequalities.

Definition has_characteristic (R : ringType) (p : nat) : Prop := prime p /\ p%:R = 0 :> R.

Lemma Fp_has_characteristic p : prime p -> has_characteristic (as_ring 'F_p) p.
Proof. by move=> p_prime; split; rewrite // -(Fp_nat_mod p_prime) modnn. Qed.

Lemma characteristic_divides (R : ringType) p :
  has_characteristic R p -> forall n, (p %| n)%N = (n%:R == 0 :> R).
Proof.
move=> [p_prime p_is_0] n.
have multiple k : (p %| k)%N -> k%:R = 0 :> R by case/dvdnP=> q ->; rewrite natrM p_is_0 mulr0.
apply/idP/eqP=> [/multiple //|n_is_0]; apply: contraTT (oner_neq0 R).
(* Otherwise p divides 1 + a n for some a. *)
rewrite -prime_coprime // negbK => /eqP gcd_is_1.
have [a _ /multiple] := Bezoutl n (prime_gt0 p_prime).
by rewrite gcd_is_1 natrD natrM n_is_0 mulr0 addr0 => /eqP.
Qed.

Lemma characteristic_power_of_sum (R : comRingType) p (x y : R) :
  has_characteristic R p -> (x + y) ^+ p = x ^+ p + y ^+ p.
Proof.
move=> char_p; have [+ _] := char_p; case: p char_p => // p char_p p_prime.
rewrite exprDn big_ord_recl big_ord_recr big1 => [|i _] /=.
  by rewrite /bump /= add1n subn0 subnn bin0 binn !expr0 mulr1 mul1r add0r.
have : (p.+1 %| 'C(p.+1, i.+1))%N by apply: prime_dvd_bin; rewrite //= ltnS.
by rewrite (characteristic_divides char_p) => /eqP is_0; rewrite -mulr_natr is_0 mulr0.
Qed.
