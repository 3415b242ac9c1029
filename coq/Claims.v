(** * The theorems behind an exported proof

    Each turns a computation that gives [true] into a statement about written polynomials. The
    characteristic m is 0 for the rationals, and p for the field of p elements.

      irreducible_over_Q, irreducible_over_Fp
      not_irreducible_over_Q, not_irreducible_over_Fp
      equal_over_Q, equal_over_Fp *)

From Certgen Require Import Prelude Lists Primes ModularIrreducibility.
From Certgen Require Export Statement Lattice Check Written.
Local Open Scope ring_scope.

Definition is_defined (m : Z) (w : written) : bool := ~~ divides m (expanded w).2.

Definition are_equal (m : Z) (v w : written) : bool :=
  is_defined m (Minus v w) && all (divides m) (expanded (Minus v w)).1.

(** w is f times a constant other than 0. *)
Definition is_multiple_of (m : Z) (w : written) (f : seq Z) : bool :=
  let numerators := (expanded w).1 in
  let c := (leading (trimmed numerators) / leading f)%ZZ in
  [&& is_defined m w, ~~ divides m c & congruent m numerators (scaled c f)].

Definition is_not_constant (m : Z) (f : seq Z) : bool := ~~ divides m (leading f) && (1 < size f)%N.

(** w is a constant times g h. With two empty lists: w is a constant. *)
Definition splits (m : Z) (w : written) (g h : seq Z) : bool :=
  if g is [::] then is_defined m w && all (divides m) (behead (expanded w).1)
  else [&& is_multiple_of m w (times g h), is_not_constant m g & is_not_constant m h].

Lemma irreducible_scaled (F : fieldType) (c : F) (f : {poly F}) :
  c != 0 -> irreducible_poly f -> irreducible_poly (c *: f).
Proof.
move=> c_not_0 [f_not_constant no_factor]; split=> [|q]; first by rewrite size_scale.
by rewrite dvdpZr // (eqp_rtrans (eqp_scale f c_not_0)); apply: no_factor.
Qed.

Section Field.
Variables (F : fieldType) (m : Z).
Hypothesis characteristic : forall a, (of_Z a == 0 :> F) = divides m a.

Let m_is_0 : of_Z m = 0 :> {poly F}.
Proof. by apply/eqP; rewrite of_Z_constant polyC_eq0 characteristic /divides Z_mod_same_full. Qed.

Lemma is_defined_sound w :
  is_defined m w -> exists2 c, c != 0 & meaning F w = c *: as_poly F (expanded w).1.
Proof.
rewrite /is_defined -characteristic => defined.
by exists (of_Z (expanded w).2)^-1; [rewrite invr_eq0 | apply: expanded_sound].
Qed.

Lemma are_equal_sound v w : are_equal m v w -> meaning F v = meaning F w.
Proof.
case/andP=> /is_defined_sound[c _ difference] /(value_multiples 'X m_is_0) is_0.
by apply/eqP; rewrite -subr_eq0 -[_ - _]/(meaning F (Minus v w)) difference is_0 scaler0.
Qed.

Lemma is_multiple_sound w f :
  is_multiple_of m w f -> exists2 c, c != 0 & meaning F w = c *: as_poly F f.
Proof.
case/and3P=> /is_defined_sound[d d_not_0 ->]; set c := (_ / _)%ZZ; rewrite -characteristic.
move=> c_not_0 /(value_congruent 'X m_is_0)->; exists (d * of_Z c); first exact: mulf_neq0.
by rewrite value_scaled of_Z_constant mul_polyC scalerA.
Qed.

Lemma is_not_constant_sound f : is_not_constant m f -> (1 < size (as_poly F f))%N.
Proof. by case/andP; rewrite -characteristic => /size_as_poly->. Qed.

Lemma splits_sound w g h : splits m w g h -> ~ irreducible_poly (meaning F w).
Proof.
case: g => [|a g].
  case/andP=> /is_defined_sound[c c_not_0 ->] + [+ _]; rewrite size_scale //.
  case: (expanded w).1 => [|b rest] /=; first by rewrite size_poly0.
  by move/(value_multiples 'X m_is_0)->; rewrite mulr0 addr0 of_Z_constant ltnNge size_polyC_leq1.
case/and3P=> /is_multiple_sound[c c_not_0 ->] /is_not_constant_sound + /is_not_constant_sound.
rewrite value_times; move: (as_poly F _) (as_poly F h) => G H G_not_constant H_not_constant.
(* G is a factor of lower degree. *)
move=> [_ /(_ G)]; rewrite gtn_eqF // dvdpZr // dvdp_mulIl => /(_ isT isT)/eqp_size.
rewrite size_scale // size_mul -?size_poly_gt0 ?(ltnW G_not_constant) ?(ltnW H_not_constant) //.
by move: (size G) (size H) G_not_constant H_not_constant => i j; clear; lia.
Qed.

End Field.

Notation over_Q := (meaning (as_field rat)).
Notation over_Fp p := (meaning (as_field 'F_p)).

Lemma characteristic_of_Q a : (of_Z a == 0 :> rat) = divides Z0 a.
Proof. by rewrite intr_eq0 /divides (_ : (a mod 0)%ZZ = a); [lia | case: a]. Qed.

Lemma characteristic_of_Fp p a :
  is_prime (Z.of_nat p) -> (of_Z a == 0 :> 'F_p) = divides (Z.of_nat p) a.
Proof. by move/(Fp_eq0 a); rewrite Nat2Z.id. Qed.

Theorem irreducible_over_Q w f proof :
  is_multiple_of Z0 w f && check f proof = true -> irreducible_poly (over_Q w).
Proof.
case/andP=> /(is_multiple_sound characteristic_of_Q)[c c_not_0 ->] /check_sound.
by rewrite as_polyE; apply: irreducible_scaled.
Qed.

Theorem not_irreducible_over_Q w g h : splits Z0 w g h = true -> ~ irreducible_poly (over_Q w).
Proof. exact: (splits_sound characteristic_of_Q). Qed.

Theorem equal_over_Q v w : are_equal Z0 v w = true -> over_Q v = over_Q w.
Proof. exact: (are_equal_sound characteristic_of_Q). Qed.

Theorem irreducible_over_Fp p w u :
  [&& is_prime (Z.of_nat p), is_multiple_of (Z.of_nat p) w u
    & irreducible_mod (Z.of_nat p) u] = true ->
  irreducible_poly (over_Fp p w).
Proof.
case/and3P=> p_prime /(is_multiple_sound (fun a => characteristic_of_Fp a p_prime))[c c_not_0 ->].
by move/(irreducible_mod_sound p_prime); rewrite Nat2Z.id; apply: irreducible_scaled.
Qed.

Theorem not_irreducible_over_Fp p w g h :
  is_prime (Z.of_nat p) && splits (Z.of_nat p) w g h = true -> ~ irreducible_poly (over_Fp p w).
Proof. by case/andP=> p_prime; apply: splits_sound => a; apply: characteristic_of_Fp. Qed.

Theorem equal_over_Fp p v w :
  is_prime (Z.of_nat p) && are_equal (Z.of_nat p) v w = true -> over_Fp p v = over_Fp p w.
Proof. by case/andP=> p_prime; apply: are_equal_sound => a; apply: characteristic_of_Fp. Qed.
