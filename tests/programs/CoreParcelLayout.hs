{- The corners of the layout rule {- and nested comments -} in a parcel tariff. -}
module CoreParcelLayout (result) where

data Zone = Home | Near | Far deriving (Eq, Ord)
data Parcel = Parcel Zone (Int, Int, Int) Int

(-->) :: Bool -> Bool -> Bool
a --> b = not a || b -- an operator, not a comment

volume, girth :: Parcel -> Int
volume (Parcel _ (l, w, h) _) = l * w * h; girth (Parcel _ (_, w, h) _) = 2 * (w + h)

price :: Parcel -> Maybe Int
price parcel@(Parcel zone _ grams) = do
  let billed = max grams bulk where bulk = volume parcel `div` 5
      base = case zone of Home -> 300; Near -> 700
                          Far -> 1500
  if billed > 20000
  then Nothing
  else Just ()
  extra <- case girth parcel of
    g | g > 200 -> Nothing
      | g > 100 -> do
      let { flat = 250
    ; each = 2 }
      return $ flat + each * g
    _ -> return 0
  let steps = (billed + 499) `div` 500 in return (base + extra + perStep * steps)
  where
  perStep | zone == Home = 20
          | otherwise = 90
    where

result :: [Integer]
result = [maybe (-1) toInteger (price p) | p <- parcels]
      ++ [(let a = 1; b = 2 in a + b), (case parcels of [] -> 0; _ -> 1), if (do True) --> False then 1 else 0]
      ++ [n | let m = 4, let k = m * m; j = 1, n <- [k, j]]
  where parcels = [ Parcel Home (20, 10, 5) 450, Parcel Far (40, 30, 30) 900
                  , Parcel Near (10, 90, 20) 10, Parcel Near (1, 1, 1) 30000 ]
