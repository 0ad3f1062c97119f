"""The kinds and the flags of `ast\\Node`."""

from minphp.dialects.trees.kinds import FLAGS, KINDS
from minphp.library.registry import constants

constants({f"ast\\AST_{name}": kind for name, kind in KINDS.items()})
constants({f"ast\\flags\\{name}": flag for name, flag in FLAGS.items()})
