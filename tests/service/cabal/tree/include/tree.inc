depth :: Bool
depth = DEEP
