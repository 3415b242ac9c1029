(** * Landau's inequality, and a bound for g'(c) h(c)

      square_norm m f == the sum of the squares of the first m coefficients, in absolute value
      measure roots   == the product of the absolute values of those roots that exceed 1

    Landau: the leading coefficient times the measure of the roots is at most the Euclidean norm. *)

From Certgen Require Import Prelude.
Local Open Scope ring_scope.

Section Landau.
Variable C : numClosedFieldType.
Implicit Types (f g h : {poly C}) (roots : seq C).

Definition square_norm m f := \sum_(i < m) `|f`_i| ^+ 2.
Definition at_least_1 (r : C) := if `|r| <= 1 then 1 else `|r|.
Definition measure roots := \prod_(r <- roots) at_least_1 r.
Notation with_roots roots := (\prod_(r <- roots) ('X - r%:P)).

Lemma at_least_1_bounds r : 1 <= at_least_1 r /\ `|r| <= at_least_1 r.
Proof. by rewrite /at_least_1; case: (real_leP (normr_real r) (real1 C)) => // /ltW. Qed.

Lemma measure_ge0 roots : 0 <= measure roots.
Proof. by apply: prodr_ge0 => r _; apply: le_trans (at_least_1_bounds r).1. Qed.

(** Reflecting a root in the unit circle leaves the norm as it is. *)
Lemma reflect_root m g a : (size g < m)%N ->
  square_norm m (g * ('X - a%:P)) = square_norm m (g * (a^* *: 'X - 1)).
Proof.
case: m => // m g_is_short; apply/eqP; rewrite -subr_eq0 -sumrB; apply/eqP.
transitivity ((1 - a * a^*) * (square_norm m.+1 (g * 'X) - square_norm m.+1 g)).
  rewrite -sumrB mulr_sumr; apply: eq_bigr => i _.
  rewrite !mulrBr -scalerAr mulr1 !coefB coefMC coefZ !normCK !rmorphB !rmorphM conjCK.
  by move: (_`_i) (_`_i) => x y; move: x^* y^* a^* => x' y' a'; ring.
(* Multiplying by x only moves the coefficients. *)
rewrite /square_norm big_ord_recl big_ord_recr /= coefMX /=.
rewrite (nth_default _ g_is_short) normr0 expr0n /= add0r addr0.
by under eq_bigr do rewrite coefMX /=; rewrite subrr mulr0.
Qed.

Theorem landau m roots g : g != 0 -> (size g + size roots <= m)%N ->
  (`|lead_coef g| * measure roots) ^+ 2 <= square_norm m (g * with_roots roots).
Proof.
elim: roots g => [|r roots IH] g g_not_0.
  rewrite /measure !big_nil !mulr1 addn0 (polySpred g_not_0) => g_is_short.
  rewrite /square_norm (bigD1 (Ordinal g_is_short)) //= le_plus_nonnegative //.
  by rewrite sumr_ge0 // => i _; rewrite exprn_ge0.
rewrite /measure !big_cons -/(measure roots) /= addnS => all_fit.
(* The induction hypothesis, with a linear factor moved into g. *)
have with_linear (line : {poly C}) : size line = 2%N ->
    (`|lead_coef g| * (`|lead_coef line| * measure roots)) ^+ 2
    <= square_norm m (g * with_roots roots * line).
  move=> is_linear; have line_not_0 : line != 0 by rewrite -size_poly_gt0 is_linear.
  by rewrite mulrA -normrM -lead_coefM (mulrAC g) IH ?mulf_neq0 // size_mul // is_linear addn2.
rewrite (mulrC _ (with_roots roots)) (mulrA g) /at_least_1; case: ifP => r_is_inside.
  by have := with_linear _ (size_XsubC r); rewrite lead_coefXsubC normr1.
(* A root outside the unit circle is reflected first. *)
have r_not_0 : r^* != 0 by rewrite conjC_eq0; apply: contraFN r_is_inside => /eqP->; rewrite normr0.
rewrite reflect_root; last by rewrite size_Mmonic ?monic_prod_XsubC // size_prod_XsubC addnS.
have -> : r^* *: 'X - 1 = r^* *: ('X - (r^*^-1)%:P).
  by rewrite scalerBr -(mul_polyC _ _%:P) -polyCM mulfV.
have := with_linear (r^* *: ('X - (r^*^-1)%:P)); rewrite size_scale // size_XsubC.
by rewrite lead_coefZ lead_coefXsubC mulr1 norm_conjC; apply.
Qed.

Variable c : C.
Let reach := 1 + `|c|.
Let reach_ge0 : 0 <= reach. Proof. by rewrite addr_ge0. Qed.

Lemma distance_bound r : `|c - r| <= reach * at_least_1 r.
Proof.
have [above_1 above_r] := at_least_1_bounds r; apply: le_trans (norm_of_difference_le _ _) _.
by rewrite mulrDl mul1r addrC sum_le_sum // le_times_at_least_1.
Qed.

Lemma value_bound roots : `|(with_roots roots).[c]| <= reach ^+ size roots * measure roots.
Proof.
elim: roots => [|r roots IH]; first by rewrite /measure !big_nil hornerC normr1 mulr1.
rewrite /measure !big_cons hornerM hornerXsubC normrM /= exprS mulrACA.
by rewrite product_le_product // distance_bound.
Qed.

Lemma slope_bound roots :
  `|(with_roots roots)^`().[c]| * reach <= (size roots)%:R * (reach ^+ size roots * measure roots).
Proof.
elim: roots => [|r roots IH]; first by rewrite big_nil derivC horner0 normr0 !mul0r.
rewrite /measure !big_cons -/(measure roots) derivM derivXsubC mul1r hornerD hornerM hornerXsubC /=.
apply: le_trans (times_le_times_right reach_ge0 (norm_of_sum_le _ _)) _.
rewrite [X in X <= _]mulrDl exprS (mulrACA reach) mulrS [X in _ <= X]mulrDl mul1r.
apply: sum_le_sum.
  rewrite mulrC product_le_product ?value_bound //.
  by rewrite le_times_at_least_1 // (at_least_1_bounds r).1.
by rewrite normrM -mulrA [X in _ <= X]mulrCA product_le_product ?distance_bound // mulr_ge0.
Qed.

(** Here g h has degree n + 1, and a Euclidean norm of at most L. *)
Theorem slope_times_value_bound g h n L :
  size (g * h) = n.+2 -> 0 <= L -> square_norm n.+2 (g * h) <= L ^+ 2 ->
  `|g^`().[c] * h.[c]| <= n.+1%:R * L * (1 + `|c|) ^+ n.
Proof.
have [g_roots] := closed_field_poly_normal g; have [h_roots] := closed_field_poly_normal h.
move: (lead_coef g) (lead_coef h) => a b -> ->; rewrite -scalerAl -scalerAr scalerA -big_cat /=.
have [->|lead_not_0] := eqVneq (a * b) 0; first by rewrite scale0r size_poly0.
rewrite size_scale // size_prod_XsubC => -[root_count] L_ge0 norm_below_L.
have measure_below_L : `|a * b| * measure (g_roots ++ h_roots) <= L.
  apply: le_of_squares; rewrite ?mulr_ge0 ?measure_ge0 //; apply: le_trans norm_below_L.
  rewrite -mul_polyC -{1}(lead_coefC (a * b)).
  by rewrite landau ?polyC_eq0 // size_polyC lead_not_0 root_count.
(* Multiply both sides by 1 + |c|, and use the two bounds above. *)
have reach_gt0 : 0 < reach by apply: lt_le_trans ltr01 (le_plus_nonnegative _ _).
rewrite -(le_cancel_positive _ _ reach_gt0) derivZ !hornerZ mulrACA normrM (normrM _.[c]).
rewrite -mulrA (mulrAC _ _ reach).
have both := product_le_product _ _ (slope_bound g_roots) (value_bound h_roots).
apply: le_trans (times_le_times_left (normr_ge0 _) (both _ _)) _; rewrite ?mulr_ge0 //.
rewrite [X in X <= _](_ : _ =
    (size g_roots)%:R * (`|a * b| * measure (g_roots ++ h_roots)) * reach ^+ n.+1); last first.
  rewrite -root_count size_cat exprD /measure big_cat /= -!/(measure _).
  by move: (reach ^+ _) (reach ^+ _) (measure g_roots) (measure h_roots) `|_| (_%:R) => *; ring.
rewrite -/reach -[X in _ <= X]mulrA -exprSr times_le_times_right ?exprn_ge0 //.
by rewrite product_le_product ?mulr_ge0 ?measure_ge0 // ler_nat -root_count size_cat leq_addr.
Qed.

End Landau.
