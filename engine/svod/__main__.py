from svod.cli.main import main

main()
