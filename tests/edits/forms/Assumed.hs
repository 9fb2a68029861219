module Assumed where

data Flag = Off | On deriving (Eq)

toggle :: Flag -> Flag
toggle Off = On
toggle On = Off

initial :: Flag
initial = Off
