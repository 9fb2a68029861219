module CoreRunoffElection (result) where

import Data.Function (on, (&))
import Data.List (delete, find, groupBy, maximumBy, minimumBy, partition, sortOn)
import Data.Maybe (listToMaybe, mapMaybe)
import Data.Ord (comparing)

type Candidate = Integer
type Ballot = [Candidate]

tally :: [Candidate] -> [Ballot] -> [(Candidate, Int)]
tally standing ballots = [(c, length (filter (== c) firsts)) | c <- standing]
  where firsts = mapMaybe (find (`elem` standing)) ballots

-- Ties go as the library breaks them: the first minimum loses, the last maximum wins.
runoff :: [Candidate] -> [Ballot] -> [Candidate]
runoff everyone ballots = rounds everyone everyone
  where
    rounds (_ : more) standing@(_ : _ : _)
      | 2 * votes > sum (map snd counts) = [leader]
      | otherwise = loser : rounds more (delete loser standing)
      where
        counts = tally standing ballots
        (leader, votes) = maximumBy (comparing snd) counts
        (loser, _) = minimumBy (compare `on` snd) counts
    rounds _ standing = standing

borda :: [Ballot] -> [(Candidate, Integer)]
borda ballots = ballots
  & concatMap (`zip` [3, 2, 1])
  & sortOn fst
  & groupBy ((==) `on` fst)
  & map (\entries -> (fst (head entries), sum (snd <$> entries)))

result :: [Integer]
result = runoff [1 .. 4] votes ++ map fst (sortOn (negate . snd) (borda votes))
      ++ [fst (maximumBy (comparing snd) (tally [1 .. 4] votes)), toInteger (length spoiled)]
      ++ mapMaybe listToMaybe votes
  where (spoiled, votes) = partition null [[1, 2], [2, 3, 1], [], [3, 2], [4, 3, 2], [1, 4], [3, 1, 2], [2]]
