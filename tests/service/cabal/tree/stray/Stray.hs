module Stray where

This is not built.
