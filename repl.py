"""Opens the minphp prompt."""

import sys

from minphp.cli import main

if __name__ == "__main__":
    main(["-a", *sys.argv[1:]])
