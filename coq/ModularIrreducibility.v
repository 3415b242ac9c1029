(** * Irreducibility modulo a prime

      irreducible_mod p u == u is monic, and prime to x^(p^i) - x modulo p for 0 < i <= deg u / 2

    A factor of degree i would have a root z with z^(p^i) = z. *)

From Certgen Require Import Prelude Lists Primes ModularArithmetic.
Local Open Scope ring_scope.

(** [rows] are the x^(jp), so that a combination of them raises h to the power p. *)
Fixpoint no_small_factor (p : Z) (u : seq Z) (rows : seq (seq Z)) (k : nat) (h : seq Z) : bool :=
  if k is k'.+1 then
    let next := reduced p (combination h rows) in
    [&& (size h <= size rows)%N, no_common_root p u (minus next (x_to 1))
      & no_small_factor p u rows k' next]
  else true.

Definition irreducible_mod (p : Z) (u : seq Z) : bool :=
  let n := (size u).-1 in
  let small := reduced p u in
  let rows := powers p small (x_power p small (Z.to_pos p)) [:: 1%ZZ] n in
  [&& Z.eqb (leading u) 1, (1 < size u)%N & no_small_factor p small rows n./2 (x_to 1)].

Lemma root_of_multiple (F : fieldType) (f g : {poly F}) x : f %| g -> root f x -> root g x.
Proof. by rewrite -!dvdp_XsubCl => /[swap]; apply: dvdp_trans. Qed.

(** A polynomial of degree n > 0 over a finite field has a root in some extension of degree at
    most n. As an elimination: whatever contradicts every such root is absurd. *)
Lemma root_in_extension (F : finFieldType) (q : {poly F}) : (1 < size q)%N ->
  (forall (L : fieldExtType F) (z : L) i,
     root (map_poly (in_alg L) q) z -> (0 < i < size q)%N -> z ^+ (#|F| ^ i) = z -> False) ->
  False.
Proof.
have [n] := ubnP (size q); elim: n q => // n IH q q_is_short q_not_constant no_root.
have q_not_0 : q != 0 by rewrite -size_poly_gt0 ltnW.
(* By induction a proper factor is absurd, so q is irreducible. *)
have /irredp_FAdjoin[L dim_L [z q_root _]] : irreducible_poly q.
  split=> // r r_not_constant r_divides.
  rewrite -dvdp_size_eqp // eqn_leq dvdp_leq //= leqNgt; apply/negP=> r_is_shorter.
  apply: (IH r); first exact: leq_trans r_is_shorter _.
    by rewrite ltn_neqAle eq_sym r_not_constant size_poly_gt0 (dvdpN0 r_divides).
  move=> L z i r_root /andP[i_positive i_is_low].
  apply: no_root; last by rewrite i_positive (ltn_trans i_is_low).
  by apply: root_of_multiple r_root; rewrite dvdp_map.
apply: (no_root L z (size q).-1 q_root); first by case: (size q) q_not_constant => [|[|k]] //= _.
by apply/eqP; rewrite -dim_L -(Fermat's_little_theorem {:L}%AS) memvf.
Qed.

Lemma irreducible_mod_monic (R : comRingType) p u : irreducible_mod p u -> as_poly R u \is monic.
Proof. by case/and3P=> /Z.eqb_eq lead _ _; rewrite monicE lead_as_poly lead ?oner_neq0. Qed.

Lemma irreducible_mod_size (R : comRingType) p u :
  irreducible_mod p u -> size (as_poly R u) = size u.
Proof. by case/and3P=> /Z.eqb_eq lead _ _; rewrite size_as_poly // lead oner_neq0. Qed.

Section Soundness.
Variable p : Z.
Hypothesis p_prime : is_prime p.
Let F := as_finite_field (Fp p).

Let char_p (L : fieldExtType F) : has_characteristic L (Z.to_nat p).
Proof.
have [is_prime_p p_is_0] := char_of_Fp p_prime; split=> //.
by rewrite -(rmorph_nat (as_morphism (in_alg L))) [_%:R]p_is_0 rmorph0.
Qed.

Lemma value_at_pth_power (L : fieldExtType F) (z : L) f :
  value (z ^+ Z.to_nat p) f = value z f ^+ Z.to_nat p.
Proof.
have [is_prime_p _] := char_p L.
have fixed a : of_Z a ^+ Z.to_nat p = of_Z a :> L.
  rewrite -(of_Z_morphism (as_morphism (in_alg L))) -morphism_of_power; congr (_ _).
  by rewrite -[RHS](@expf_card F) card_Fp.
elim: f => [|a f /= ->]; first by rewrite expr0n gtn_eqF // prime_gt0.
by rewrite (characteristic_power_of_sum _ _ (char_p L)) fixed exprMn.
Qed.

Lemma root_of_factor (L : fieldExtType F) (z : L) q f :
  root (map_poly (in_alg L) q) z -> q %| as_poly F f -> value z f = 0.
Proof.
move=> q_root; rewrite -(dvdp_map (as_morphism (in_alg L))) map_as_poly.
by move=> /root_of_multiple/(_ q_root)/eqP; rewrite horner_as_poly.
Qed.

Lemma no_common_root_coprime f g :
  no_common_root p f g -> as_poly F f != 0 -> coprimep (as_poly F f) (as_poly F g).
Proof.
move=> by_euclid f_not_0.
rewrite coprimep_def eqn_leq size_poly_gt0 gcdp_eq0 (negPf f_not_0) andbT leqNgt.
apply/negP=> /root_in_extension; apply=> L z i gcd_root _ _.
apply: (euclid_sound (z := z) p_prime (char_p L) by_euclid); apply: (root_of_factor gcd_root).
  exact: dvdp_gcdl.
exact: dvdp_gcdr.
Qed.

Lemma no_small_factor_sound (L : fieldExtType F) (z : L) u n k h i : value z u = 0 ->
  no_small_factor p u (powers p u (x_power p u (Z.to_pos p)) [:: 1%ZZ] n) k h ->
  (0 < i <= k)%N -> value z h ^+ (Z.to_nat p ^ i) = z -> False.
Proof.
move=> u_root; have char_L := char_p L; have p_is_0 := of_Z_characteristic p_prime char_L.
elim: k h i => [|k IH] h [|i] //=; rewrite size_powers; set next := reduced _ _.
case/and3P=> h_is_short coprime_now coprime_later i_in_range; rewrite expnS exprM.
have <- : value z next = value z h ^+ Z.to_nat p.
  rewrite value_reduced // value_combination // value_one mul1r value_x_power //.
  rewrite -value_at_pth_power.
  by congr (value (_ ^+ _) _); case: (p) (is_prime_positive p_prime).
case: i i_in_range => [_|i i_in_range]; last exact: (IH next i.+1).
rewrite expr1 => is_fixed; apply: (euclid_sound p_prime char_L coprime_now u_root).
by rewrite value_minus (value_x_to z 1) is_fixed subrr.
Qed.

Theorem irreducible_mod_sound u : irreducible_mod p u -> irreducible_poly (as_poly F u).
Proof.
move=> passes; have /monic_neq0 u_not_0 := irreducible_mod_monic F passes.
have size_u := irreducible_mod_size F passes; case/and3P: passes => _ u_not_constant test.
have no_small (q : {poly F}) :
    q %| as_poly F u -> (1 < size q)%N -> ((size q).-1 <= (size u).-1./2)%N -> False.
  move=> q_divides /root_in_extension + q_is_small; apply=> L z i q_root /andP[i_positive i_is_low].
  rewrite card_Fp ?is_primeP // => is_fixed.
  have small_root : value z (reduced p u) = 0.
    rewrite value_reduced; first exact: root_of_factor q_root q_divides.
    exact: of_Z_characteristic p_prime (char_p L).
  apply: (no_small_factor_sound (i := i) small_root test).
    by rewrite i_positive (leq_trans _ q_is_small) //; case: (size q) i_is_low.
  by rewrite value_x_to expr1.
(* Of two factors, one has at most half the degree. *)
split=> [|q q_not_constant q_divides]; first by rewrite size_u.
rewrite -dvdp_size_eqp //; have /dvdpP[r u_is_rq] := q_divides.
have r_divides : r %| as_poly F u by rewrite u_is_rq dvdp_mulIl.
have q_not_0 := dvdpN0 q_divides u_not_0; have r_not_0 := dvdpN0 r_divides u_not_0.
move: (size_mul r_not_0 q_not_0) (no_small q q_divides) (no_small r r_divides).
move: q_not_constant q_not_0 r_not_0; rewrite -u_is_rq size_u -!size_poly_gt0.
by move: (size q) (size r) (size u) => a b c; clear; lia.
Qed.

End Soundness.
