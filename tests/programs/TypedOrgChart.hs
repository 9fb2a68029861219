module TypedOrgChart (result) where

import Data.Char (ord)

instance Cost Unit where
  cost (Person salary) = salary
  cost (Sub department) = cost department

instance Cost Department where
  cost (Department overhead units) = overhead + sum (map cost units)

class Cost a where
  cost :: a -> Integer

type Staff = [Unit]
data Department = Department Integer Staff deriving (Eq, Ord, Show)
data Unit = Person Integer | Sub Department deriving (Eq, Ord, Show)

raise :: Integer -> Department -> Department
raise percent (Department overhead units) = Department overhead (map (raiseUnit percent) units)

raiseUnit :: Integer -> Unit -> Unit
raiseUnit percent (Person salary) = Person (salary + salary * percent `div` 100)
raiseUnit percent (Sub department) = Sub (raise (percent - 1) department)

salaries :: Department -> [Integer]
salaries = department
  where
    department (Department _ units) = concatMap unit units
    unit (Person salary) = [salary]
    unit (Sub d) = department d

teams :: [a] -> ([a], [a])
teams xs = (red xs, blue xs)
  where
    red [] = []
    red (y : ys) = y : blue ys
    blue [] = []
    blue (_ : ys) = red ys

result :: [Integer]
result = [cost firm, cost (raise 10 firm)] ++ uncurry (++) (teams (salaries firm))
      ++ map (toInteger . fromEnum) [firm == raise 1 firm, firm < raise 5 firm, Sub firm > Person 999]
      ++ [sum (map (toInteger . ord) (show firm))]
  where firm = Department 50 [Person 300, Sub (Department 20 [Person 200, Sub (Department 0 []), Person 150]), Person 90]
