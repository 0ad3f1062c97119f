"""An interactive PHP interpreter that runs every design for PHP's attributes.

The names in `__all__` are the whole Python API. The modules of this package are not part of it.
"""

from typing import TYPE_CHECKING

from minphp.version import __version__

__all__ = [
    "ConversionError",
    "Interpreter",
    "PhpError",
    "PhpException",
    "PhpExit",
    "PhpFatalError",
    "PhpObject",
    "Result",
    "__version__",
    "run",
]

if TYPE_CHECKING:
    from minphp.embedding import (
        ConversionError,
        Interpreter,
        PhpError,
        PhpException,
        PhpExit,
        PhpFatalError,
        PhpObject,
        Result,
        run,
    )
else:

    def __getattr__(name: str) -> object:
        """The API is loaded on first use, so that the command does not pay for it."""
        if name not in __all__:
            raise AttributeError(f"module 'minphp' has no attribute '{name}'")
        from minphp import embedding

        return getattr(embedding, name)

    def __dir__() -> list[str]:
        return __all__


def load_ipython_extension(ipython: object) -> None:
    """What `%load_ext minphp` calls."""
    from minphp.notebook import install

    install(ipython)
