-- | The instances that are kept apart from mtl's classes, so that Coq checks only those of the transformers in use.
-- Whatever imports one of the classes imports this too: see translate/haskell/companions.h.
module HsToCoq.Mtl () where

import HsToCoq.Mtl.Accum ()
import HsToCoq.Mtl.CallCC ()
import HsToCoq.Mtl.Cont ()
import HsToCoq.Mtl.Except ()
import HsToCoq.Mtl.Identity ()
import HsToCoq.Mtl.Maybe ()
import HsToCoq.Mtl.RWS.CPS ()
import HsToCoq.Mtl.RWS.Lazy ()
import HsToCoq.Mtl.RWS.Strict ()
import HsToCoq.Mtl.Reader ()
import HsToCoq.Mtl.Select ()
import HsToCoq.Mtl.State.Lazy ()
import HsToCoq.Mtl.State.Strict ()
import HsToCoq.Mtl.Writer.CPS ()
import HsToCoq.Mtl.Writer.Lazy ()
import HsToCoq.Mtl.Writer.Strict ()
