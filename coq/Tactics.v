(** * The tactics that an exported file uses

    Each reads the polynomials off its goal, and applies a theorem of Claims.v. All the work is
    left to the kernel, which does it once, at [Qed]. So that is where a false proof fails.

      goal                 over the rationals            modulo p
      irreducible_poly f   irreducible_by list proof     irreducible_modulo p monic_list
      ~ irreducible_poly f splits_as g h                 splits_modulo p g h
      f = g                equal_by_expanding            equal_modulo p *)

From Certgen Require Import Prelude Lists.
From Certgen Require Export Claims.
Local Open Scope ring_scope.

(** The kernel compares a statement with a [meaning] by unfolding. It must start with these, or it
    would compute the coefficients in unary. *)
Strategy expand [meaning polyQ rat_of_Z of_Z].

(** The [written] whose meaning is f. *)
Ltac read f :=
  lazymatch f with
  | polyQ ?list => constr:(Listed list)
  | (rat_of_Z ?d)^-1 *: ?g => let w := read g in constr:(Divided d w)
  | 0 => constr:(Number 0)
  | 1 => constr:(Number 1)
  | ?n%:R => constr:(Number n)
  | (?top%:R / ?bottom%:R)%:P => constr:(Fraction top bottom)
  | 'X => constr:(PowerOfX 1)
  | 'X ^+ ?n => constr:(PowerOfX n)
  | ?g ^+ ?n => let w := read g in constr:(Raised w n)
  | - ?g => let w := read g in constr:(Negated w)
  | ?g - ?h => let v := read g in let w := read h in constr:(Minus v w)
  | ?g + ?h => let v := read g in let w := read h in constr:(Plus v w)
  | ?g * ?h => let v := read g in let w := read h in constr:(Times v w)
  end.

(** The theorem says [test = true -> goal]. Unification is avoided, since it would start to
    compute in unary. *)
Ltac by_computation theorem :=
  lazymatch type of theorem with
  | ?passes -> _ =>
      let test := fresh "test" in
      assert (test : passes) by vm_cast_no_check (erefl true);
      exact_no_check (theorem test)
  end.

Ltac subject :=
  lazymatch goal with
  | |- irreducible_poly ?f => read f
  | |- ~ irreducible_poly ?f => read f
  end.

Ltac irreducible_by f proof := let w := subject in by_computation (@irreducible_over_Q w f proof).
Ltac irreducible_modulo p u := let w := subject in by_computation (@irreducible_over_Fp p w u).
Ltac splits_as g h := let w := subject in by_computation (@not_irreducible_over_Q w g h).
Ltac splits_modulo p g h := let w := subject in by_computation (@not_irreducible_over_Fp p w g h).

Ltac compare_sides theorem :=
  lazymatch goal with
  | |- ?f = ?g => let v := read f in let w := read g in by_computation (theorem v w)
  end.

Ltac equal_by_expanding := compare_sides (@equal_over_Q).
Ltac equal_modulo p := compare_sides (@equal_over_Fp p).
