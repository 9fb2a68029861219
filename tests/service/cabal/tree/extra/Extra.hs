module Extra where
