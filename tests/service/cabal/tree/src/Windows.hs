module Windows where

This is not built.
