(** * All that an exported statement takes from this library

    A polynomial with small coefficients is written in MathComp's own notation. Any other is the
    list of its coefficients, constant term first. [int_of_Z], from the package mczify, turns one
    of Coq's binary integers into one of MathComp's. *)

From Certgen Require Import Prelude.
Local Open Scope ring_scope.

Definition rat_of_Z (a : Z) : rat := (int_of_Z a)%:~R.
Definition polyQ (coefficients : seq Z) : {poly rat} := Poly (map rat_of_Z coefficients).
