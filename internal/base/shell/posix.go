package shell

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
)

// A shell drops the newlines at the end of what printf prints. So a word that ends with
// a newline takes it from a variable, in which a full stop follows the newline.
const (
	defineNewline = `newline=$(printf '\n.'); `
	useNewline    = `"${newline%.}"`
)

var (
	// plainInPOSIX matches a word that needs no quotes. zsh expands a word that starts with "=".
	plainInPOSIX = regexp.MustCompile(`^[\w@%+:,./-][\w@%+=:,./-]*$`)
	// plainInPrintf matches a byte that stands for itself in the format of printf.
	plainInPrintf = regexp.MustCompile(`[\w ./]`)
)

// joinForPOSIX returns one line that is safe to show on a terminal, whatever bytes the words have.
func joinForPOSIX(words []string) string {
	line := joinQuoted(words, quoteForPOSIX)
	if slices.ContainsFunc(words, endsWithNewline) {
		return defineNewline + line
	}
	return line
}

func endsWithNewline(word string) bool { return strings.HasSuffix(word, "\n") }

func quoteForPOSIX(word string) string {
	switch {
	case plainInPOSIX.MatchString(word):
		return word
	case endsWithNewline(word):
		return quoteForPOSIX(strings.TrimSuffix(word, "\n")) + useNewline
	case format.Printable(word) != word:
		return quoteWithPrintf(word)
	}
	return "'" + strings.ReplaceAll(word, "'", `'"'"'`) + "'"
}

// quoteWithPrintf writes bytes as octal numbers. The shorter $'…' is not known to every sh.
func quoteWithPrintf(word string) string {
	var escaped strings.Builder
	for _, b := range []byte(word) {
		if plainInPrintf.Match([]byte{b}) {
			escaped.WriteByte(b)
		} else {
			fmt.Fprintf(&escaped, `\%03o`, b)
		}
	}
	return `"$(printf '` + escaped.String() + `')"`
}
