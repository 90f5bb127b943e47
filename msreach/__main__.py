"""`python -m msreach` is the `msreach` command."""

from msreach.cli import main

if __name__ == "__main__":
    main()
