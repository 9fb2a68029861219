Require Export Inner.
