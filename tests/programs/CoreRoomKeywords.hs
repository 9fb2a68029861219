-- Everyday Haskell names that mean something else to Coq.
module CoreRoomKeywords (result) where

data Type = Lecture | Lab | Set deriving (Eq, Ord)
data Prop = Prop { at :: Int, end :: Int, with :: Type, by :: Maybe Int }
data Side = N | E | S | W | O deriving (Eq, Ord)
data Option a = None | Some a
data Z = Z | Zpos Int
newtype Definition = Definition { using :: [Prop] }

match :: Prop -> Prop -> Bool
match left right = at left < end right && at right < end left

exists :: (a -> Bool) -> [a] -> Option a
exists _ [] = None
exists fun (cons : nil) = if fun cons then Some cons else exists fun nil

fix :: Definition -> Prop -> Definition
fix (Definition list) new = case exists (match new) list of
  None -> Definition (new : list)
  Some as -> let for = end new - at new; for_ = end as + 10 in Definition (new { at = for_, end = for_ + for } : list)

cofix :: Side -> Z
cofix S = Zpos 2
cofix O = Z
cofix struct = Zpos (if struct < S then 1 else 3)

nat :: Z -> Int
nat Z = 0
nat (Zpos tt) = tt

result :: [Integer]
result = map toInteger (concatMap pair (using booked) ++ map (nat . cofix) [N, S, W, O])
  where
    booked = foldl fix (Definition []) [Prop 9 11 Lab Nothing, Prop 10 13 Set (Just 7), Prop 11 12 Lecture (Just 2)]
    pair prop = let true = at prop; false = end prop; negb = with prop == Set
                    andb = maybe 0 id (by prop)
                in [true, false, if negb && true < false then andb else negate andb]
