(** * Reversing the coefficients

      reversal n f == x^n f(1/x), for f of degree at most n

    It is multiplicative. So if f(0) is not 0 and the reversal of f does not split, then neither
    does f. *)

From Certgen Require Import Prelude Lists Gauss.
Local Open Scope ring_scope.

Definition reversal (n : nat) (f : {poly int}) : {poly int} := \poly_(i < n.+1) f`_(n - i).

Lemma reversal_linear n c f g : reversal n (c *: f + g) = c *: reversal n f + reversal n g.
Proof.
apply/polyP=> i; rewrite coefD coefZ !coef_poly coefD coefZ.
by case: ifP; rewrite // mulr0 addr0.
Qed.

Lemma reversal_times_x n f : reversal n.+1 (f * 'X) = reversal n f.
Proof.
apply/polyP=> i; rewrite !coef_poly coefMX subn_eq0 ltnS.
by case: (ltngtP i n.+1) => // i_is_low; rewrite subSn.
Qed.

Lemma reversal_higher k n (f : {poly int}) :
  (size f <= n.+1)%N -> reversal (k + n) f = 'X^k * reversal n f.
Proof.
move=> f_is_short; apply/polyP=> i; rewrite coefXnM !coef_poly.
case: (ltnP i k) => [i_below_k|i_from_k].
  by rewrite nth_default ?if_same //; apply: leq_trans f_is_short _; clear -i_below_k; lia.
have -> : (i - k < n.+1)%N = (i < (k + n).+1)%N by clear -i_from_k; lia.
by have -> : (n - (i - k) = k + n - i)%N by clear -i_from_k; lia.
Qed.

Lemma reversal_one n : reversal n 1 = 'X^n.
Proof.
rewrite -[n in LHS]addn0 reversal_higher ?size_poly1 // -[RHS]mulr1; congr (_ * _).
by apply/polyP=> -[|i]; rewrite coef_poly !coef1.
Qed.

Lemma reversal_product m n (g h : {poly int}) :
  (size g <= m.+1)%N -> (size h <= n.+1)%N ->
  reversal (m + n) (g * h) = reversal m g * reversal n h.
Proof.
move=> + h_is_short; elim: m g => [|m IH] g g_is_short.
  rewrite (size1_polyC g_is_short) add0n -alg_polyC -scalerAl mul1r.
  have scaling k (f : {poly int}) : reversal k (g`_0 *: f) = g`_0 *: reversal k f.
    by apply/polyP=> i; rewrite coefZ !coef_poly coefZ; case: ifP; rewrite ?mulr0.
  by rewrite !scaling reversal_one -scalerAl mul1r.
(* Split off the constant term of g. *)
pose rest := \poly_(i < m.+1) g`_i.+1.
have -> : g = g`_0 *: 1 + rest * 'X.
  apply/polyP=> -[|i]; rewrite coefD coefZ coef1 coefMX /= ?mulr1 ?addr0 // mulr0 add0r coef_poly.
  by case: ltnP => // i_is_high; rewrite nth_default // (leq_trans g_is_short).
rewrite mulrDl -scalerAl mul1r mulrAC !reversal_linear reversal_higher // reversal_one.
by rewrite addSn !reversal_times_x IH ?size_poly // mulrDl scalerAl.
Qed.

Lemma size_reversal (f : {poly int}) : f`_0 != 0 -> size (reversal (size f).-1 f) = size f.
Proof.
move=> constant_not_0; rewrite size_poly_eq ?subnn // prednK // size_poly_gt0.
by apply: contraNneq constant_not_0 => ->; rewrite coef0.
Qed.

Lemma reversal_of_list f : is_not_0 (leading f) ->
  as_poly int (rev f) = reversal (size (as_poly int f)).-1 (as_poly int f).
Proof.
move=> lead; have f_not_empty : (0 < size f)%N by case: f lead.
apply/polyP=> i; rewrite size_as_poly ?is_not_0P // coef_poly !coef_as_poly prednK //.
case: ltnP => [i_is_low|i_is_high]; last by rewrite nth_default ?size_rev.
by rewrite nth_rev // subnS predn_sub.
Qed.

Theorem reversing f : is_not_0 (head Z0 f) -> is_not_0 (leading f) ->
  does_not_split (as_poly int (rev f)) -> does_not_split (as_poly int f).
Proof.
move=> /is_not_0P + /reversal_of_list->; rewrite -nth0 -coef_as_poly.
move: (as_poly int f) => {}f constant_not_0.
rewrite /does_not_split size_reversal // => -[f_not_constant no_split].
split=> // g h f_is_gh g_not_constant h_not_constant.
have /norP[g0_not_0 h0_not_0] : ~~ ((g`_0 == 0) || (h`_0 == 0)).
  by move: constant_not_0; rewrite f_is_gh coefM big_ord1 mulf_eq0.
apply: (no_split (reversal (size g).-1 g) (reversal (size h).-1 h)); rewrite ?size_reversal //.
rewrite -reversal_product ?leqSpred // f_is_gh; congr reversal.
rewrite size_mul -?size_poly_gt0 ?(ltnW g_not_constant) ?(ltnW h_not_constant) //.
by move: (size g) (size h) g_not_constant h_not_constant => m n; clear; lia.
Qed.
