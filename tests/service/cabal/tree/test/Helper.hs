module Helper where

import Tree
