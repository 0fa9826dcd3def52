package instances

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/antscope/antscope/internal/format"
)

// A document is a TSPLIB file split into its keywords and its sections.
type document struct {
	keywords map[string]line
	sections map[string][]line
}

// A line is a piece of text that knows where it stood in its file.
type line struct {
	number int
	text   string
}

func (l line) errorf(message string, args ...any) error {
	return fmt.Errorf("line %d: %s", l.number, fmt.Sprintf(message, args...))
}

// float reads one of the line's fields as a number.
func (l line) float(field string) (float64, error) {
	v, err := strconv.ParseFloat(field, 64)
	switch {
	case err != nil && !math.IsInf(v, 0), math.IsNaN(v):
		return 0, l.errorf("%s is not a number; write numbers like 12 or 3.5", quote(field))
	case math.Abs(v) > maxMagnitude:
		return 0, l.errorf("%s is too large; scale the numbers to below %g", quote(field), maxMagnitude)
	}
	return v, nil
}

// weight reads one of the line's fields as a cell of a matrix.
func (l line) weight(field string, diagonal bool) (float64, error) {
	if strings.EqualFold(strings.TrimPrefix(field, "+"), "inf") {
		return math.Inf(1), nil
	}
	weight, err := l.float(field)
	if weight < 0 && !diagonal {
		return 0, l.errorf("the weight %s is negative; add a constant to every weight, which keeps the best tour", field)
	}
	return weight, err
}

// id reads one of the line's fields as the number of a city.
func (l line) id(field string) (int, error) {
	id, err := strconv.Atoi(field)
	if err != nil {
		return 0, l.errorf("%s is not a city's number; cities are numbered 1, 2, 3…", quote(field))
	}
	return id, nil
}

// quote shows a piece of a file in a message, shortened and made safe to print.
func quote(text string) string {
	runes := []rune(format.Printable(text))
	if len(runes) > 30 {
		runes = append(runes[:30], '…')
	}
	return `"` + string(runes) + `"`
}

// parseDocument accepts any letter case, an optional colon after a keyword, and a missing EOF.
func parseDocument(text string) (document, error) {
	doc := document{map[string]line{}, map[string][]line{}}
	section, number := "", 0
	for raw := range strings.Lines(text) {
		number++
		l := line{number, strings.TrimSpace(raw)}
		if l.text == "" {
			continue
		}
		keyword, value := splitKeyword(l.text)
		switch {
		case keyword == "EOF":
			return doc, nil
		case strings.HasSuffix(keyword, "_SECTION"):
			if _, seen := doc.sections[keyword]; seen {
				return doc, l.errorf("%s appears twice; keep one", keyword)
			}
			section, doc.sections[keyword] = keyword, []line{}
			if value != "" {
				doc.sections[keyword] = []line{{number, value}}
			}
		case keyword != "" && (section == "" || strings.Contains(l.text, ":")):
			if earlier, seen := doc.keywords[keyword]; seen && decisive[keyword] && earlier.text != value {
				return doc, l.errorf("%s contradicts line %d; keep one", keyword, earlier.number)
			}
			doc.keywords[keyword] = line{number, value}
		case section == "":
			return doc, l.errorf("%s is not TSPLIB: expected a keyword such as DIMENSION or NODE_COORD_SECTION", quote(l.text))
		default:
			doc.sections[section] = append(doc.sections[section], l)
		}
	}
	return doc, nil
}

// decisive holds the keywords whose value changes the reading.
var decisive = map[string]bool{"TYPE": true, "DIMENSION": true, "EDGE_WEIGHT_TYPE": true, "EDGE_WEIGHT_FORMAT": true}

// splitKeyword returns the keyword that starts a line, in capitals, and the rest. A line of data has no keyword.
func splitKeyword(text string) (keyword, value string) {
	end := strings.IndexFunc(text, func(r rune) bool { return r != '_' && (r > unicode.MaxASCII || !unicode.IsLetter(r)) })
	if end < 0 {
		end = len(text)
	} else if !strings.ContainsRune(": \t", rune(text[end])) {
		return "", ""
	}
	return strings.ToUpper(text[:end]), strings.TrimLeft(text[end:], ": \t")
}

// word returns the first word of a keyword's value, in capitals, or "" if there is none.
func (d document) word(keyword string) string {
	for word := range strings.FieldsSeq(d.keywords[keyword].text) {
		return strings.ToUpper(format.Printable(word))
	}
	return ""
}

// dimension returns the number of cities that the file declares, or 0 if it does not.
func (d document) dimension() (int, error) {
	l, ok := d.keywords["DIMENSION"]
	if !ok {
		return 0, nil
	}
	n, err := strconv.Atoi(d.word("DIMENSION"))
	if err != nil || n < 1 || n > maxCities {
		return 0, l.errorf("DIMENSION is %s; it must be the number of cities, from 1 to %d", quote(l.text), maxCities)
	}
	return n, nil
}
