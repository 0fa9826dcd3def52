package program

import (
	_ "embed"
	"fmt"
	"regexp"
	"strings"
)

//go:embed starter.py
var starter string

// gap matches the body of a rule, between a comment that says what it does and one that ends it.
var gap = regexp.MustCompile(`(?s)    # GAP ([^\n]*)\n(.*?)    # END\n`)

// Starter returns a short Ant System in Python that speaks the protocol. With gaps, its rules are left to be written.
func Starter(gaps bool) string {
	source := strings.ReplaceAll(starter, "\r\n", "\n") // Git may have checked it out for Windows.
	if !gaps {
		return gap.ReplaceAllString(source, "$2")
	}
	count := 0
	return gap.ReplaceAllStringFunc(source, func(rule string) string {
		count++
		return fmt.Sprintf("    raise NotImplementedError(\"gap %d: %s\")\n", count, gap.FindStringSubmatch(rule)[1])
	})
}
