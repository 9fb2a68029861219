depth ::Bool depth = DEEP
