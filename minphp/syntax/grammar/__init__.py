"""PHP's grammar as SLY rules, a module for each topic. Its shape decides what a syntax error says is expected."""
