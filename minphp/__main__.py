from minphp.cli import main

main()
