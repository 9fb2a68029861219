library:
  dependencies:
  - {name: base, mixin: [hiding (Prelude), "(A as B, C) requires (D as E)"]}
