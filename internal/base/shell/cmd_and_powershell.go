package shell

import (
	"regexp"
	"strings"
)

var (
	// plainInWindows matches a word that needs no quotes in cmd or in PowerShell.
	plainInWindows = regexp.MustCompile(`^[\w+=:./\\-]+$`)
	// backslashesBeforeQuote matches the only backslashes that a Windows program reads as escapes.
	backslashesBeforeQuote = regexp.MustCompile(`(\\*)("|$)`)
	specialInCmd           = regexp.MustCompile(`["%!^&|<>()]`)
	// PowerShell takes typographic quotes for plain ones.
	singleQuoteInPowerShell = regexp.MustCompile(`['‘’‚‛]`)
)

func quoteForCmd(word string) string {
	if plainInWindows.MatchString(word) {
		return word
	}
	if !strings.ContainsAny(word, `"%`) {
		return quoteForProgram(word)
	}
	// cmd expands %NAME% even between quotes. No variable has quotes in its name, so %"NAME"% stays as it is.
	pieces := strings.Split(word, "%")
	for i, piece := range pieces {
		if piece != "" {
			pieces[i] = quoteForProgram(piece)
		}
	}
	// cmd does not know \", and would lose count of the quotes. With a caret, each is a plain character to it.
	return specialInCmd.ReplaceAllString(strings.Join(pieces, "%"), "^$0")
}

// quoteForProgram adds the quotes that cmd passes on, and that a Windows program removes.
func quoteForProgram(word string) string {
	escaped := backslashesBeforeQuote.ReplaceAllString(word, "$1$1$2")
	return `"` + strings.ReplaceAll(escaped, `"`, `\"`) + `"`
}

func quoteForPowerShell(word string) string {
	switch {
	case plainInWindows.MatchString(word):
		return word
	case !strings.ContainsAny(word, "$`\"“”„"):
		return `"` + word + `"`
	}
	return "'" + singleQuoteInPowerShell.ReplaceAllString(word, "$0$0") + "'"
}
