(** * The uniqueness in Hensel's lemma

      comaximal a b == s a + t b = 1 for some s and t

    Modulo a power of p, a factor of f over the integers is a constant times the product of some of
    the lifted factors, if it is prime to its cofactor modulo p. *)

From Certgen Require Import Prelude Lists Gauss Primes ModularIrreducibility DegreeAnalysis.
Local Open Scope ring_scope.

Definition comaximal (R : comRingType) (a b : R) : Prop := exists s t, s * a + t * b = 1.

Lemma comaximal_product (R : comRingType) (I : eqType) (us : seq I) (chosen : pred I)
    (U : I -> R) b :
  (forall u, u \in us -> chosen u -> comaximal (U u) b) ->
  comaximal (\prod_(u <- us | chosen u) U u) b.
Proof.
move=> each; rewrite big_seq_cond; apply: (big_ind (fun a => comaximal a b)).
- by exists 1, 0; ring.
- move=> a a' [s [t with_a]] [s' [t' with_a']].
  exists (s * s'), (t * (s' * a' + t' * b) + s * a * t').
  by rewrite -[1]mulr1 -{1}with_a -with_a'; ring.
- by move=> u /andP[]; apply: each.
Qed.

(** 1 - e is a unit if e is nilpotent, by the geometric series. *)
Lemma comaximal_up_to_nilpotent (R : comRingType) (a b s t e : R) k :
  s * a + t * b = 1 - e -> e ^+ k = 0 -> comaximal a b.
Proof.
move=> nearly_1 nilpotent; have := subrXX 1 e k; rewrite expr1n nilpotent subr0 -nearly_1.
move: (\sum_(i < k) _) => inverse inverts.
by exists (s * inverse), (t * inverse); rewrite [RHS]inverts; ring.
Qed.

Lemma coprime_lifts (R : comRingType) p k (g h : {poly int}) : prime p -> p%:R ^+ k = 0 :> R ->
  coprimep (to_ring 'F_p g) (to_ring 'F_p h) -> comaximal (to_ring R g) (to_ring R h).
Proof.
move=> p_prime p_nilpotent /Bezout_eq1_coprimepP[[s0 t0] /=].
have has_lift (q : {poly 'F_p}) : exists q', q = to_ring 'F_p q'.
  exists (map_poly (fun a : 'F_p => Posz a) q); apply/polyP=> i.
  by rewrite coef_map /= coef_map_id0 // -pmulrn natr_Zp.
have [[s ->] [t ->]] := (has_lift s0, has_lift t0) => bezout.
(* Over the integers, Bezout's identity is off by a multiple of p. *)
pose error := 1 - (s * g + t * h).
have error_vanishes : to_ring 'F_p error = 0.
  by rewrite rmorphB rmorph1 rmorphD !rmorphM /= bezout subrr.
have error_is_multiple : error = p%:Z *: map_poly (divz^~ p) error.
  apply/polyP=> i; rewrite coefZ coef_map_id0 ?div0z // mulrC divzK //.
  by rewrite (dvdz_characteristic (Fp_has_characteristic p_prime)) -coef_map error_vanishes coef0.
apply: (@comaximal_up_to_nilpotent _ _ _ (to_ring R s) (to_ring R t) (to_ring R error) k).
  by rewrite rmorphB rmorph1 rmorphD !rmorphM /= subKr.
by rewrite error_is_multiple map_polyZ /= exprZn -pmulrn p_nilpotent scale0r.
Qed.

Lemma comaximal_divides (R : comRingType) (A B G H a : R) :
  comaximal A H -> G * H = a * (A * B) -> exists G', G = G' * A.
Proof.
move=> [s [t bezout]] products; exists (s * G + t * a * B).
by rewrite -[LHS]mulr1 -bezout mulrDr (mulrCA G t) products; ring.
Qed.

Lemma splitting_is_unique (R : comRingType) (G H A B : {poly R}) a :
  A \is monic -> B \is monic -> comaximal A H -> comaximal B G ->
  G * H = a *: (A * B) -> lead_coef G * lead_coef H != 0 ->
  exists g0 h0, [/\ G = g0 *: A, H = h0 *: B & g0 * h0 = a].
Proof.
move=> A_monic B_monic A_with_H B_with_G; rewrite -mul_polyC => products.
have [G' G_is] := comaximal_divides A_with_H products.
have [H' H_is] : exists H', H = H' * B.
  by apply: (comaximal_divides (a := a%:P) (B := A) B_with_G); rewrite mulrC products (mulrC A).
have quotients : G' * H' = a%:P.
  by apply: (monic_rreg (rpredM A_monic B_monic)); rewrite /= -products G_is H_is mulrACA.
(* The degrees of the quotients add up, so both are constants. *)
rewrite {1}G_is {1}H_is !lead_coef_Mmonic // => leads_not_0.
have /andP[/size1_polyC G'_is /size1_polyC H'_is] : (size G' <= 1)%N && (size H' <= 1)%N.
  have G'_not_0 : (0 < size G')%N.
    by rewrite size_poly_gt0; apply: contra leads_not_0 => /eqP->; rewrite lead_coef0 mul0r.
  have H'_not_0 : (0 < size H')%N.
    by rewrite size_poly_gt0; apply: contra leads_not_0 => /eqP->; rewrite lead_coef0 mulr0.
  move: (size_polyC_leq1 a) G'_not_0 H'_not_0; rewrite -quotients size_proper_mul //.
  by move: (size G') (size H') => m n; clear; lia.
exists G'`_0, H'`_0; rewrite -!mul_polyC -G'_is -H'_is; split=> //.
by apply: polyC_inj; rewrite polyCM -G'_is -H'_is.
Qed.

Definition on_side_of (p : Z) (g : {poly int}) (u : seq Z) : bool :=
  ~~ coprimep (as_poly (Fp p) u) (to_ring (Fp p) g).

Theorem factor_is_subset_product (R : comRingType) p k f us (g h : {poly int}) :
  factors_mod p (power_Z p k) f us -> of_Z p ^+ k = 0 :> R -> of_Z (leading f) != 0 :> R ->
  as_poly int f = g * h -> coprimep (to_ring (Fp p) g) (to_ring (Fp p) h) ->
  exists g0 h0,
    [/\ to_ring R g = g0 *: \prod_(u <- us | on_side_of p g u) as_poly R u,
        to_ring R h = h0 *: \prod_(u <- us | ~~ on_side_of p g u) as_poly R u
      & g0 * h0 = of_Z (leading f)].
Proof.
move=> factored p_nilpotent lead_stays f_is_gh g_coprime_h.
case/and4P: (factored) => p_prime _ /allP us_pass _.
have lifts u v :
    coprimep (as_poly (Fp p) u) (to_ring (Fp p) v) -> comaximal (as_poly R u) (to_ring R v).
  rewrite -(to_ring_as_poly R) -(to_ring_as_poly (as_ring (Fp p))).
  apply: (coprime_lifts (k := k) (is_primeP p_prime)).
  rewrite -p_nilpotent pmulrn; congr (_%:~R ^+ _).
  by have := is_prime_positive p_prime; clear; lia.
have is_monic (chosen : pred (seq Z)) : \prod_(u <- us | chosen u) as_poly R u \is monic.
  rewrite big_seq_cond; apply: monic_prod => u /andP[/us_pass u_passes _].
  exact: irreducible_mod_monic u_passes.
apply: splitting_is_unique => //.
- apply: comaximal_product => u /us_pass/(irreducible_mod_sound p_prime) u_irreducible.
  move/(irreducible_divides u_irreducible) => u_divides_g.
  exact/lifts/(coprimep_dvdr u_divides_g).
- by apply: comaximal_product => u _ /negPn; apply: lifts.
- rewrite -rmorphM -f_is_gh /= to_ring_as_poly (factors_mod_product factored) ?of_Z_power //.
  by rewrite (bigID (on_side_of p g)).
- have g_lead_stays := factor_keeps_lead lead_stays f_is_gh.
  have h_lead_stays := factor_keeps_lead lead_stays (etrans f_is_gh (mulrC _ _)).
  rewrite !lead_coef_map_id0 // -intrM -lead_coefM -f_is_gh.
  by rewrite lead_as_poly ?(int_is_not_0 lead_stays) // of_Z_int.
Qed.
