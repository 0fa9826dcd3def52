package program

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/shell"
)

// split returns the words of a command. Quotes of either kind keep spaces in a word. A backslash
// is part of a path, unless it comes before a space or a quote on a system where paths have none.
func split(command string, windows bool) (words []string, _ error) {
	command = strings.TrimSpace(command)
	if isFile(command) {
		return []string{command}, nil
	}
	for rest := command; rest != ""; rest = strings.TrimLeft(rest, shell.Spaces) {
		word, length, err := shell.FirstWord(rest, windows)
		if err != nil {
			return nil, err
		}
		if slices.Contains([]string{"|", "||", "&", "&&", ";", "<", ">", ">>", "2>", "2>&1"}, rest[:length]) {
			return nil, fmt.Errorf("no shell reads the command, so %s means nothing in it; "+
				"put the commands in a script, and name that", word)
		}
		if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(rest, "~/") {
			word = filepath.Join(home, word[2:])
		}
		words = append(words, word)
		rest = rest[length:]
	}
	if words == nil {
		return nil, errors.New(`give the command that runs your program, such as "python3 mine.py"`)
	}
	return words, nil
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// interpreters has what runs a file of source code, by its extension.
var interpreters = map[string]string{
	".py":   "python3",
	".js":   "node",
	".mjs":  "node",
	".cjs":  "node",
	".ts":   "node",
	".rb":   "ruby",
	".pl":   "perl",
	".r":    "Rscript",
	".jl":   "julia",
	".lua":  "lua",
	".php":  "php",
	".sh":   "sh",
	".awk":  "awk -f",
	".go":   "go run",
	".java": "java",
	".jar":  "java -jar",
	".m":    "octave",
	".ps1":  "pwsh",
}

func interpreterOf(path string) string { return interpreters[strings.ToLower(filepath.Ext(path))] }

// longestInEnvironment is the most bytes of an introduction that are passed on in the environment.
const longestInEnvironment = 16 << 10

// newCommand returns the process for some words, with Python's output unbuffered and in UTF-8.
//
// ANTSCOPE_INTRODUCTION tells the helper that antscope has started it. It holds the introduction that the program
// gave at first, or "?". With that the helper can ask for the problem before the program has named its parameters.
func newCommand(words []string, introduction string) *exec.Cmd {
	if introduction == "" || len(introduction) > longestInEnvironment {
		introduction = "?"
	}
	cmd := exec.Command(words[0], words[1:]...)
	if onWindows && errors.Is(cmd.Err, exec.ErrDot) { // There, a bare name means the one in this folder.
		cmd.Err = nil
	}
	cmd.Env = append(os.Environ(), "PYTHONUNBUFFERED=1", "PYTHONIOENCODING=utf-8",
		"ANTSCOPE_INTRODUCTION="+introduction)
	return cmd
}

// explainStart adds the way out to the error of a command that did not start.
func explainStart(err error, name string, windows bool) error {
	interpreter := interpreterOf(name)
	if windows && interpreter == "python3" {
		interpreter = "py"
	}
	missing := errors.Is(err, exec.ErrNotFound) || errors.Is(err, fs.ErrNotExist)
	switch {
	case isFile(name) && interpreter != "":
		return fmt.Errorf(`%s does not run by itself; write --program "%s %[1]s"`, name, interpreter)
	case isFile(name) && errors.Is(err, exec.ErrNotFound):
		return fmt.Errorf("%s is in this folder, where commands are not looked for; write ./%[1]s", name)
	case missing && windows && strings.HasPrefix(name, "python"):
		return fmt.Errorf("there is no command %s; %s", name, usePy)
	case missing && name == "python":
		return errors.New("there is no command python; try python3")
	case missing && !isFile(name):
		return fmt.Errorf("there is no command %s; check that it is installed, "+
			"and put a path that has spaces between quotes", name)
	}
	return err
}

const usePy = `on Windows, Python is usually py, as in --program "py mine.py"`

// notInstalled is the exit code of the stand-in for python3 that Windows comes with.
const notInstalled = 9009

// explainExit says how a process ended, given its exit code and the system's words for that.
func explainExit(code int, state string) string {
	switch {
	case code == 0:
		return "it ended without an answer. It must answer every step, until its input ends"
	case code == notInstalled:
		return fmt.Sprintf("it ended with exit code %d, so the command is not installed; %s", code, usePy)
	case code < 0:
		return "it crashed (" + state + ")"
	}
	return fmt.Sprint("it crashed, with exit code ", code)
}
