package table

import (
	"regexp"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/lineset"
)

// A dialect is how the lines of one file are written: what stands between their cells, and what around them.
type dialect struct {
	sep      separator
	endMark  string // Punctuation that ends every row, such as ";;" or "!".
	labelled bool   // Every row starts with a name and a colon.
}

// endMarks are the characters that may end a row and be no part of its last cell.
const endMarks = `;,!.\|&$*`

// label matches a name and a colon before two or more numbers, as in "Mill: 3, 4" and "7: (3, 4)", but not a time.
var label = regexp.MustCompile(`^([^:,;|\t]*[^\d:,;|\t]:\s*|[^:,;|\t]+:\s+)([-+(\[]*\d[^:]*[\s,;][^:]*\d[^:]*)$`)

// findDialect looks at the first of the chosen lines.
func findDialect(content string, chosen lineset.Set) (d dialect) {
	var sample, data []string
	size := 0
	for l := range (text.Line{Number: 1, Text: content}).Lines() {
		if !chosen.Has(l.Number) {
			continue
		}
		sample = append(sample, l.Text)
		if strings.ContainsAny(l.Text, "0123456789") {
			data = append(data, l.Text)
		}
		size += len(l.Text)
		if len(sample) == 2*maxPreamble || size > 1<<20 {
			break
		}
	}
	d.endMark = findEndMark(data)
	d.labelled = most(data, func(line string) bool { return strings.Contains(line, ":") && label.MatchString(line) })
	for i, line := range sample {
		_, sample[i] = d.cut(line)
	}
	d.sep = findSeparator(sample)
	return d
}

// findEndMark returns the punctuation that most lines end with and do not use elsewhere, or "".
func findEndMark(lines []string) string {
	if len(lines) < 2 {
		return ""
	}
	model := lines[(len(lines)-1)/2]
	mark := model[len(strings.TrimRight(model, endMarks)):]
	endsLine := func(line string) bool {
		rest, ok := strings.CutSuffix(line, mark)
		isFullStop := mark == "." && strings.TrimRight(rest, "0123456789") != rest
		return ok && (isFullStop || mark != "." && !strings.ContainsAny(rest, mark))
	}
	if mark == "" || !most(lines, endsLine) {
		return ""
	}
	return mark
}

// clean returns a line with nothing but its cells and the separators between them.
func (d dialect) clean(line string) string {
	name, cells := d.cut(line)
	if name == "" {
		return cells
	}
	return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` + string(d.sep) + cells
}

// cut drops the end mark and the brackets of a line, and splits off the name before its colon.
func (d dialect) cut(line string) (name, cells string) {
	line = d.withoutEndMark(line)
	if d.labelled {
		if match := label.FindStringSubmatch(strings.TrimSpace(line)); match != nil {
			name = strings.Trim(match[1], `"': `+"\t")
			line = match[2]
		}
	}
	if name != "" && isPair(strings.TrimRight(line, ",")) && line[0] == '(' {
		return name, strings.TrimRight(line, ",") // A pair in brackets is one cell, which may show that it is in degrees.
	}
	return name, withoutBrackets(line)
}

func (d dialect) withoutEndMark(line string) string {
	if d.endMark == "" {
		return line
	}
	return strings.TrimRight(line, d.endMark+" ")
}

// withoutBrackets drops the brackets from a row that a program printed as a list, such as "[3, 4]," or "{3, 4}".
func withoutBrackets(line string) string {
	trimmed := strings.TrimSpace(line)
	if trimmed == "" || strings.IndexByte("[({", trimmed[0]) < 0 {
		return line
	}
	closed := strings.TrimRight(trimmed, ",; ")
	inner := strings.TrimRight(strings.TrimLeft(closed, "[({ "), "])} ")
	if strings.ContainsAny(inner, "[](){}") || strings.HasSuffix(closed, inner) {
		return line
	}
	return inner
}
