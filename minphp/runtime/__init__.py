"""PHP's values and their rules. Nothing here knows what source text or a syntax tree looks like."""
