(** * Polynomials as lists of binary integers, constant term first

    A list has one meaning: its value at an element of any commutative ring. So each operation is
    proved once, and a congruence modulo m is an equation in a ring where m is 0.

      of_Z a           == the integer a in a ring
      value x f        == f at the element x
      as_poly R f      == f as an element of {poly R}
      divides m a      == m divides a
      leading f        == the last element of f
      plus, scaled, times, composed, derivative, reduced, trimmed, value_Z: the operations *)

From Certgen Require Import Prelude.
Local Open Scope ring_scope.

Fixpoint plus (f g : seq Z) : seq Z :=
  match f, g with
  | a :: f', b :: g' => (a + b)%ZZ :: plus f' g'
  | [::], _ => g
  | _, [::] => f
  end.

Definition scaled (c : Z) (f : seq Z) : seq Z := if c is Z0 then [::] else map (Z.mul c) f.

Definition minus (f g : seq Z) : seq Z := plus f (scaled (-1) g).

Fixpoint times (f g : seq Z) : seq Z :=
  if f is a :: f' then plus (scaled a g) (Z0 :: times f' g) else [::].

Fixpoint composed (f g : seq Z) : seq Z :=
  if f is a :: f' then plus [:: a] (times g (composed f' g)) else [::].

Fixpoint derivative (f : seq Z) : seq Z :=
  if f is _ :: f' then plus f' (Z0 :: derivative f') else [::].

Definition reduced (m : Z) (f : seq Z) : seq Z := [seq (a mod m)%ZZ | a <- f].

(** Without zeros at the end. *)
Fixpoint trimmed (f : seq Z) : seq Z :=
  if f is a :: f' then
    match a, trimmed f' with Z0, [::] => [::] | _, rest => a :: rest end
  else [::].

Definition value_Z (c : Z) (f : seq Z) : Z := foldr (fun a rest => a + c * rest)%ZZ Z0 f.
Definition power_Z (a : Z) (n : nat) : Z := iter n (Z.mul a) 1%ZZ.
Definition x_to (n : nat) : seq Z := ncons n Z0 [:: 1%ZZ].
Definition divides (m a : Z) : bool := Z.eqb (a mod m)%ZZ Z0.
Notation leading f := (last Z0 f).

Definition of_Z (R : ringType) (a : Z) : R := (int_of_Z a)%:~R.
Arguments of_Z {R} a : simpl never.

Fixpoint value (R : ringType) (x : R) (f : seq Z) : R :=
  if f is a :: f' then of_Z a + x * value x f' else 0.
Notation as_poly R := (value ('X : {poly R})).

(** [ring] may fail on atoms that only print alike, so they are generalised first. *)
Ltac ring_on_values := do ![move: (value _ _) => ? | move: (of_Z _) => ?]; ring.

Section Integers.
Variable R : comRingType.

Lemma of_Z0 : of_Z Z0 = 0 :> R. Proof. by []. Qed.
Lemma of_Z1 : of_Z 1%ZZ = 1 :> R. Proof. by []. Qed.

Lemma of_Z_add a b : of_Z (a + b)%ZZ = of_Z a + of_Z b :> R.
Proof. by rewrite /of_Z -intrD -raddfD. Qed.

Lemma of_Z_mul a b : of_Z (a * b)%ZZ = of_Z a * of_Z b :> R.
Proof. by rewrite /of_Z -intrM -rmorphM. Qed.

Lemma of_Z_opp a : of_Z (- a)%ZZ = - of_Z a :> R.
Proof. by rewrite /of_Z -mulrNz -raddfN. Qed.

Lemma of_Z_power a n : of_Z (power_Z a n) = of_Z a ^+ n :> R.
Proof. by elim: n => //= n IH; rewrite of_Z_mul IH exprS. Qed.

Lemma of_Z_nat n : of_Z (Z.of_nat n) = n%:R :> R.
Proof. by rewrite pmulrn; congr (_%:~R); lia. Qed.

Lemma of_Z_mod m a : of_Z m = 0 :> R -> of_Z (a mod m)%ZZ = of_Z a :> R.
Proof.
move=> m_is_0.
by rewrite [in RHS](Z_div_mod_eq_full a m) of_Z_add of_Z_mul m_is_0 mul0r add0r.
Qed.

Lemma of_Z_multiple m a : of_Z m = 0 :> R -> divides m a -> of_Z a = 0 :> R.
Proof. by move=> /of_Z_mod <- /Z.eqb_eq ->. Qed.

End Integers.

Lemma of_Z_int a : of_Z a = int_of_Z a.
Proof. exact: intz. Qed.

Lemma of_Z_morphism (R S : ringType) (phi : {rmorphism R -> S}) a : phi (of_Z a) = of_Z a.
Proof. exact: rmorph_int. Qed.

Lemma of_Z_constant (R : ringType) a : of_Z a = (of_Z a)%:P :> {poly R}.
Proof. by rewrite of_Z_morphism. Qed.

Lemma int_is_not_0 (R : ringType) a : of_Z a != 0 :> R -> of_Z a != 0 :> int.
Proof. by rewrite of_Z_int /of_Z; apply: contra => /eqP->. Qed.

Section Values.
Variables (R : comRingType) (x : R).

Lemma value_one : value x [:: 1%ZZ] = 1.
Proof. by rewrite /= mulr0 addr0. Qed.

Lemma value_x_to n : value x (x_to n) = x ^+ n.
Proof. by elim: n => [|n /= ->]; [exact: value_one | rewrite add0r exprS]. Qed.

Lemma value_plus f g : value x (plus f g) = value x f + value x g.
Proof.
elim: f g => [|a f IH] [|b g] /=; rewrite ?add0r ?addr0 //.
by rewrite IH of_Z_add; ring.
Qed.

Lemma value_scaled c f : value x (scaled c f) = of_Z c * value x f.
Proof.
suff: value x (map (Z.mul c) f) = of_Z c * value x f by case: c => //= _; rewrite mul0r.
by elim: f => [|a f /= ->]; rewrite ?mulr0 // of_Z_mul; ring.
Qed.

Lemma value_minus f g : value x (minus f g) = value x f - value x g.
Proof. by rewrite value_plus value_scaled mulN1r. Qed.

Lemma value_times f g : value x (times f g) = value x f * value x g.
Proof.
elim: f => [|a f IH] /=; first by rewrite mul0r.
by rewrite value_plus value_scaled /= IH of_Z0; ring.
Qed.

Lemma value_reduced m f : of_Z m = 0 :> R -> value x (reduced m f) = value x f.
Proof. by move=> m_is_0; elim: f => //= a f ->; rewrite of_Z_mod. Qed.

Lemma value_trimmed f : value x (trimmed f) = value x f.
Proof. by elim: f => //= a f <-; case: a; case: (trimmed f) => //=; rewrite mulr0 addr0. Qed.

Lemma value_multiples m f : of_Z m = 0 :> R -> all (divides m) f -> value x f = 0.
Proof.
move=> m_is_0; elim: f => //= a f IH /andP[/(of_Z_multiple m_is_0)-> /IH->].
by rewrite mulr0 addr0.
Qed.

Definition congruent (m : Z) (f g : seq Z) : bool := all (divides m) (minus f g).

Lemma value_congruent m f g : of_Z m = 0 :> R -> congruent m f g -> value x f = value x g.
Proof. by move=> m_is_0 /(value_multiples m_is_0)/eqP; rewrite value_minus subr_eq0 => /eqP. Qed.

End Values.

Lemma value_composed (R : comRingType) (x : R) f g : value x (composed f g) = value (value x g) f.
Proof.
elim: f => // a f IH.
by rewrite [composed _ _]/composed value_plus value_times IH /= mulr0 addr0.
Qed.

Lemma value_morphism (R S : ringType) (phi : {rmorphism R -> S}) x f :
  phi (value x f) = value (phi x) f.
Proof.
by elim: f => [|a f IH] /=; rewrite ?rmorph0 // rmorphD rmorphM IH of_Z_morphism.
Qed.

Lemma map_as_poly (R S : ringType) (phi : {rmorphism R -> S}) f :
  map_poly phi (as_poly R f) = as_poly S f.
Proof. by rewrite value_morphism /= map_polyX. Qed.

Lemma to_ring_as_poly (R : ringType) f : to_ring R (as_poly int f) = as_poly R f.
Proof. exact: (map_as_poly (int_morphism R)). Qed.

Section Polynomials.
Variable R : comRingType.

Lemma horner_as_poly (x : R) f : (as_poly R f).[x] = value x f.
Proof. by rewrite -horner_evalE value_morphism /= horner_evalE hornerX. Qed.

Lemma comp_as_poly (g : {poly R}) f : as_poly R f \Po g = value g f.
Proof. by rewrite [_ \Po _]value_morphism /= comp_polyX. Qed.

Lemma of_Z_value c f : of_Z (value_Z c f) = (as_poly R f).[of_Z c].
Proof. by rewrite horner_as_poly; elim: f => //= a f <-; rewrite of_Z_add of_Z_mul. Qed.

Lemma as_polyE f : as_poly R f = Poly (map of_Z f).
Proof. by elim: f => //= a f <-; rewrite cons_poly_def of_Z_constant addrC mulrC. Qed.

Lemma coef_as_poly f i : (as_poly R f)`_i = of_Z (nth Z0 f i).
Proof. by rewrite as_polyE coef_Poly; elim: f i => [|a f IH] [|i] /=. Qed.

Lemma size_as_poly f : of_Z (leading f) != 0 :> R -> size (as_poly R f) = size f.
Proof. by move=> lead; rewrite as_polyE (@PolyK _ (of_Z Z0)) ?size_map // last_map. Qed.

Lemma lead_as_poly f : of_Z (leading f) != 0 :> R -> lead_coef (as_poly R f) = of_Z (leading f).
Proof. by move=> lead; rewrite lead_coefE size_as_poly // coef_as_poly nth_last. Qed.

Lemma derivative_as_poly f : as_poly R (derivative f) = (as_poly R f)^`().
Proof.
elim: f => [|a f IH] /=; first by rewrite deriv0.
by rewrite value_plus /= IH of_Z0 of_Z_constant derivD derivC derivM derivX !add0r mul1r.
Qed.

End Polynomials.

Section Factors.
Variable R : comRingType.

(** A factor over the integers keeps its degree wherever the whole does. *)
Lemma factor_keeps_lead f (g h : {poly int}) :
  of_Z (leading f) != 0 :> R -> as_poly int f = g * h -> (lead_coef g)%:~R != 0 :> R.
Proof.
move=> lead f_is_gh; move: (lead).
rewrite -(of_Z_morphism (int_morphism R)) -(lead_as_poly (int_is_not_0 lead)) f_is_gh.
by rewrite lead_coefM rmorphM /=; apply: contra => /eqP->; rewrite mul0r.
Qed.

Lemma factor_keeps_size f (g h : {poly int}) :
  of_Z (leading f) != 0 :> R -> as_poly int f = g * h -> size (to_ring R g) = size g.
Proof. by move=> lead /(factor_keeps_lead lead); apply: size_map_poly_id0. Qed.

End Factors.

Definition is_not_0 (a : Z) : bool := ~~ Z.eqb a Z0.

Lemma is_not_0P a : is_not_0 a -> of_Z a != 0 :> int.
Proof. by rewrite of_Z_int /is_not_0; lia. Qed.
