package table

import (
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// A separator is the character between cells. A space stands for any run of white space.
type separator byte

const spaces separator = ' '

// maxCells is the most that a row is split into: enough to see that it is too wide for a matrix.
const maxCells = 2 * text.MaxMatrixCities

var separatorNames = map[separator]string{'\t': "tab", ';': "semicolon", '|': "bar", ',': "comma", spaces: "spaces"}

// split appends the trimmed cells of the first row of s, and returns how many bytes that row takes.
// Unlike encoding/csv, it splits at runs of spaces, and a stray quote never swallows the rows after it.
func (sep separator) split(cells []string, s string) (_ []string, length int) {
	rest := s
	for len(cells) < maxCells {
		rest = sep.skipBlanks(rest)
		if sep == spaces && (rest == "" || rest[0] == '\n') {
			break
		}
		cell, after, quoted := sep.unquote(rest)
		if rest != "" && rest[0] == '(' {
			cell, after, quoted = sep.cutBracketed(rest)
		}
		if !quoted {
			end := 0
			for end < len(rest) && !sep.ends(rest[end]) {
				end++
			}
			cell = rest[:end]
			after = rest[end:]
		}
		rest = after
		if before, ok := cutRemark(cells, cell); ok && !quoted {
			if before != "" {
				cells = append(cells, before)
			}
			break
		}
		cells = append(cells, strings.TrimSpace(cell))
		if rest == "" || rest[0] == '\n' {
			break
		}
		rest = rest[1:]
	}
	_, rest, _ = strings.Cut(rest, "\n")
	return cells, len(s) - len(rest)
}

func (sep separator) ends(c byte) bool {
	return c == byte(sep) || c == '\n' || c == '\t' && sep == spaces
}

func (sep separator) skipBlanks(s string) string {
	for s != "" && (s[0] == ' ' || s[0] == '\t' && sep != '\t') {
		s = s[1:]
	}
	return s
}

// unquote reads a cell in double quotes, if s starts with one that is properly closed.
func (sep separator) unquote(s string) (cell, rest string, ok bool) {
	if s == "" || s[0] != '"' {
		return "", "", false
	}
	for end := 1; ; end++ {
		next := strings.IndexByte(s[end:], '"')
		if next < 0 {
			return "", "", false
		}
		end += next + 1
		if end < len(s) && s[end] == '"' {
			continue
		}
		rest = s[end:]
		if sep != spaces {
			rest = sep.skipBlanks(rest)
		}
		return strings.ReplaceAll(s[1:end-1], `""`, `"`), rest, rest == "" || sep.ends(rest[0])
	}
}

// cutBracketed reads a pair of coordinates such as (3, 4) as one cell, if s starts with one.
func (sep separator) cutBracketed(s string) (cell, rest string, ok bool) {
	cell = s[:strings.IndexByte(s[:min(len(s), maxPair)], ')')+1]
	rest = s[len(cell):]
	return cell, rest, isPair(cell) && !strings.Contains(cell, "\n") && (rest == "" || sep.ends(rest[0]))
}

// cutRemark finds a comment that follows a number at the end of a row, as in "3,4 # the depot".
func cutRemark(earlier []string, cell string) (before string, found bool) {
	before, after, found := strings.Cut(cell, "#")
	switch {
	case !found || len(earlier) == 0:
		return "", false
	case before == "":
		return "", (after == "" || after[0] == ' ') && len(earlier) > 1 && text.IsNumber(earlier[len(earlier)-1])
	}
	number := strings.TrimSpace(before)
	return number, number != before && text.IsNumber(number)
}
