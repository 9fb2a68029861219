  , let act x = lift (logged x) >>= \y -> T.writer (y, [x, y])
    in check "WriterT" (map T.runWriterT (bound act), T.execWriterT (act 1))
  , check "WriterT's choice" $ map T.runWriterT (fail "no" : added (\x -> T.tell [x] >> lift (forked x)))
  , let act = T.writer (first, "ab")
    in check "Writer"
      ( T.execWriter act, T.runWriter (T.tell [1] >> T.mapWriter (\(a, w) -> (w, [a])) act)
      , T.runWriterT (T.tell "c" >> T.mapWriterT (\(Identity r) -> [r, r]) act) )
#ifdef CPS
  , check "writerT" (T.runWriterT (T.tell [0] >> T.writerT [(1, [2]), (3, [4])]))
#else
  , check "WriterT as a container"
      ( contained (map T.WriterT [[], [(1, "é")], [(-1, "é"), (2, "")], [(1, "f")]])
      , mzip (T.WriterT [(1, "a"), (2, "b")]) (T.WriterT [(3, "c")])
      , map T.runWriterT (applied (\x -> T.WriterT (Const [x] :: Const [Int] (Int, String))))
      , getOp (T.runWriterT (contramap negate (T.WriterT shown))) (1, "w") )
#endif
#define RUN(m) T.runWriterT (m)
#include "Output.inc"
