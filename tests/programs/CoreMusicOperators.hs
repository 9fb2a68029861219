module CoreMusicOperators (result) where

infixr 5 :+:, +++
infixr 4 :=:
infixl 7 *>>, `transposed`
infix 3 ~=
infixl 1 |>

data Music = Note Int Integer | Rest Integer | Music :+: Music | Music :=: Music
  deriving (Eq, Ord)

(|>) :: a -> (a -> b) -> b
x |> f = f x

(.:) :: (c -> d) -> (a -> b -> c) -> a -> b -> d
(f .: g) x y = f (g x y)

(+++) :: Music -> Music -> Music
Rest 0 +++ m = m
m +++ n = m :+: n

(*>>) :: Music -> Integer -> Music
Note p d *>> k = Note p (d * k)
Rest d *>> k = Rest (d * k)
(a :+: b) *>> k = a *>> k :+: b *>> k
(a :=: b) *>> k = a *>> k :=: b *>> k

transposed :: Music -> Int -> Music
Note p d `transposed` n = Note (p + n) d
(a :+: b) `transposed` n = a `transposed` n :+: b `transposed` n
(a :=: b) `transposed` n = ((:=:) $! a `transposed` n) (b `transposed` n)
rest `transposed` _ = rest

duration :: Music -> Integer
duration (Note _ d) = d
duration (Rest d) = d
duration (a :+: b) = duration a + duration b
duration ((:=:) a b) = duration a `max` duration b

(~=) :: Music -> Music -> Bool
a ~= b = duration a == duration b

result :: [Integer]
result = map duration [tune, tune *>> 2 *>> 3, tune |> (*>> 2) |> (Rest 1 :+:) |> (:=: Rest 40), (id .: (+++)) (Rest 0) tune]
      ++ [if ok then 1 else 0 | ok <- [tune `transposed` 5 ~= tune, tune < tune `transposed` (-1), Rest 1 :+: tune < (Rest 0 :=: tune)]]
      ++ [10 <-> 3 <-> 2, - 2 ^ 2, 2 ^ 3 ^ 2, - 7 `mod` 3, (subtract 1 . (2 -) . (`div` 2)) 9]
  where
    tune = Note 60 2 :+: Note 62 1 +++ Rest 1 :=: Note 48 3 :+: Note 55 3
    infixr 6 <->
    a <-> b = a - b
