// Package tourtext reads tours from text, however a person or a program has written them.
// The files of `score` and `--initial` and the lines of `watch` all pass through it.
package tourtext

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Kind says what an [Item] is.
type Kind int

// The kinds.
const (
	Word      Kind = iota // Any text that is none of the others.
	Number                // In the spelling of a programming language, NaN included.
	Name                  // The name of a city.
	Open                  // A bracket of any shape.
	Close                 // A bracket of any shape.
	Colon                 // Or an equals sign: it ends a label.
	separator             // A comma, an arrow, a dash or a quote. Split leaves these out.
)

// NoCity is the City of an item that is no city's name.
const NoCity = -1

// An Item is one piece of a line.
type Item struct {
	Kind  Kind
	Text  string
	Value float64 // Of a number.
	City  int     // The first city that has this name, or NoCity. A number may be a name too.
}

// A Splitter splits lines into items. It never splits a city's name, whatever marks that has.
type Splitter struct {
	cities map[string]int // By the key of the name.
	spans  map[string]int // By the key of a name's first token: the most tokens in such a name.
}

// NewSplitter returns a splitter that knows the names of some cities. A name may be "".
func NewSplitter(names []string) *Splitter {
	s := &Splitter{cities: map[string]int{}, spans: map[string]int{}}
	for city, name := range names {
		tokens := tokensOf(name)
		if _, known := s.cities[key(name)]; known || tokens == nil {
			continue
		}
		s.cities[key(name)] = city
		first := key(name[tokens[0].start:tokens[0].end])
		s.spans[first] = max(s.spans[first], len(tokens))
	}
	return s
}

// key is the same for two spellings of a name.
func key(name string) string {
	return strings.ToLower(norm.NFC.String(strings.Join(strings.Fields(name), " ")))
}

// IsName reports whether a text is the name of a city.
func (s *Splitter) IsName(text string) bool {
	_, known := s.cities[key(text)]
	return known
}

// typedNumber matches a number that is printed with its type, as in np.int64(3).
var typedNumber = regexp.MustCompile(`(?i)\b[\w.]*(?:int|float|tensor|array|long)\w*\((-?[\d.]+)\)`)

// Split returns the items of a line.
func (s *Splitter) Split(line string) (items []Item) {
	if strings.Contains(line, ")") {
		line = typedNumber.ReplaceAllString(line, "$1")
	}
	tokens := tokensOf(line)
	for len(tokens) > 0 {
		city, count := s.longestName(line, tokens)
		item := Item{Kind: tokens[0].kind, Text: line[tokens[0].start:tokens[count-1].end], City: city}
		tokens = tokens[count:]
		if value, err := strconv.ParseFloat(item.Text, 64); err == nil {
			item.Kind = Number
			item.Value = value
		} else if city != NoCity {
			item.Kind = Name
		}
		if item.Kind != separator {
			items = append(items, item)
		}
	}
	return items
}

// longestName returns the city whose name some tokens start with, and how many they are. Otherwise it is NoCity and 1.
func (s *Splitter) longestName(line string, tokens []token) (city, count int) {
	if len(s.cities) == 0 {
		return NoCity, 1
	}
	first := tokens[0]
	for count := min(s.spans[key(line[first.start:first.end])], len(tokens)); count > 0; count-- {
		if city, ok := s.cities[key(line[first.start:tokens[count-1].end])]; ok {
			return city, count
		}
	}
	return NoCity, 1
}

// A token is a mark, or a word between marks and spaces.
type token struct {
	kind       Kind
	start, end int
}

func tokensOf(line string) (tokens []token) {
	for at, char := range line {
		if unicode.IsSpace(char) {
			continue
		}
		_, size := utf8.DecodeRuneInString(line[at:])
		kind := kindAt(line, at, char)
		last := len(tokens) - 1
		if kind == Word && last >= 0 && tokens[last].kind == Word && tokens[last].end == at {
			tokens[last].end += size
		} else {
			tokens = append(tokens, token{kind, at, at + size})
		}
	}
	return tokens
}

// kindAt returns the kind of token that a character of a line belongs to.
func kindAt(line string, at int, char rune) Kind {
	switch char {
	case '[', '(', '{':
		return Open
	case ']', ')', '}':
		return Close
	case ':', '=':
		if strings.HasPrefix(line[at:], "=>") {
			return separator
		}
		return Colon
	case ',', ';', '|', '"', '\'', '>', '→', '⟶', '⇒', '➔', '–', '—':
		return separator
	case '-':
		if !isMinusSign(line[:at], line[at+1:]) {
			return separator
		}
	}
	return Word
}

// isMinusSign reports whether a hyphen between two texts is the sign of a number or of its exponent.
func isMinusSign(before, after string) bool {
	if after == "" || !isDigit(after[0]) {
		return false
	}
	if before == "" {
		return true
	}
	previous, size := utf8.DecodeLastRuneInString(before)
	if previous == 'e' || previous == 'E' {
		return len(before) > size && isDigit(before[len(before)-size-1])
	}
	return unicode.IsSpace(previous) || strings.ContainsRune("[({,;:=|>", previous)
}

func isDigit(char byte) bool { return char >= '0' && char <= '9' }
