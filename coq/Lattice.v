(** * The lattice rule, which can prove every irreducible polynomial

    The lifted factors of f modulo P = p^k are [apart] and the [others]. Let f = g h with [apart] on
    the side of h, and let e_i say whether the i-th of the others is on the side of g. Then
    z = g'(c) h(c) is the sum of the e_i A_i modulo P. Each multiplier makes both sides of this
    congruence small, and so equal. The equations are independent, so e = 0 and g is constant. *)

From Certgen Require Import Prelude Lists Gauss Primes ModularArithmetic ModularIrreducibility.
From Certgen Require Import DegreeAnalysis Hensel Rank Knapsack.
Local Open Scope ring_scope.

Record lattice_witness := Witness {
  prime_of : Z;
  exponent : nat;
  apart : seq Z;
  others : seq (seq Z);
  point : Z;
  norm_bound : Z;
  multipliers : seq Z;
  rank_prime : Z;
}.

Definition least_residue (P a : Z) : Z :=
  let r := (a mod P)%ZZ in if Z.ltb P (r + r) then (r + - P)%ZZ else r.

Definition equation (P : Z) (A : seq Z) (multiplier : Z) : seq Z :=
  multiplier :: [seq least_residue P (multiplier * a) | a <- A].

Definition is_short (P B : Z) (row : seq Z) : bool :=
  Z.ltb (Z.abs (head Z0 row) * B + sum_of_sizes (behead row)) P.

Definition lattice (f : seq Z) (w : lattice_witness) : bool :=
  let: Witness p k u0 us c L lambdas l := w in
  let P := power_Z p k in
  let rows := map (equation P (knapsack P c (leading f * value_Z c u0) us).2) lambdas in
  [&& factors_mod p P f (u0 :: us), no_common_root p (reduced p f) (reduced p (derivative f)),
      [&& (0 < k)%N, (1 < size f)%N, Z.leb Z0 L & Z.leb (sum_of_squares f) (L * L)],
      all (is_short P (bound f c L)) rows
    & is_prime l && full_rank l (size us).+1 rows].

Lemma dot_equation (R : comRingType) P A multiplier (z : R) es : of_Z P = 0 :> R ->
  dot (equation P A multiplier) (- z :: es) = of_Z multiplier * (dot A es - z).
Proof.
move=> P_is_0; rewrite /= (@dot_map _ _ (of_Z multiplier)) => [|a].
  by rewrite mulrBr mulrN addrC.
rewrite /least_residue; case: ifP => _; rewrite ?of_Z_add ?of_Z_opp ?P_is_0 ?subr0.
all: by rewrite of_Z_mod // of_Z_mul.
Qed.

Lemma short_row_bound (T : Type) P B row (z : int) (chosen : pred T) us :
  is_short P B row -> `|z| <= int_of_Z B ->
  `|dot row (- z :: [seq (chosen u)%:R | u <- us])| < int_of_Z P.
Proof.
rewrite /is_short dot_cons of_Z_int; move: (subset_sum_bound chosen (behead row) us).
move: (dot _ _) (sum_of_sizes _) (head _ _) => rest sizes lambda rest_bound short z_bound.
have : `|int_of_Z lambda * - z| <= `|int_of_Z lambda| * int_of_Z B.
  by rewrite normrM normrN times_le_times_left.
have -> : `|int_of_Z lambda| * int_of_Z B = int_of_Z (Z.abs lambda * B)%ZZ by clear; lia.
by move: (_ * _) (Z.mul _ _) short => first first_bound; clear -rest_bound; lia.
Qed.

Lemma residue_is_0 m (a : int) : (1 < m)%N -> (a%:~R == 0 :> 'Z_m) = (m %| `|a|)%N.
Proof.
move=> m_above_1.
have of_nat n : (n%:R == 0 :> 'Z_m) = (m %| n)%N by rewrite -val_eqE /= val_Zp_nat.
by case: a => n; rewrite ?NegzE ?mulrNz ?oppr_eq0 -pmulrn of_nat.
Qed.

Lemma coprime_if_squarefree (F : fieldType) (g h : {poly F}) :
  coprimep (g * h) (g * h)^`() -> coprimep g h.
Proof.
rewrite derivM coprimepMl addrC (mulrC g) coprimep_addl_mul coprimepMr.
by case/andP=> /andP[].
Qed.

Section Splitting.
Variables (f : seq Z) (p : Z) (k : nat) (u0 : seq Z) (us : seq (seq Z)) (c : Z) (g h : {poly int}).
Let P := power_Z p k.
Hypotheses (factored : factors_mod p P f (u0 :: us)) (k_positive : (0 < k)%N).
Hypothesis f_is_gh : as_poly int f = g * h.
Hypothesis g_coprime_h : coprimep (to_ring (Fp p) g) (to_ring (Fp p) h).
Hypothesis u0_is_apart : ~~ on_side_of p g u0.

Let p_prime : is_prime p. Proof. by case/and4P: factored. Qed.
Let m := (Z.to_nat p ^ k)%N.
Let R := as_ring 'Z_m.

Let m_above_1 : (1 < m)%N.
Proof. by rewrite -(exp1n k) ltn_exp2r // prime_gt1 // is_primeP. Qed.

Let P_is_m : int_of_Z P = m.
Proof.
rewrite -of_Z_int of_Z_power of_Z_int -natz natrX natz; congr (_ ^+ _).
by have := is_prime_positive p_prime; clear; lia.
Qed.

Let P_is_0 : of_Z P = 0 :> R.
Proof. by apply/eqP; rewrite residue_is_0 // P_is_m. Qed.

Let lead_stays : of_Z (leading f) != 0 :> R.
Proof.
case/and4P: factored => _ + _ _; rewrite -Fp_eq0 //; apply: contra.
rewrite residue_is_0 // -(dvdz_characteristic (char_of_Fp p_prime)).
by apply: dvdn_trans; apply: dvdn_exp.
Qed.

Let subset_products : exists g0 h0,
  [/\ to_ring R g = g0 *: \prod_(u <- us | on_side_of p g u) as_poly R u,
      to_ring R h = h0 *: (as_poly R u0 * \prod_(u <- us | ~~ on_side_of p g u) as_poly R u)
    & g0 * h0 = of_Z (leading f)].
Proof.
have := factor_is_subset_product factored _ lead_stays f_is_gh g_coprime_h.
by rewrite !big_cons (negPf u0_is_apart) -of_Z_power; apply.
Qed.

Let z := g^`().[of_Z c] * h.[of_Z c].
Let A := (knapsack P c (leading f * value_Z c u0) us).2.

Lemma z_is_subset_sum : z%:~R = dot A [seq (on_side_of p g u)%:R : R | u <- us].
Proof.
have [g0 [h0 [g_is h_is constants]]] := subset_products.
rewrite (knapsack_sums c _ us _ P_is_0).2 intrM -!(horner_map (int_morphism R)) -deriv_map.
rewrite of_Z_morphism g_is h_is derivZ !hornerZ hornerM of_Z_mul -constants of_Z_value.
by rewrite mulrACA -!mulrA; congr (_ * (_ * _)); rewrite mulrCA.
Qed.

(** A multiple of P that is smaller than P is 0. *)
Lemma short_equation_holds B multiplier :
  `|z| <= int_of_Z B -> is_short P B (equation P A multiplier) ->
  dot (equation P A multiplier) (- z :: [seq (on_side_of p g u)%:R | u <- us]) = 0.
Proof.
move=> z_bound /(short_row_bound (on_side_of p g) us)/(_ z_bound); rewrite P_is_m.
set total := dot _ _ => is_small.
have : total%:~R == 0 :> R.
  rewrite dot_of_int map_cons mulrNz dot_equation // -map_comp.
  by rewrite (eq_map (fun u => rmorph_nat (int_morphism R) _)) -z_is_subset_sum subrr mulr0.
rewrite residue_is_0 // /dvdn modn_small; first by rewrite absz_eq0 => /eqP.
by move: (total) (m) is_small => a b; clear; lia.
Qed.

Lemma constant_if_no_factor : ~~ has (on_side_of p g) us -> (size g <= 1)%N.
Proof.
move=> none; have [g0 [h0 [g_is _ _]]] := subset_products.
by rewrite -(factor_keeps_size lead_stays f_is_gh) g_is big_hasC // alg_polyC size_polyC_leq1.
Qed.

End Splitting.

Theorem lattice_sound f w : lattice f w -> does_not_split (as_poly int f).
Proof.
case: w => p k u0 us c L lambdas l; rewrite /lattice; set rows := map _ lambdas.
case/and5P=> factored squarefree /and4P[k_positive f_not_constant L_ge0 norm_below_L].
move=> /allP all_short /andP[l_prime independent].
case/and4P: (factored) => p_prime; rewrite -Fp_eq0 // => lead_stays /andP[u0_passes _] _.
have size_f := size_as_poly (int_is_not_0 lead_stays).
split=> [|g h f_is_gh g_not_constant h_not_constant]; first by rewrite size_f.
have g_coprime_h : coprimep (to_ring (Fp p) g) (to_ring (Fp p) h).
  apply: coprime_if_squarefree; rewrite -rmorphM -f_is_gh /= to_ring_as_poly.
  have := no_common_root_coprime p_prime squarefree.
  rewrite !value_reduced ?of_Z_constant ?Fp_p_is_0 // derivative_as_poly; apply.
  by rewrite -size_poly_gt0 size_as_poly // ltnW.
(* By symmetry, u0 is on the side of h. *)
wlog u0_is_apart : g h f_is_gh g_not_constant h_not_constant g_coprime_h / ~~ on_side_of p g u0.
  move=> if_apart; have [|] := boolP (on_side_of p g u0); last exact: (if_apart g h).
  move/(irreducible_divides (irreducible_mod_sound p_prime u0_passes)) => u0_divides_g.
  apply: (if_apart h g) => //; [by rewrite mulrC | by rewrite coprimep_sym |].
  by rewrite negbK; apply: coprimep_dvdr u0_divides_g g_coprime_h.
(* The unknowns solve every equation, so they are 0 modulo l. *)
pose unknowns := - (g^`().[of_Z c] * h.[of_Z c]) :: [seq (on_side_of p g u)%:R : int | u <- us].
have /andP[_] : all (eq_op^~ 0) [seq x%:~R : Fp l | x <- unknowns].
  apply: (@full_rank_sound l rows _ l_prime); first by rewrite size_map [size _]/= size_map.
  move=> row is_row; have := all_short row is_row; case/mapP: is_row => multiplier _ -> short.
  have z_bound := bound_sound c size_f f_not_constant f_is_gh L_ge0 norm_below_L.
  by rewrite -dot_of_int (short_equation_holds factored k_positive f_is_gh _ _ z_bound short).
rewrite -/(all _ _) -/(map _ _) !all_map => /allP all_0.
move: g_not_constant; rewrite ltnNge (constant_if_no_factor factored k_positive f_is_gh) //.
by apply/hasPn=> u /all_0 /=; case: on_side_of; rewrite ?oner_eq0.
Qed.
