// Package literal turns the lists that people copy from programs into JSON.
// It knows the brackets and wrappers of Python, NumPy, C, Java, JavaScript, Julia and Matlab.
package literal

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// MaxSize is the most bytes that are converted.
const MaxSize = 16 << 20

// maxOtherLines is how many lines may stand around the literals.
const maxOtherLines = 200

var (
	// assignment matches the start of `d = `, `int d[4][4] = ` and `data["d"] = `. Its groups are the name.
	assignment = regexp.MustCompile(`^[\w \t.<>\[\]:*&]*?(?:\[["'](\w+)["']\]|(\w+)(?:\[\w*\])*)` +
		`(?:\s*:[\w \[\],]+)?\s*(?:=|<-)\s*`)
	number = regexp.MustCompile(`\d+(\.\d+)?`)
)

// A statement is a literal that stands alone or is given a name.
type statement struct {
	name       string
	start, end int // Its first and its last line.
	value
}

// ToJSON converts a text that holds literals and no other data. Literals with names become the members of an object.
// It also returns the lines that it passed over.
func ToJSON(content string) (json string, others text.Tally, ok bool) {
	if len(content) > MaxSize {
		return "", others, false
	}
	var statements []statement
	p := parser{rest: content, line: 1}
	for p.skipSpace(); p.rest != ""; p.skipSpace() {
		before := p
		if s, ok := p.statement(); ok {
			statements = append(statements, s)
			continue
		}
		p = before
		line := p.restOfLine()
		others.Add(text.Line{Number: before.line, Text: line})
		if others.Count > maxOtherLines || len(number.FindAllString(line, 2)) == 2 || strings.ContainsAny(line[:1], "[{") {
			return "", others, false
		}
	}
	json = combine(statements)
	return json, others, json != ""
}

func (p *parser) statement() (s statement, ok bool) {
	s.start = p.line
	head, _, _ := strings.Cut(p.rest[:min(len(p.rest), 200)], "\n")
	if match := assignment.FindStringSubmatch(head); match != nil {
		s.name = match[1] + match[2]
		p.rest = p.rest[len(match[0]):]
		p.skipSpace()
	}
	s.value, ok = p.value(0)
	s.end = p.line
	p.rest = strings.TrimLeft(p.rest, " \t")
	s.terminated = p.take(",") || p.take(";")
	p.skipSpace()
	isAlone := p.rest == "" || p.line > s.end
	return s, ok && (s.isList || s.name != "") && (isAlone || s.terminated || s.isList && p.rest[0] == '(')
}

// combine returns the JSON of all the statements, or "" if they are rather the rows of a table.
func combine(statements []statement) string {
	named := slices.DeleteFunc(slices.Clone(statements), func(s statement) bool { return s.name == "" })
	bare := slices.DeleteFunc(slices.Clone(statements), func(s statement) bool { return s.name != "" })
	hasTable := slices.ContainsFunc(statements, func(s statement) bool { return s.isNested || s.size > 3 })
	var items []string
	switch {
	case len(statements) == 1 && statements[0].isNested:
		return statements[0].json
	case len(bare) == 0 && hasTable:
		for _, s := range named {
			items = append(items, strconv.Quote(s.name)+":"+s.json)
		}
		return "{" + strings.Join(items, ",") + "}"
	case len(named) == 0 && len(bare) > 1 && isOneList(bare):
		for _, s := range bare {
			items = append(items, s.json)
		}
		return "[" + strings.Join(items, ",") + "]"
	}
	return ""
}

// isOneList reports whether literals are the items of a list that has no brackets of its own:
// several stand on a line, or each is a call of one function, such as `add(new City(3, 4));`.
func isOneList(statements []statement) bool {
	first := statements[0]
	for _, s := range statements {
		if s.start != s.end || s.function != first.function {
			return false
		}
	}
	if statements[1].start == first.start {
		return first.terminated || statements[len(statements)-1].start == first.start
	}
	return first.function != "" && first.terminated
}
