"""The trees of attributes-2016, as PHP 7.1 shaped them.

    syntax nodes  <-- mapping -->  Tree  <-- objects -->  ast\\Node

`expressions` and `statements` are the tables that `mapping` reads in both directions.
"""

from minphp.dialects.trees import expressions, statements  # noqa: F401  (each registers its shapes)
