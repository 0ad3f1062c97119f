"""The functions and constants of the `ast` namespace, for the trees of attributes-2016."""
