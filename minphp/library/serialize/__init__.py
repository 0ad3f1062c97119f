"""PHP's own format for storing values."""
