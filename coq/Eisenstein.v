(** * Eisenstein's criterion

      eisenstein p f == the prime p divides every coefficient of f but the leading one, and its
                        square does not divide the constant term *)

From Certgen Require Import Prelude Lists Gauss Primes.
Local Open Scope ring_scope.

Definition eisenstein (p : Z) (f : seq Z) : bool :=
  [&& is_prime p, (1 < size f)%N, ~~ divides p (leading f),
      all (divides p) (take (size f).-1 f) & ~~ divides (p * p)%ZZ (head Z0 f)].

Section Eisenstein.
Variables (p : Z) (f : seq Z).
Hypothesis p_prime : is_prime p.
Hypothesis lead_stays : of_Z (leading f) != 0 :> Fp p.
Hypothesis lower_terms_vanish : all (divides p) (take (size f).-1 f).

Lemma reduction_is_monomial : as_poly (Fp p) f = of_Z (leading f) *: ('X - 0%:P) ^+ (size f).-1.
Proof.
apply/polyP=> i; rewrite subr0 coef_as_poly coefZ coefXn; case: ltngtP => [i_is_low|i_is_high|->].
- rewrite mulr0; apply/eqP; rewrite Fp_eq0 // -(nth_take _ i_is_low).
  by apply: (all_nthP Z0 lower_terms_vanish); rewrite size_takel // leq_pred.
- by rewrite mulr0 nth_default //; case: (size f) i_is_high.
- by rewrite nth_last mulr1.
Qed.

Lemma p_divides_constant_of_factor (g h : {poly int}) :
  as_poly int f = g * h -> (1 < size g)%N -> (Z.to_nat p %| g`_0)%Z.
Proof.
move=> f_is_gh; rewrite -(factor_keeps_size lead_stays f_is_gh) => g_not_constant.
have g_divides : to_ring (Fp p) g %| ('X - 0%:P) ^+ (size f).-1.
  rewrite -(dvdpZr _ _ lead_stays) -reduction_is_monomial -to_ring_as_poly f_is_gh.
  by rewrite rmorphM dvdp_mulIl.
(* If 0 were no root of g, then g would be prime to a power of x that it divides. *)
rewrite (dvdz_characteristic (char_of_Fp p_prime)) -coef_map -horner_coef0.
apply: contraTT g_not_constant; rewrite -rootE -coprimep_XsubC.
by move=> /(coprimep_expr (size f).-1)/(coprimep_dvdl g_divides); rewrite coprimepp => /eqP->.
Qed.

End Eisenstein.

Theorem eisenstein_sound p f : eisenstein p f -> does_not_split (as_poly int f).
Proof.
case/and5P=> p_prime f_not_constant; rewrite -Fp_eq0 // => lead_stays lower /negP square_spares.
split=> [|g h f_is_gh g_not_constant h_not_constant].
  by rewrite size_as_poly // (int_is_not_0 lead_stays).
have divisible := p_divides_constant_of_factor p_prime lead_stays lower.
have /dvdzP[a g0_is_ap] := divisible g h f_is_gh g_not_constant.
have /dvdzP[b h0_is_bp] := divisible h g (etrans f_is_gh (mulrC _ _)) h_not_constant.
have : (as_poly int f)`_0 = g`_0 * h`_0 by rewrite f_is_gh coefM big_ord1.
rewrite coef_as_poly nth0 of_Z_int g0_is_ap h0_is_bp => constant_term.
have p_positive := is_prime_positive p_prime.
apply/square_spares/Z.eqb_eq/Z.mod_divide; first by clear -p_positive; lia.
by exists (Z_of_int (a * b)); clear -p_positive constant_term; nia.
Qed.
