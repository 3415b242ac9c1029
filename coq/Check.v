(** * Certificates, and the function that checks them

      check f proof == the proof shows that f, a list of integers, is irreducible over the rationals

    Only its soundness is proved. It computes with binary integers and lists alone. *)

From Certgen Require Import Prelude Statement Lists Gauss Substitution Reversal Eisenstein.
From Certgen Require Import DegreeAnalysis Capelli Lattice.
Local Open Scope ring_scope.

Inductive certificate :=
| Shift (c : Z) (rest : certificate)
| Negate (rest : certificate)
| Reverse (rest : certificate)
| Deflate (q : nat) (p c : Z) (rest : certificate)
| ByEisenstein (p : Z)
| ByDegrees (evidence : seq (Z * seq (seq Z)))
| ByLattice (w : lattice_witness).

Fixpoint check (f : seq Z) (proof : certificate) : bool :=
  match proof with
  | Shift c rest => check (substituted 1 c f) rest
  | Negate rest => check (substituted (-1) 0 f) rest
  | Reverse rest => [&& is_not_0 (head Z0 f), is_not_0 (leading f) & check (rev f) rest]
  | Deflate q p c rest => let g := deflated q f in capelli q p c f g && check g rest
  | ByEisenstein p => eisenstein p f
  | ByDegrees evidence => degree_analysis f evidence
  | ByLattice w => lattice f w
  end.

Lemma check_does_not_split f proof : check f proof -> does_not_split (as_poly int f).
Proof.
elim: proof f => [c rest IH|rest IH|rest IH|q p c rest IH|p|evidence|w] f.
- by move/IH; apply: substitution.
- by move/IH; apply: substitution.
- by case/and3P=> constant lead /IH; apply: reversing.
- by case/andP=> /capelli_sound inflates /IH.
- exact: eisenstein_sound.
- exact: degree_analysis_sound.
- exact: lattice_sound.
Qed.

Theorem check_sound f proof : check f proof -> irreducible_poly (polyQ f).
Proof. by move/check_does_not_split/gauss; rewrite to_ring_as_poly as_polyE. Qed.
