(** * The degrees of the factors modulo several primes

      factors_mod p m f us == p is a prime that spares the leading coefficient a of f; the us are
                              monic and irreducible modulo p; and modulo m, f is a times
                              their product
      subset_sums degrees  == the sums of some of these
      degree_analysis f evidence == no proper degree is such a sum for each (p, us) of the evidence

    With no evidence at all, this proves a linear polynomial. *)

From Certgen Require Import Prelude Lists Gauss Primes ModularIrreducibility.
Local Open Scope ring_scope.

Definition product_mod (m a : Z) (us : seq (seq Z)) : seq Z :=
  foldr (fun u rest => reduced m (times u rest)) [:: a] us.

Definition factors_mod (p m : Z) (f : seq Z) (us : seq (seq Z)) : bool :=
  [&& is_prime p, ~~ divides p (leading f), all (irreducible_mod p) us
    & congruent m f (product_mod m (leading f) us)].

Fixpoint subset_sums (degrees : seq nat) : seq nat :=
  if degrees is d :: others then
    let sums := subset_sums others in undup (sums ++ map (addn d) sums)
  else [:: 0%N].

Definition possible_degrees (us : seq (seq Z)) : seq nat := subset_sums [seq (size u).-1 | u <- us].

Definition degree_analysis (f : seq Z) (evidence : seq (Z * seq (seq Z))) : bool :=
  let possible := [seq possible_degrees piece.2 | piece <- evidence] in
  [&& (1 < size f)%N, is_not_0 (leading f),
      all (fun piece => factors_mod piece.1 piece.1 f piece.2) evidence
    & all (fun d => has (fun sums : seq nat => d \notin sums) possible) (iota 1 (size f).-2)].

Lemma factors_mod_product (R : comRingType) p m f us : factors_mod p m f us -> of_Z m = 0 :> R ->
  as_poly R f = of_Z (leading f) *: \prod_(u <- us) as_poly R u.
Proof.
case/and4P=> _ _ _ + m_is_0.
have m_is_0_poly : of_Z m = 0 :> {poly R} by rewrite of_Z_constant m_is_0.
move/(value_congruent 'X m_is_0_poly)->.
elim: us => [|u us IH] /=; first by rewrite big_nil mulr0 addr0 of_Z_constant alg_polyC.
by rewrite value_reduced // value_times IH big_cons scalerAr.
Qed.

Lemma degree_of_divisor p us (g : {poly Fp p}) : is_prime p -> all (irreducible_mod p) us ->
  g %| \prod_(u <- us) as_poly (Fp p) u -> (size g).-1 \in possible_degrees us.
Proof.
rewrite /possible_degrees => p_prime.
elim: us g => [|u us IH] g /=; first by rewrite big_nil dvdp1 => _ /eqP->.
case/andP=> u_passes /IH {}IH; rewrite big_cons mem_undup mem_cat.
have /monic_neq0 u_not_0 := irreducible_mod_monic (as_ring (Fp p)) u_passes.
(* Either g is prime to u, or u divides it. *)
have [coprime|] := boolP (coprimep (as_poly (Fp p) u) g).
  by rewrite Gauss_dvdpr 1?coprimep_sym // => /IH->.
move/(irreducible_divides (irreducible_mod_sound p_prime u_passes))/dvdpP => [r ->].
rewrite mulrC dvdp_mul2l // => /IH.
have [->|r_not_0 r_is_possible] := eqVneq r 0; first by rewrite mulr0 => ->.
apply/orP; right; apply/mapP; exists (size r).-1 => //.
rewrite size_mul // -(irreducible_mod_size (as_ring (Fp p)) u_passes).
by rewrite (polySpred u_not_0) (polySpred r_not_0) addSn addnS.
Qed.

Lemma degree_of_factor p f us (g h : {poly int}) :
  factors_mod p p f us -> as_poly int f = g * h -> (size g).-1 \in possible_degrees us.
Proof.
move=> factored f_is_gh; case/and4P: (factored) => p_prime.
rewrite -Fp_eq0 // => lead_stays us_pass _.
rewrite -(factor_keeps_size lead_stays f_is_gh); apply: (degree_of_divisor p_prime us_pass).
rewrite -(dvdpZr _ _ lead_stays) -(factors_mod_product factored (Fp_p_is_0 p_prime)).
by rewrite -to_ring_as_poly f_is_gh rmorphM dvdp_mulIl.
Qed.

Theorem degree_analysis_sound f evidence :
  degree_analysis f evidence -> does_not_split (as_poly int f).
Proof.
case/and4P=> f_not_constant /is_not_0P/size_as_poly size_f /allP all_factored /allP all_excluded.
split=> [|g h f_is_gh g_not_constant h_not_constant]; first by rewrite size_f.
have is_proper : (size g).-1 \in iota 1 (size f).-2.
  rewrite mem_iota -size_f f_is_gh.
  rewrite size_mul -?size_poly_gt0 ?(ltnW g_not_constant) ?(ltnW h_not_constant) //.
  by move: (size g) (size h) g_not_constant h_not_constant => a b; clear; lia.
have /hasP[_ /mapP[[p us] /all_factored /= factored ->]] := all_excluded _ is_proper.
by rewrite (degree_of_factor factored f_is_gh).
Qed.
