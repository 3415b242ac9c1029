(** * Computing modulo a prime p and a monic polynomial u

    Each function is specified by its value at a root z of u, in any field of characteristic p.

      no_common_root p f g == Euclid's algorithm shows that f and g have no common root
      times_mod p u f g    == f g, modulo p and u
      x_power p u e        == x^e, modulo p and u
      powers p u w f k     == the k elements f, f w, f w^2, ...
      combination f rows   == the sum of the f_i times the rows *)

From Certgen Require Import Prelude Lists Primes.
Local Open Scope ring_scope.

Section Modulo.
Variable p : Z.

(** It cancels constant terms, so that it needs neither degrees nor inverses. *)
Fixpoint euclid (fuel : nat) (f g : seq Z) : bool :=
  if fuel is fuel'.+1 then
    match f, g with
    | a :: f', b :: g' =>
        if divides p a || (~~ divides p b && (size g < size f)%N) then euclid fuel' g f
        else euclid fuel' f (reduced p (plus (scaled a g') (scaled (- b) f')))
    | a :: f', [::] => ~~ divides p a && all (divides p) f'
    | _, _ => euclid fuel' g f
    end
  else false.

Definition no_common_root (f g : seq Z) : bool := euclid (2 * (size f + size g)).+2 f g.

Variable u : seq Z.
Let top := (size u).-2.

(** x f + g. A multiple of u cancels the term that would be too high. *)
Definition horner_step (f g : seq Z) : seq Z :=
  trimmed (reduced p (plus g (plus (Z0 :: f) (scaled (- nth Z0 f top) u)))).

Fixpoint times_mod (f g : seq Z) : seq Z :=
  if f is a :: f' then horner_step (times_mod f' g) (scaled a g) else [::].

Fixpoint x_power (e : positive) : seq Z :=
  match e with
  | xH => horner_step [:: 1%ZZ] [::]
  | xO half => let root := x_power half in times_mod root root
  | xI half => let root := x_power half in horner_step (times_mod root root) [::]
  end.

Fixpoint powers (w f : seq Z) (k : nat) : seq (seq Z) :=
  if k is k'.+1 then f :: powers w (times_mod w f) k' else [::].

Fixpoint combination (f : seq Z) (rows : seq (seq Z)) : seq Z :=
  if (f, rows) is (a :: f', row :: rows') then plus (scaled a row) (combination f' rows') else [::].

Lemma size_powers w f k : size (powers w f k) = k.
Proof. by elim: k f => //= k IH f; rewrite IH. Qed.

Variables (L : fieldType) (z : L).
Hypotheses (p_prime : is_prime p) (char_p : has_characteristic L (Z.to_nat p)).
Let p_is_0 := of_Z_characteristic p_prime char_p.

Lemma euclid_sound fuel f g : euclid fuel f g -> value z f = 0 -> value z g = 0 -> False.
Proof.
elim: fuel f g => // fuel IH [|a f] g; first by move=> /= /IH swapped /[swap].
case: g => [|b g]; rewrite [euclid _ _ _]/=.
  (* f is a constant other than 0. *)
  case/andP=> + /(value_multiples z p_is_0) /= ->.
  by rewrite -(of_Z_eq0 p_prime char_p) mulr0 addr0 => /eqP.
case: ifP => [_ /IH swapped /[swap] //|/norP[]].
rewrite -(of_Z_eq0 p_prime char_p) => a_not_0 _ /IH next f_root g_root; apply: (next f_root).
have z_not_0 : z != 0.
  by apply: contra a_not_0 => /eqP z_is_0; rewrite -f_root /= z_is_0 mul0r addr0.
(* z times the new polynomial is a g - b f. *)
apply: (mulfI z_not_0); rewrite value_reduced // value_plus !value_scaled of_Z_opp.
transitivity (of_Z a * value z (b :: g) - of_Z b * value z (a :: f)).
  by rewrite /=; ring_on_values.
by rewrite f_root g_root; ring.
Qed.

Hypothesis u_root : value z u = 0.

Lemma value_horner_step f g : value z (horner_step f g) = value z g + z * value z f.
Proof.
rewrite value_trimmed value_reduced // !value_plus value_scaled u_root /= of_Z0.
by ring_on_values.
Qed.

Lemma value_times_mod f g : value z (times_mod f g) = value z f * value z g.
Proof.
elim: f => [|a f IH] /=; first by rewrite mul0r.
by rewrite value_horner_step value_scaled IH; ring_on_values.
Qed.

Lemma value_x_power e : value z (x_power e) = z ^+ Pos.to_nat e.
Proof.
elim: e => [e IH|e IH|]; rewrite [x_power _]/=.
- by rewrite value_horner_step value_times_mod IH add0r -exprD -exprS; congr (_ ^+ _); clear; lia.
- by rewrite value_times_mod IH -exprD; congr (_ ^+ _); clear; lia.
- by rewrite value_horner_step value_one add0r mulr1.
Qed.

Lemma value_combination w f first k : (size f <= k)%N ->
  value z (combination f (powers w first k)) = value z first * value (value z w) f.
Proof.
elim: f first k => [|a f IH] first [|k] //=; rewrite ?mulr0 // => f_is_short.
by rewrite value_plus value_scaled IH // value_times_mod; ring_on_values.
Qed.

End Modulo.
