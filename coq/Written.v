(** * Polynomials as a statement writes them

      meaning F w     == the element of {poly F} that w stands for
      expanded w      == its numerators and their common denominator

    An exported statement is the [meaning] of some w by mere unfolding. So the kernel itself links
    what a referee reads with the lists that are checked. *)

From Certgen Require Import Prelude Lists.
Local Open Scope ring_scope.

Inductive written :=
| Number (n : nat)
| Fraction (top bottom : nat)
| PowerOfX (n : nat)
| Listed (f : seq Z)
| Divided (d : Z) (w : written)
| Negated (w : written)
| Plus (left right : written)
| Minus (left right : written)
| Times (left right : written)
| Raised (w : written) (n : nat).

Fixpoint meaning (F : fieldType) (w : written) : {poly F} :=
  match w with
  | Number n => n%:R
  | Fraction top bottom => (top%:R / bottom%:R)%:P
  | PowerOfX n => 'X^n
  | Listed f => Poly (map of_Z f)
  | Divided d w => (of_Z d)^-1 *: meaning F w
  | Negated w => - meaning F w
  | Plus v w => meaning F v + meaning F w
  | Minus v w => meaning F v - meaning F w
  | Times v w => meaning F v * meaning F w
  | Raised w n => meaning F w ^+ n
  end.

Definition quotient := (seq Z * Z)%type.

Definition quotient_plus (a b : quotient) : quotient :=
  (plus (scaled b.2 a.1) (scaled a.2 b.1), (a.2 * b.2)%ZZ).
Definition quotient_negated (a : quotient) : quotient := (minus [::] a.1, a.2).
Definition quotient_times (a b : quotient) : quotient := (times a.1 b.1, (a.2 * b.2)%ZZ).

Fixpoint expanded (w : written) : quotient :=
  match w with
  | Number n => ([:: Z.of_nat n], 1%ZZ)
  | Fraction top bottom => ([:: Z.of_nat top], Z.of_nat bottom)
  | PowerOfX n => (x_to n, 1%ZZ)
  | Listed f => (f, 1%ZZ)
  | Divided d w => quotient_times ([:: 1%ZZ], d) (expanded w)
  | Negated w => quotient_negated (expanded w)
  | Plus v w => quotient_plus (expanded v) (expanded w)
  | Minus v w => quotient_plus (expanded v) (quotient_negated (expanded w))
  | Times v w => quotient_times (expanded v) (expanded w)
  | Raised w n => iter n (quotient_times (expanded w)) ([:: 1%ZZ], 1%ZZ)
  end.

Section Meaning.
Variable F : fieldType.
Implicit Types (f g : {poly F}) (a b : quotient).

Definition stands_for a f : Prop := of_Z a.2 != 0 :> F -> f = (of_Z a.2)^-1 *: as_poly F a.1.

Lemma stands_for_whole numerators : stands_for (numerators, 1%ZZ) (as_poly F numerators).
Proof. by rewrite /stands_for of_Z1 invr1 scale1r. Qed.

Lemma stands_for_constant top bottom : stands_for ([:: top], bottom) (of_Z top / of_Z bottom)%:P.
Proof. by move=> _; rewrite /= mulr0 addr0 of_Z_constant -mul_polyC -polyCM mulrC. Qed.

Lemma stands_for_plus a b f g :
  stands_for a f -> stands_for b g -> stands_for (quotient_plus a b) (f + g).
Proof.
move=> f_is g_is; rewrite /stands_for /= of_Z_mul mulf_eq0 => /norP[a_defined b_defined].
rewrite (f_is a_defined) (g_is b_defined) value_plus !value_scaled !of_Z_constant !mul_polyC.
by rewrite scalerDr !scalerA invfM divfK // mulrAC mulVf // mul1r.
Qed.

Lemma stands_for_negated a f : stands_for a f -> stands_for (quotient_negated a) (- f).
Proof.
move=> f_is /f_is->; rewrite -[(quotient_negated a).1]/(minus [::] a.1).
by rewrite value_minus sub0r scalerN.
Qed.

Lemma stands_for_times a b f g :
  stands_for a f -> stands_for b g -> stands_for (quotient_times a b) (f * g).
Proof.
move=> f_is g_is; rewrite /stands_for /= of_Z_mul mulf_eq0 => /norP[/f_is-> /g_is->].
by rewrite value_times -scalerAl -scalerAr scalerA invfM.
Qed.

Theorem expanded_sound w : stands_for (expanded w) (meaning F w).
Proof.
elim: w => [n|top bottom|n|f|d w IH|w IH|v IHv w IHw|v IHv w IHw|v IHv w IHw|w IH n].
- by have := @stands_for_whole [:: Z.of_nat n]; rewrite /= mulr0 addr0 of_Z_nat.
- by have := @stands_for_constant (Z.of_nat top) (Z.of_nat bottom); rewrite !of_Z_nat.
- by have := @stands_for_whole (x_to n); rewrite value_x_to.
- by have := @stands_for_whole f; rewrite as_polyE.
- by have := stands_for_times (@stands_for_constant 1%ZZ d) IH; rewrite mul_polyC of_Z1 mul1r.
- exact: stands_for_negated.
- exact: stands_for_plus.
- by apply: stands_for_plus => //; apply: stands_for_negated.
- exact: stands_for_times.
- elim: n => [|n power]; first by have := @stands_for_whole [:: 1%ZZ]; rewrite value_one.
  by rewrite [meaning _ _]/= exprS; apply: stands_for_times.
Qed.

End Meaning.
