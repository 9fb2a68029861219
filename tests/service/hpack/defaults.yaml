default-extensions: [CPP]
cpp-options: -DDEFAULTS
