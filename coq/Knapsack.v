(** * The numbers of the lattice rule

      knapsack P c a us == modulo P: the product of the u(c); and for each u the number A that is
                           a u'(c) times the values of the others
      bound f c L       == n L (1 + |c|)^(n-1), where f has degree n

    If g is the product of some of the us and h that of the rest, then a g'(c) h(c) is the sum of
    the A of the former. For true factors of f that number is at most the bound. *)

From Certgen Require Import Prelude Lists Landau Rank.
Local Open Scope ring_scope.

Fixpoint knapsack (P c before : Z) (us : seq (seq Z)) : Z * seq Z :=
  if us is u :: others then
    let at_c := (value_Z c u mod P)%ZZ in
    let later := knapsack P c (before * at_c mod P)%ZZ others in
    let own := (before * value_Z c (derivative u) mod P)%ZZ in
    ((at_c * later.1 mod P)%ZZ, (own * later.1 mod P)%ZZ :: later.2)
  else (1%ZZ, [::]).

Lemma knapsack_sums (R : comRingType) P c (chosen : pred (seq Z)) us before : of_Z P = 0 :> R ->
  let g := \prod_(u <- us | chosen u) as_poly R u in
  let h := \prod_(u <- us | ~~ chosen u) as_poly R u in
  of_Z (knapsack P c before us).1 = g.[of_Z c] * h.[of_Z c] /\
  dot (knapsack P c before us).2 [seq (chosen u)%:R | u <- us]
    = of_Z before * (g^`().[of_Z c] * h.[of_Z c]).
Proof.
move=> P_is_0; elim: us before => [|u us IH] before /=.
  by rewrite !big_nil derivC !hornerC mul0r mulr0 mulr1.
have /= [product_of_others ->] := IH (before * (value_Z c u mod P) mod P)%ZZ.
rewrite !(of_Z_mod _ P_is_0, of_Z_mul) product_of_others !of_Z_value derivative_as_poly !big_cons.
move: (\prod_(j <- us | chosen j) _) (\prod_(j <- us | ~~ chosen j) _) (as_poly R u) => g h U.
move: (of_Z c) (of_Z before) => x a.
by case: (chosen u); rewrite /= ?derivM ?hornerD !hornerM; split; ring.
Qed.

Definition sum_of_sizes (row : seq Z) : Z := foldr (fun a rest => Z.abs a + rest)%ZZ Z0 row.
Definition sum_of_squares (f : seq Z) : Z := foldr (fun a rest => a * a + rest)%ZZ Z0 f.

Lemma subset_sum_bound (T : Type) (chosen : pred T) row us :
  `|dot row [seq (chosen u)%:R : int | u <- us]| <= int_of_Z (sum_of_sizes row).
Proof.
have sizes_ge0 any : Z.le Z0 (sum_of_sizes any) by elim: any => /= *; lia.
elim: row us => [|a row IH] [|u us] //=; first by have := sizes_ge0 row; lia.
have := IH us; rewrite of_Z_int; move: (dot _ _) => rest.
by case: (chosen u); rewrite ?mulr1 ?mulr0; lia.
Qed.

Definition bound (f : seq Z) (c L : Z) : Z :=
  (Z.of_nat (size f).-2.+1 * L * power_Z (1 + Z.abs c) (size f).-2)%ZZ.

Theorem bound_sound f c L (g h : {poly int}) :
  size (as_poly int f) = size f -> (1 < size f)%N -> as_poly int f = g * h ->
  Z.leb Z0 L -> Z.leb (sum_of_squares f) (L * L) ->
  `|g^`().[of_Z c] * h.[of_Z c]| <= int_of_Z (bound f c L).
Proof.
move=> size_f f_not_constant f_is_gh L_ge0 norm_below_L.
have size_is : (size f).-2.+2 = size f by case: (size f) f_not_constant => [|[]].
(* Pass to the algebraic numbers, where the polynomials have their roots. *)
have monotone a b : Z.leb a b -> of_Z a <= of_Z b :> algC by rewrite ler_int; clear; lia.
rewrite -(ler_int (as_ordered algC)) intr_norm intrM -!(horner_map (int_morphism algC)).
rewrite -deriv_map of_Z_morphism -/(of_Z _) !of_Z_mul of_Z_power of_Z_add of_Z1 of_Z_nat.
have -> : of_Z (Z.abs c) = `|of_Z c : algC| by rewrite -intr_norm; congr (_%:~R); clear; lia.
apply: slope_times_value_bound; rewrite ?size_is; [|exact: monotone L_ge0|].
  by rewrite -rmorphM -f_is_gh size_map_inj_poly //; apply: intr_inj.
rewrite -rmorphM -f_is_gh /= to_ring_as_poly expr2 -of_Z_mul.
apply: le_trans (monotone _ _ norm_below_L).
rewrite /square_norm; under eq_bigr do rewrite coef_as_poly.
elim: (f) => [|a rest IH]; rewrite ?big_ord0 // big_ord_recl /= of_Z_add of_Z_mul sum_le_sum //.
by rewrite real_normK // realz.
Qed.
