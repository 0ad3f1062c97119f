"""PHP inside a Python program. Import these names from `minphp` itself."""

from minphp.embedding.errors import ConversionError as ConversionError
from minphp.embedding.errors import PhpError as PhpError
from minphp.embedding.errors import PhpException as PhpException
from minphp.embedding.errors import PhpExit as PhpExit
from minphp.embedding.errors import PhpFatalError as PhpFatalError
from minphp.embedding.handles import PhpObject as PhpObject
from minphp.embedding.interpreter import Interpreter as Interpreter
from minphp.embedding.interpreter import Result as Result
from minphp.embedding.interpreter import run as run
