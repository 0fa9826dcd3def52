package text

import (
	"fmt"
	"iter"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/yield"
)

// A Line is a piece of text that knows where it starts in its file.
type Line struct {
	Number int
	Text   string
	Unit   Unit
}

// A Unit is what the number of a [Line] counts.
type Unit uint8

// Text has lines, a workbook has rows, and a list in JSON has entries.
const (
	Lines Unit = iota
	Rows
	Entries
	Unnumbered // A place in a file that has no number.
)

// String returns the name of the unit, in the singular.
func (u Unit) String() string { return []string{"line", "row", "entry", "a value"}[u] }

// Where names the place of the line, as in "line 3".
func (l Line) Where() string {
	if l.Unit == Unnumbered {
		return l.Unit.String()
	}
	return fmt.Sprint(l.Unit, " ", l.Number)
}

// A LineError is a fault in one line.
type LineError struct {
	Line    Line
	Message string
}

func (e LineError) Error() string { return e.Line.Where() + ": " + e.Message }

// Errorf returns a [LineError].
func (l Line) Errorf(message string, args ...any) error {
	return LineError{l, fmt.Sprintf(message, args...)}
}

// Notef returns a note that names the line.
func (l Line) Notef(message string, args ...any) []string {
	return []string{l.Errorf(message, args...).Error()}
}

// Lines yields the trimmed lines of a piece of text, without empty ones and comments.
func (l Line) Lines() iter.Seq[Line] {
	return func(emit func(Line) bool) {
		number := l.Number
		var work yield.Counter
		for raw := range strings.Lines(l.Text) {
			work.Add(len(raw))
			raw = strings.TrimSpace(raw)
			if raw != "" && !IsComment(raw) && !emit(Line{Number: number, Text: raw}) {
				return
			}
			number++
		}
	}
}

var cellError = regexp.MustCompile(`^#(N/A|NV\b|[A-Z/0]+[!?])`)

// IsComment reports whether a trimmed line is a comment, or the fence around code copied from a page.
// A spreadsheet's error, such as #N/A, is not one.
func IsComment(line string) bool {
	if strings.HasPrefix(line, "#") {
		return !cellError.MatchString(line)
	}
	return strings.HasPrefix(line, "%") || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "```")
}

// Quote shows a piece of a file in a message, shortened and made safe to print.
func Quote(text string) string { return `"` + Excerpt(text, 30) + `"` }

// Excerpt returns at most so many characters of a piece of a file, made safe to print.
func Excerpt(text string, length int) string {
	runes := []rune(format.Printable(text[:min(len(text), utf8.UTFMax*(length+1))]))
	if len(runes) > length {
		runes = append(runes[:length], '…')
	}
	return string(runes)
}

// QuoteAll shows the first few of some pieces.
func QuoteAll(pieces []string) string {
	var quoted []string
	for _, piece := range pieces[:min(len(pieces), 12)] {
		quoted = append(quoted, Quote(piece))
	}
	if len(quoted) < len(pieces) {
		quoted = append(quoted, "…")
	}
	return strings.Join(quoted, ", ")
}

// Name returns a name from a file on one line, safe to print, and with each accent joined to its letter.
// It drops the apostrophe that keeps a spreadsheet from taking the name for a formula.
func Name(text string) string {
	if len(text) > 1 && text[0] == '\'' && strings.IndexByte("=+-@", text[1]) >= 0 {
		text = text[1:]
	}
	text = strings.Map(func(r rune) rune {
		if r == 0 || r == 0xfffe || r == 0xffff { // XML allows none of them.
			return -1
		}
		return r
	}, text)
	return strings.Clone(norm.NFC.String(format.Printable(strings.Join(strings.Fields(text), " "))))
}

// LabelKey is the same for two spellings of a place: 7 and 07, or Ayr and AYR.
func LabelKey(label string) string {
	if n, ok := Whole(label); ok {
		return strconv.Itoa(n)
	}
	return strings.ToLower(Name(label))
}

// A Tally gathers lines that get the same treatment, for one note about them all.
type Tally struct {
	Count int
	First Line
}

// Add counts a line.
func (t *Tally) Add(l Line) {
	t.Count++
	if t.Count == 1 {
		t.First = l
	}
}

// Notes returns a note that says what became of the lines, or nothing if there were none.
func (t Tally) Notes(treatment string) []string {
	switch t.Count {
	case 0:
		return nil
	case 1:
		return []string{fmt.Sprintf("%s (%s): %s", t.First.Where(), Quote(t.First.Text), treatment)}
	}
	return []string{fmt.Sprintf("%s (%s) and %d more: %s", t.First.Where(), Quote(t.First.Text), t.Count-1, treatment)}
}
