module Other where

import Tree
