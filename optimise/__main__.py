from optimise.cli import main

main()
