package literal

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/yield"
)

// A value is a literal that has been converted.
type value struct {
	json       string
	isList     bool // It is a list or an object.
	isNested   bool // It holds lists or objects.
	size       int
	function   string // The name of the call around it, such as np.array.
	terminated bool   // A comma or a semicolon follows it.
}

// A parser is the text that is left, and the number of the line on which that starts.
type parser struct {
	rest string
	line int
}

var (
	javaArray = regexp.MustCompile(`^new\s+(?:\w+(?:\[\])+\s*)?`)
	closing   = map[byte]string{'(': ")", '[': "]", '{': "}"}
	nulls     = []string{"none", "null", "nil", "nan", "na"}
)

func (p *parser) take(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

func (p *parser) restOfLine() string {
	line, _, _ := strings.Cut(p.rest, "\n")
	p.rest = p.rest[len(line):]
	return line
}

// skipSpace skips white space and comments.
func (p *parser) skipSpace() {
	for {
		p.rest = strings.TrimLeft(p.rest, " \t")
		switch {
		case p.take("\n"):
			p.line++
		case strings.HasPrefix(p.rest, "/*"):
			comment, rest, _ := strings.Cut(p.rest, "*/")
			p.line += strings.Count(comment, "\n")
			p.rest = rest
		case text.IsComment(p.rest):
			p.restOfLine()
		default:
			return
		}
	}
}

func (p *parser) value(depth int) (v value, ok bool) {
	if strings.HasPrefix(p.rest, "new ") {
		p.take(javaArray.FindString(p.rest))
	}
	switch {
	case p.rest == "" || depth > text.MaxDepth:
		return v, false
	case p.rest[0] == '"' || p.rest[0] == '\'':
		return p.quoted()
	case closing[p.rest[0]] != "":
		return p.list(depth)
	}
	word := p.rest
	if end := strings.IndexAny(word, " \t\n,;:=|()[]{}"); end >= 0 {
		word = word[:end]
	}
	p.take(word)
	if !strings.HasPrefix(p.rest, "(") {
		return value{json: scalar(word)}, word != "" && !strings.Contains(word, `"`)
	}
	v, ok = p.list(depth)
	v.function = word
	return v, ok
}

func (p *parser) quoted() (v value, ok bool) {
	quote := p.rest[0]
	for end := 1; end < len(p.rest) && p.rest[end] != '\n'; end++ {
		switch p.rest[end] {
		case '\\':
			end++
		case quote:
			v.json = p.rest[:end+1]
			p.rest = p.rest[end+1:]
			if quote == '\'' {
				v.json = string(gjson.AppendJSONString(nil, strings.ReplaceAll(v.json[1:end], `\'`, "'")))
			}
			return v, true
		}
	}
	return v, false
}

// scalar converts a number or a word. Of a name such as np.inf, only the last part counts.
func scalar(word string) string {
	digits := strings.TrimRight(word, "fFL")
	if _, err := strconv.ParseFloat(digits, 64); err == nil && strings.ContainsAny(digits, "0123456789") {
		if gjson.Valid(digits) {
			return digits
		}
		return strconv.FormatFloat(text.Value(digits), 'g', -1, 64) // As for "60." and ".5".
	}
	switch last := strings.ToLower(word[strings.LastIndex(word, ".")+1:]); {
	case slices.Contains(nulls, last):
		return "null"
	case text.IsInfinite(last), last == "positive_infinity":
		return `"inf"`
	case word == "true" || word == "false":
		return word
	}
	return string(gjson.AppendJSONString(nil, word))
}

// An item is a value in a list, with its key if it has one.
type item struct {
	key       string
	startsRow bool // A semicolon, a bar or the end of a line stands before it.
	commas    int  // How many stand before it.
	value
}

func (p *parser) list(depth int) (v value, ok bool) {
	opening := p.rest[0]
	p.rest = p.rest[1:]
	var items []item
	for {
		next := p.skipSeparators(items)
		if p.take(closing[opening]) {
			yield.Now()
			return join(items, opening, depth), isRegular(items, opening)
		}
		next.value, ok = p.value(depth + 1)
		p.rest = strings.TrimLeft(p.rest, " \t")
		if ok && !next.isList && (p.take(":") || p.take("=")) {
			next.key = `"` + strings.Trim(next.json, `"`) + `"`
			p.skipSpace()
			next.value, ok = p.value(depth + 1)
		}
		if !ok {
			return v, false
		}
		items = append(items, next)
	}
}

// skipSeparators skips what stands between two items, and returns the next without its value.
func (p *parser) skipSeparators(earlier []item) (next item) {
	followsList := len(earlier) > 0 && earlier[len(earlier)-1].isList // Then three dots are rows that NumPy left out.
	for {
		line := p.line
		p.skipSpace()
		next.startsRow = next.startsRow || p.line > line
		switch {
		case p.take(";"), p.take("|"):
			next.startsRow = true
		case !followsList && p.take("...\n"):
			p.line++
		case p.take(","):
			next.commas++
		default:
			return next
		}
	}
}

// isRegular reports whether the items of a list are all written in one way. If not, the text is damaged.
func isRegular(items []item, opening byte) bool {
	commas := -1
	for i, it := range items {
		if it.commas > min(i, 1) || opening != '(' && (it.key == "") != (items[0].key == "") {
			return false
		}
		if i == 0 || it.startsRow {
			continue
		}
		if commas >= 0 && it.commas != commas || it.commas == 0 && it.key != "" {
			return false
		}
		commas = it.commas
	}
	return true
}

// join makes an object of items that all have keys, and a list of any others.
func join(items []item, opening byte, depth int) value {
	hasKey := func(it item) bool { return it.key != "" }
	isObject := len(items) > 0 && !slices.ContainsFunc(items, func(it item) bool { return !hasKey(it) })
	if opening == '(' && !isObject {
		items = slices.DeleteFunc(items, hasKey) // Options such as dtype=float.
		if len(items) == 1 {
			return items[0].value
		}
	}
	v := value{isList: true, size: len(items)}
	v.isNested = slices.ContainsFunc(items, func(it item) bool { return it.isList })
	isMatlab := opening == '[' && depth == 0 && !v.isNested && hasRows(items)
	var json strings.Builder
	for i, it := range items {
		if i > 0 && isMatlab && it.startsRow {
			json.WriteString("],[")
		} else if i > 0 {
			json.WriteString(",")
		}
		if isObject {
			json.WriteString(it.key + ":")
		}
		json.WriteString(it.json)
	}
	switch {
	case isObject:
		v.json = "{" + json.String() + "}"
	case isMatlab:
		v.json = "[[" + json.String() + "]]"
		v.isNested = true
	default:
		v.json = "[" + json.String() + "]"
	}
	return v
}

// hasRows reports whether items with numbers among them make several rows.
func hasRows(items []item) bool {
	if len(items) == 0 || !slices.ContainsFunc(items, func(it item) bool { return it.json[0] != '"' }) {
		return false
	}
	return slices.IndexFunc(items[1:], func(it item) bool { return it.startsRow }) > 0
}
