(** * Primes, and the fields of their residues

      is_prime p == trial division, in binary, shows that p is prime
      Fp p       == the field of p elements, for a binary integer p *)

From Certgen Require Import Prelude Lists.
Local Open Scope ring_scope.

Notation Fp p := 'F_(Z.to_nat p).

(** None of d, d + 1, ..., d + count - 1 divides p. *)
Fixpoint has_no_divisor (p d : Z) (count : nat) : bool :=
  if count is count'.+1 then
    if divides d p then false else has_no_divisor p (d + 1)%ZZ count'
  else true.

Definition is_prime (p : Z) : bool := Z.ltb 1 p && has_no_divisor p 2 (Z.to_nat (Z.sqrt p - 1)).

Lemma has_no_divisorP p d count k :
  has_no_divisor p d count -> (d <= k < d + Z.of_nat count)%ZZ -> ~~ divides k p.
Proof.
elim: count d => [|count IH] d; first by move=> _; lia.
rewrite [has_no_divisor _ _ _]/=; case: ifP => // d_does_not /IH later k_in_range.
have [->|k_is_later] := Z.eq_dec k d; first by rewrite d_does_not.
by apply: later; clear -k_in_range k_is_later; lia.
Qed.

Lemma is_prime_positive p : is_prime p -> (0 < p)%ZZ.
Proof. by case/andP=> + _; lia. Qed.

Theorem is_primeP p : is_prime p -> prime (Z.to_nat p).
Proof.
case/andP=> p_above_1 none; apply/negPn/negP=> /primePns[|[q [q_prime q_is_small q_divides]]].
  by clear -p_above_1; lia.
have q_above_1 := prime_gt1 q_prime.
have q_below_root : (Z.of_nat q <= Z.sqrt p)%ZZ.
  by apply/Z.sqrt_le_square; clear -p_above_1 q_is_small; nia.
have /negP[] : ~~ divides (Z.of_nat q) p.
  by apply: (has_no_divisorP none); clear -q_above_1 q_below_root; lia.
have /dvdnP[r p_is_rq] := q_divides.
apply/Z.eqb_eq/Z.mod_divide; first by clear -q_above_1; lia.
by exists (Z.of_nat r); clear -p_is_rq p_above_1; lia.
Qed.

Lemma dvdz_characteristic (R : ringType) p :
  has_characteristic R p -> forall n : int, (p %| n)%Z = (n%:~R == 0 :> R).
Proof.
by move=> char_p [] n; rewrite ?NegzE ?mulrNz ?oppr_eq0 -pmulrn -(characteristic_divides char_p).
Qed.

Section Characteristic.
Variables (R : ringType) (p : Z).
Hypotheses (p_prime : is_prime p) (char_p : has_characteristic R (Z.to_nat p)).

Lemma of_Z_eq0 a : (of_Z a == 0 :> R) = divides p a.
Proof.
have p_positive := is_prime_positive p_prime.
rewrite /of_Z -(dvdz_characteristic char_p) /divides; clear p_prime char_p.
apply/dvdzP/idP => [[q a_is_qp]|/Z.eqb_eq].
  by apply/Z.eqb_eq/Z.mod_divide; [lia | exists (Z_of_int q); lia].
by case/Z.mod_divide => [|q a_is_qp]; [lia | exists (int_of_Z q); lia].
Qed.

Lemma of_Z_characteristic : of_Z p = 0 :> R.
Proof. by apply/eqP; rewrite of_Z_eq0 /divides Z_mod_same_full. Qed.

End Characteristic.

Lemma char_of_Fp p : is_prime p -> has_characteristic (as_ring (Fp p)) (Z.to_nat p).
Proof. by move/is_primeP/Fp_has_characteristic. Qed.

Lemma Fp_eq0 p a : is_prime p -> (of_Z a == 0 :> Fp p) = divides p a.
Proof. by move=> p_prime; apply: of_Z_eq0 (char_of_Fp p_prime) _. Qed.

Lemma Fp_p_is_0 p : is_prime p -> of_Z p = 0 :> Fp p.
Proof. by move=> p_prime; apply: of_Z_characteristic (char_of_Fp p_prime). Qed.
