(** * Capelli's theorem on g(x^q)

      deflated q f      == the g with f = g(x^q), if there is one
      capelli q p c f g == f = g(x^q); modulo the prime p, g keeps its degree, c is a simple root of
                           g, and x^q - c is irreducible

    Then f does not split unless g does. For let v be a factor of f that is not constant, and N(y)
    its resultant with x^q - y. The q-th power of a root of v is a root of both g and N, so g
    divides N. Then N(c) = 0 modulo p, and x^q - c divides v. It cannot divide two such factors,
    since c is a simple root. *)

From Certgen Require Import Prelude Lists Gauss Primes ModularIrreducibility.
Local Open Scope ring_scope.

Definition deflated (q : nat) (f : seq Z) : seq Z :=
  mkseq (fun i => nth Z0 f (i * q)) ((size f).-1 %/ q).+1.

Definition capelli (q : nat) (p c : Z) (f g : seq Z) : bool :=
  [&& (0 < q)%N, congruent Z0 f (composed g (x_to q)), is_prime p,
      ~~ divides p (leading f) && ~~ divides p (leading g)
    & [&& divides p (value_Z c g), ~~ divides p (value_Z c (derivative g))
        & irreducible_mod p (minus (x_to q) [:: c])]].

Section Resultant.
Variable q : nat.
Hypothesis q_positive : (0 < q)%N.

Lemma binomial_monic (R : ringType) (a : R) : 'X^q - a%:P \is monic.
Proof.
rewrite monicE -polyCN lead_coefDl ?lead_coefXn // size_polyXn ltnS.
exact: leq_trans (size_polyC_leq1 _) q_positive.
Qed.

Definition norm_of (v : {poly int}) : {poly int} := resultant v^:P ('X^q - 'X%:P).

Lemma root_of_norm (L : fieldType) (v : {poly int}) (y : L) : (lead_coef v)%:~R != 0 :> L ->
  root (to_ring L (norm_of v)) y = ~~ coprimep (to_ring L v) ('X^q - y%:P).
Proof.
move=> lead_stays; pose at_y := as_morphism (horner_eval y \o to_ring L).
have on_constants a : at_y a%:P = a%:~R by rewrite /= map_polyC horner_evalE hornerC.
have on_v : map_poly at_y v^:P = to_ring L v.
  by apply/polyP=> i; rewrite !coef_map; apply: on_constants.
have on_binomial : map_poly at_y ('X^q - 'X%:P) = 'X^q - y%:P.
  by rewrite rmorphB /= (map_polyXn at_y) (map_polyC at_y) /= map_polyX horner_evalE hornerX.
rewrite rootE -[_.[y]]/(at_y (norm_of v)) map_resultant; first last.
- by rewrite (monicP (binomial_monic _)) rmorph1 oner_neq0.
- by rewrite lead_coef_map_inj ?on_constants //; apply: polyC_inj.
rewrite on_v on_binomial resultant_eq0 coprimep_def ltn_neqAle eq_sym size_poly_gt0 gcdp_eq0.
by rewrite (negPf (monic_neq0 (binomial_monic y))) andbF andbT.
Qed.

Lemma divides_norm (g v w : {poly int}) :
  does_not_split g -> g \Po 'X^q = v * w -> (1 < size v)%N -> g %| norm_of v.
Proof.
move=> /gauss g_irreducible is_product v_not_constant.
have /closed_rootP[a a_root] : size (to_ring algC v) != 1%N.
  by rewrite size_map_inj_poly ?gtn_eqF //; apply: intr_inj.
have g_root : root (to_ring algC g) (a ^+ q).
  rewrite -hornerXn -root_comp -(map_polyXn (int_morphism algC)) -map_comp_poly is_product.
  by rewrite rmorphM rootM a_root.
have norm_root : root (to_ring algC (norm_of v)) (a ^+ q).
  rewrite root_of_norm; last by rewrite intr_eq0 lead_coef_eq0 -size_poly_gt0 ltnW.
  apply/negP=> /coprimep_root/(_ a_root).
  by rewrite hornerD hornerN hornerXn hornerC subrr eqxx.
rewrite -dvdp_rat_int; apply: (irreducible_divides g_irreducible).
have via_rat (h : {poly int}) : map_poly ratr (to_ring rat h) = to_ring algC h.
  by apply/polyP=> i; rewrite !coef_map /= ratr_int.
rewrite -(coprimep_map (as_morphism (ratr : rat -> algC))) /= !via_rat.
by apply/negP=> /coprimep_root/(_ g_root); rewrite -rootE norm_root.
Qed.

Variables (F : fieldType) (g : {poly int}) (c : F).
Hypothesis g_does_not_split : does_not_split g.
Hypothesis lead_stays : (lead_coef g)%:~R != 0 :> F.
Hypothesis c_is_root : root (to_ring F g) c.
Hypothesis binomial_irreducible : irreducible_poly ('X^q - c%:P).

Lemma binomial_divides_factor (v w : {poly int}) :
  g \Po 'X^q = v * w -> (1 < size v)%N -> (lead_coef v)%:~R != 0 :> F -> 'X^q - c%:P %| to_ring F v.
Proof.
move=> is_product v_not_constant v_lead_stays.
apply: (irreducible_divides binomial_irreducible); rewrite coprimep_sym -root_of_norm //.
(* A power of the leading coefficient of g times the norm is a multiple of g. *)
have /Pdiv.Idomain.divpK/(congr1 (fun h => root (to_ring F h) c)) :=
  divides_norm g_does_not_split is_product v_not_constant.
by rewrite rmorphM rootM c_is_root orbT map_polyZ rootZ // morphism_of_power expf_neq0.
Qed.

Lemma binomial_divides_once : (to_ring F g)^`().[c] != 0 ->
  ~~ (('X^q - c%:P) * ('X^q - c%:P) %| to_ring F g \Po 'X^q).
Proof.
have /factor_theorem[rest ->] := c_is_root.
rewrite derivM derivXsubC mulr1 hornerD hornerM hornerXsubC subrr mulr0 add0r.
rewrite -rootE -coprimep_XsubC => /(coprimep_comp_poly 'X^q).
have [binomial_not_constant _] := binomial_irreducible.
rewrite comp_polyM comp_polyB comp_polyX comp_polyC dvdp_mul2r; last first.
  exact/monic_neq0/binomial_monic.
move=> coprime_to_rest; apply/negP=> divides_rest.
have := coprimep_dvdr divides_rest coprime_to_rest.
by rewrite coprimepp gtn_eqF.
Qed.

End Resultant.

Theorem capelli_sound q p c f g :
  capelli q p c f g -> does_not_split (as_poly int g) -> does_not_split (as_poly int f).
Proof.
case/and5P=> q_positive /(value_congruent ('X : {poly int}) (of_Z0 _)) f_is_inflated p_prime.
rewrite -!Fp_eq0 // !of_Z_value derivative_as_poly -[as_poly (Fp p) g]to_ring_as_poly.
move=> /andP[f_lead_stays g_lead_stays] /and3P[c_is_root c_is_simple binomial_passes] g_irreducible.
rewrite value_composed value_x_to -[RHS]comp_as_poly in f_is_inflated.
have := irreducible_mod_sound p_prime binomial_passes.
rewrite value_minus value_x_to /= mulr0 addr0 of_Z_constant => binomial_irreducible.
split=> [|v w f_is_vw v_not_constant w_not_constant].
  have [+ _] := g_irreducible; have := size_comp_poly (as_poly int g) 'X^q.
  by rewrite -f_is_inflated size_polyXn; move: (size _) (size _) q_positive => a b; clear; nia.
have divides_each (v' w' : {poly int}) :
    as_poly int f = v' * w' -> (1 < size v')%N -> 'X^q - (of_Z c)%:P %| to_ring (Fp p) v'.
  move=> is_product not_constant.
  apply: (binomial_divides_factor q_positive g_irreducible _ c_is_root _ (w := w')) => //.
  - by rewrite lead_as_poly ?(int_is_not_0 g_lead_stays) // of_Z_int.
  - by rewrite -f_is_inflated.
  - exact: factor_keeps_lead f_lead_stays is_product.
case/negP: (binomial_divides_once q_positive c_is_root binomial_irreducible c_is_simple).
rewrite -[X in _ \Po X](map_polyXn (int_morphism (Fp p))) -map_comp_poly.
rewrite -f_is_inflated f_is_vw rmorphM.
by apply: dvdp_mul; [apply: (divides_each v w) | apply: (divides_each w v); rewrite // mulrC].
Qed.
