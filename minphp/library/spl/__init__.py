"""The Standard PHP Library: data structures and files. Its iterators are written in PHP, in `stdlib/spl/`."""
