import Control.Monad.Error.Class
import Control.Monad.RWS.Class
import Control.Monad.Trans.Class
