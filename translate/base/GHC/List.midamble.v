Export Coq.Strings.String.StringSyntax.
