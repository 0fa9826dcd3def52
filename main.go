// Antscope shows ant colony optimisation at work on the travelling salesman problem, in a terminal.
package main

import (
	"os"

	"github.com/antscope/antscope/internal/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:], os.Stdout, os.Stderr)) }
