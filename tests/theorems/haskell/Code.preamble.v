Lemma in_preamble : False. Admitted.
