package table

import (
	"slices"
	"strings"
	"unicode"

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
		if rest = sep.skipBlanks(rest); sep == spaces && (rest == "" || rest[0] == '\n') {
			break
		}
		cell, after, quoted := sep.unquote(rest)
		if !quoted {
			end := 0
			for end < len(rest) && !sep.ends(rest[end]) {
				end++
			}
			cell, after = rest[:end], rest[end:]
		}
		rest = after
		if before, ok := cutRemark(cells, cell); ok && !quoted {
			if before != "" {
				cells = append(cells, before)
			}
			break
		}
		if cells = append(cells, strings.TrimSpace(cell)); rest == "" || rest[0] == '\n' {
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
		if end += next + 1; end < len(s) && s[end] == '"' {
			continue
		}
		if rest = s[end:]; sep != spaces {
			rest = sep.skipBlanks(rest)
		}
		return strings.ReplaceAll(s[1:end-1], `""`, `"`), rest, rest == "" || sep.ends(rest[0])
	}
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

// unbracket drops the brackets from a row that a program printed as a list, such as "[3, 4],".
func unbracket(line string) string {
	if line == "" || line[0] != '[' && line[0] != '(' {
		return line
	}
	closed := strings.TrimRight(line, ", \n")
	inner := strings.TrimRight(strings.TrimLeft(closed, "[( "), "]) ")
	if strings.ContainsAny(inner, "[]()") || !strings.HasSuffix(closed, "]") && !strings.HasSuffix(closed, ")") {
		return line
	}
	return inner
}

// isValue reports whether a cell can be a coordinate or a distance.
func isValue(cell string) bool { return text.IsNumber(cell) || text.IsInfinite(cell) }

// findSeparator picks the separator that splits the first lines into numbers.
func findSeparator(content string) separator {
	var sample []string
	size := 0
	for l := range (text.Line{Text: content}).Lines() {
		if declared, ok := strings.CutPrefix(strings.ToLower(strings.Trim(l.Text, `"`)), "sep="); ok && len(declared) == 1 && separatorNames[separator(declared[0])] != "" {
			return separator(declared[0])
		}
		if sample, size = append(sample, unbracket(l.Text)), size+len(l.Text); len(sample) == 200 || size > 1<<20 {
			break
		}
	}
	candidates := []separator{'\t', ';', '|', ',', spaces}
	rows, shares, most := map[separator]int{}, map[separator]float64{}, 0
	for _, sep := range candidates {
		rows[sep], shares[sep] = sep.try(sample)
		most = max(most, rows[sep])
	}
	for _, sep := range candidates {
		holders := 0
		for _, line := range sample {
			if strings.IndexByte(line, byte(sep)) >= 0 {
				holders++
			}
		}
		switch {
		case sep == '\t' && rows[spaces] > rows[sep] && shares[spaces] > 0.9*float64(rows[spaces]): // Tabs among spaces.
		case sep == ',' && rows[spaces] >= max(1, rows[sep]) && shares[spaces] > shares[sep]+0.3*float64(rows[spaces]): // Decimal commas.
		case most > 0 && 2*rows[sep] > most, most == 0 && 2*holders > len(sample):
			return sep
		}
	}
	return spaces
}

// try returns how many lines split into two numbers or more, and the sum over those of the share of cells that are numbers.
func (sep separator) try(lines []string) (rows int, share float64) {
	var cells []string
	for _, line := range lines {
		cells, _ = sep.split(cells[:0], line)
		cells = slices.DeleteFunc(cells, func(cell string) bool { return cell == "" })
		numbers := 0
		for _, cell := range cells {
			if isValue(cell) && (sep == ';' || !strings.Contains(cell, " ")) {
				numbers++
			}
		}
		if numbers >= 2 {
			rows, share = rows+1, share+float64(numbers)/float64(len(cells))
		}
	}
	return rows, share
}

// joinWords mends a row split at spaces, by joining neighbouring words until it has so many cells or none are left to join.
func joinWords(cells []string, width int) []string {
	isWord := func(cell string) bool { return strings.ContainsFunc(cell, unicode.IsLetter) && !text.IsNumber(cell) }
	joined, spare := cells[:0], len(cells)-width
	for i := 0; i < len(cells); {
		end := i + 1
		for ; spare > 0 && end < len(cells) && isWord(cells[i]) && isWord(cells[end]); end++ {
			spare--
		}
		joined, i = append(joined, strings.Join(cells[i:end], " ")), end
	}
	return joined
}
