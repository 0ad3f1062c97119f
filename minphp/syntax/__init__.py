"""Source text to tree: lexer, grammar, nodes, names, compile-time checks and the printer."""
