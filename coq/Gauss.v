(** * Gauss's lemma

      does_not_split f == f : {poly int} is not constant, and no product of two that are not

    Every rule concludes [does_not_split]. This file passes from there to the rationals. *)

From Certgen Require Import Prelude.
Local Open Scope ring_scope.

Definition does_not_split (f : {poly int}) : Prop :=
  (1 < size f)%N /\ forall g h : {poly int}, f = g * h -> (1 < size g)%N -> (1 < size h)%N -> False.

Theorem gauss (f : {poly int}) : does_not_split f -> irreducible_poly (to_ring rat f).
Proof.
move=> [f_not_constant no_split]; split=> [|q q_not_constant q_divides_f].
  by rewrite size_rat_int_poly.
(* A factor over the rationals is a multiple of a factor g over the integers. *)
have [g [a a_not_0 q_is_ag] [h f_is_gh]] := dvdpP_rat_int q_divides_f.
have /norP[g_not_0 h_not_0] : ~~ ((g == 0) || (h == 0)).
  by rewrite -mulf_eq0 -f_is_gh -size_poly_gt0 ltnW.
(* Its cofactor h is constant, so q has the degree of f. *)
rewrite -dvdp_size_eqp //; move: q_not_constant (no_split g h f_is_gh).
rewrite q_is_ag size_scale // !size_rat_int_poly f_is_gh size_mul //.
move: g_not_0 h_not_0; rewrite -!size_poly_gt0.
by move: (size g) (size h) => m n; lia.
Qed.

Lemma irreducible_divides (F : fieldType) (u g : {poly F}) :
  irreducible_poly u -> ~~ coprimep u g -> u %| g.
Proof.
move=> u_irreducible /(u_irreducible _)/(_ (dvdp_gcdl u g)) gcd_is_u.
by rewrite -(eqp_dvdl _ gcd_is_u) dvdp_gcdr.
Qed.
