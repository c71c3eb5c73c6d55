from splitmark.cli import main

main()
