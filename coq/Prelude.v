(** * What every file of the library imports

    The forms that MathComp 2 has dropped all stand here.

      to_ring R f      == the image of f : {poly int} in {poly R}
      int_morphism R   == the ring morphism from int to R
      z%ZZ             == z in the binary integers, with which the library computes *)

#[export] Set Warnings "-notation-overridden,-ambiguous-paths".
From Coq Require Export ZArith.
From mathcomp Require Export all_ssreflect all_algebra all_field ssrZ zify ring.
Export Order.Theory GRing.Theory Num.Theory.

#[export] Set Implicit Arguments.
#[export] Unset Strict Implicit.
#[export] Unset Printing Implicit Defensive.
Delimit Scope Z_scope with ZZ.

Notation to_ring R := (map_poly (intr : int -> R)).
Notation int_morphism R := [rmorphism of (intr : int -> R)].
Notation as_morphism f := [rmorphism of f].
Notation as_ring R := [comRingType of R].
Notation as_field F := [fieldType of F].
Notation as_finite_field F := [finFieldType of F].
Notation as_ordered R := [numDomainType of R].
