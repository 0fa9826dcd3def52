package text

import (
	"fmt"
	"strings"
)

// Parsers keep every open level and every attribute of a tag in memory, so both are measured before one starts.
const (
	MaxDepth   = 100
	maxTagSize = 1 << 16
)

var errTooDeep = fmt.Errorf("it is nested more than %d levels deep, which is the limit; give a plain list of cities",
	MaxDepth)

// CheckJSONNesting refuses JSON that is nested too deeply.
func CheckJSONNesting(content string) error {
	depth := 0
	quoted := false
	for i := 0; i < len(content); i++ {
		switch c := content[i]; {
		case c == '"':
			quoted = !quoted
		case quoted && c == '\\':
			i++
		case quoted:
		case c == '[' || c == '{':
			depth++
			if depth > MaxDepth {
				return errTooDeep
			}
		case c == ']' || c == '}':
			depth--
		}
	}
	return nil
}

// CheckXMLNesting refuses XML that is nested too deeply, or has a huge tag. Other faults are left to the parser.
func CheckXMLNesting(content string) error {
	depth := 0
	for {
		_, rest, found := strings.Cut(content, "<")
		switch {
		case !found:
			return nil
		case strings.HasPrefix(rest, "![CDATA["):
			_, content, _ = strings.Cut(rest, "]]>")
			continue
		case strings.HasPrefix(rest, "!--"):
			_, content, _ = strings.Cut(rest, "-->")
			continue
		}
		tag := rest[:tagLength(rest)]
		content = rest[len(tag):]
		switch {
		case len(tag) > maxTagSize:
			return fmt.Errorf("it has a tag of more than %d kB, which is the limit; give a plain list of cities", maxTagSize>>10)
		case strings.HasPrefix(tag, "/"):
			depth--
		case !strings.HasSuffix(tag, "/") && !strings.HasPrefix(tag, "?") && !strings.HasPrefix(tag, "!"):
			depth++
			if depth > MaxDepth {
				return errTooDeep
			}
		}
	}
}

// tagLength returns how many bytes stand before the bracket that closes a tag.
func tagLength(s string) int {
	var quote byte
	for i := range min(len(s), maxTagSize+1) {
		switch c := s[i]; {
		case quote == 0 && c == '>':
			return i
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		case c == quote:
			quote = 0
		}
	}
	return len(s)
}
