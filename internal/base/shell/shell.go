// Package shell writes command lines that a user can paste into their shell, and splits those that a user wrote.
package shell

import (
	"os"
	"runtime"
	"strings"
)

// Syntax is the way in which a family of shells reads quotes.
type Syntax int

// The families of shells.
const (
	POSIX Syntax = iota // sh, bash and zsh.
	Cmd                 // The Command Prompt of Windows.
	PowerShell
)

// Join returns the command line that gives some words to a program, in the user's shell.
func Join(words ...string) string { return detect(runtime.GOOS, os.Getenv).Join(words...) }

// Join returns the command line that gives some words to a program.
func (s Syntax) Join(words ...string) string {
	switch s {
	case Cmd:
		return joinQuoted(words, quoteForCmd)
	case PowerShell:
		return joinQuoted(words, quoteForPowerShell)
	default:
		return joinForPOSIX(words)
	}
}

// Path returns a file's path in a form that a program cannot take for a flag.
func Path(path string) string {
	if strings.HasPrefix(path, "-") {
		return "./" + path
	}
	return path
}

// Input is [Path] for an argument in which "-" means standard input.
func Input(path string) string {
	if path == "-" {
		return path
	}
	return Path(path)
}

// detect returns the syntax of the shell that started the program. On Windows that is a guess,
// so cmd and PowerShell are given the same text wherever one text suits both.
func detect(system string, getenv func(string) string) Syntax {
	switch {
	case system != "windows":
		return POSIX
	case getenv("MSYSTEM") != "": // Git Bash and MSYS2 set it.
		return POSIX
	case getenv("PROMPT") != "": // cmd sets it, and PowerShell does not.
		return Cmd
	}
	return PowerShell
}

func joinQuoted(words []string, quote func(string) string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = quote(word)
	}
	return strings.Join(quoted, " ")
}
