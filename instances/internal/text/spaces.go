package text

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// groupedNumber matches a number whose thousands are marked by a no-break or a thin space.
var groupedNumber = regexp.MustCompile(`\b[1-9]\d{0,2}([\x{a0}\x{202f}\x{2009}]\d{3})+\b`)

// PlainSpaces turns every Unicode space into an ordinary one, and drops those that have no width.
// A space that marks thousands stays if ordinary spaces may separate the cells of its line.
func PlainSpaces(content string) string {
	if !strings.ContainsFunc(content, isOddSpace) {
		return content
	}
	var plain strings.Builder
	plain.Grow(len(content))
	for line := range strings.Lines(content) {
		done := 0
		if strings.ContainsAny(strings.TrimSpace(line), " \t") && strings.ContainsFunc(line, isOddSpace) {
			for _, number := range groupedNumber.FindAllStringIndex(line, -1) {
				if number[0] > 0 && line[number[0]-1] == '.' {
					continue // These digits are decimals.
				}
				plain.WriteString(strings.Map(plainSpace, line[done:number[0]]))
				plain.WriteString(line[number[0]:number[1]])
				done = number[1]
			}
		}
		plain.WriteString(strings.Map(plainSpace, line[done:]))
	}
	return plain.String()
}

func isOddSpace(r rune) bool { return plainSpace(r) != r }

func plainSpace(r rune) rune {
	const zeroWidth = "\u200b\u200e\u200f\u2060\ufeff"
	switch {
	case r < utf8.RuneSelf:
		return r
	case unicode.Is(unicode.Zs, r):
		return ' '
	case strings.ContainsRune(zeroWidth, r):
		return -1
	}
	return r
}
