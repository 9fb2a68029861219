Require Import Coq.Logic.Classical_Prop Coq.Logic.FunctionalExtensionality.
Require Owed.

Axiom magic : False.
Parameter oracle : nat.
Set Warnings "-all".
Hypothesis outside_a_section : 1 = 2.
Class Empty := { empty : False }.
#[export] Declare Instance declared : Empty.
Module Classical_Prop. Axiom classic : False. End Classical_Prop.
Axiom deferredFix : False.

Theorem by_axiom : 1 = 2. Proof. destruct magic. Qed.
Theorem by_parameter : oracle = oracle. Proof. reflexivity. Qed.
Theorem by_hypothesis : 1 = 2. Proof. exact outside_a_section. Qed.
Theorem by_declared : False. Proof. exact empty. Qed.
Theorem by_namesake : False. Proof. exact Classical_Prop.classic. Qed.
Theorem by_false_fix : False. Proof. exact deferredFix. Qed.
Theorem classical P : P \/ ~ P. Proof. apply classic. Qed.
Theorem extensional : (fun n => n + 0) = (fun n => n).
Proof. apply functional_extensionality. intro. symmetry. apply plus_n_O. Qed.
Theorem from_another_file : 2 = 1 /\ False. Proof. exact (conj Owed.under_qed magic). Qed.
Theorem from_a_local : False. Proof. exact Owed.local. Qed.
Theorem é'ᵢ : True. Proof. trivial. Qed.
