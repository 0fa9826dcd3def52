package program

import (
	"embed"
	"fmt"
	"regexp"
	"strings"
)

//go:embed python/*.py
var pythonFiles embed.FS

// HelperFile is the name under which a program imports the [Helper].
const HelperFile = "antscope.py"

// gap matches the body of a rule, between a comment that says what it does and one that ends it.
var gap = regexp.MustCompile(`(?s)    # GAP ([^\n]*)\n(.*?)    # END\n`)

func pythonSource(name string) string {
	source, err := pythonFiles.ReadFile("python/" + name)
	if err != nil {
		panic(err) // The names are our own.
	}
	return strings.ReplaceAll(string(source), "\r\n", "\n") // Git may have checked it out for Windows.
}

// StarterAlgorithms returns the algorithms that have a starter with gaps.
func StarterAlgorithms() []string { return []string{"as", "acs", "mmas"} }

// Starter returns a short Ant System in Python that speaks the protocol.
func Starter() string { return gap.ReplaceAllString(pythonSource("as.py"), "$2") }

// StarterWithGaps returns a program for one of the [StarterAlgorithms], with its rules left to be written.
// Only for Ant System are the answers in antscope, so that the others can be set for credit.
func StarterWithGaps(algorithm string) string {
	count := 0
	return gap.ReplaceAllStringFunc(pythonSource(algorithm+".py"), func(rule string) string {
		count++
		return fmt.Sprintf("    raise NotImplementedError(\"gap %d: %s\")\n", count, gap.FindStringSubmatch(rule)[1])
	})
}

// Helper returns a Python module that speaks the protocol for a program which keeps its own loop.
func Helper() string { return pythonSource(HelperFile) }
