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
	// cmd passes the quotes on, and the program removes them.
	escaped := backslashesBeforeQuote.ReplaceAllString(word, "$1$1$2")
	quoted := `"` + strings.ReplaceAll(escaped, `"`, `\"`) + `"`
	if !strings.ContainsAny(word, `"%`) {
		return quoted
	}
	// cmd expands %NAME% even between quotes, and does not know \". A caret works only outside quotes,
	// so the quotes get one too.
	return specialInCmd.ReplaceAllString(quoted, "^$0")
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
