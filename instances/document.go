package instances

import (
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/yield"
)

// A document is a TSPLIB file split into its keywords and its sections.
type document struct {
	keywords map[string]text.Line
	sections map[string]section
	notes    []string
}

// A section is the stretches of text under one heading. They are split only when read, as they may be huge.
type section []text.Line

func (s section) lines() iter.Seq[text.Line] {
	return func(emit func(text.Line) bool) {
		for _, stretch := range s {
			for l := range stretch.Lines() {
				l.Text, _, _ = strings.Cut(l.Text, " #")
				if !emit(l) {
					return
				}
			}
		}
	}
}

func (s section) fields() iter.Seq2[text.Line, string] {
	return func(emit func(text.Line, string) bool) {
		for l := range s.lines() {
			for field := range strings.FieldsSeq(l.Text) {
				if !emit(l, field) {
					return
				}
			}
		}
	}
}

// The keywords whose value changes the reading, and those that only describe the file.
var (
	decisive = strings.Fields(`TYPE DIMENSION EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT NODE_COORD_TYPE
		GTSP_SETS NUMBER_OF_CLUSTERS SOURCE_VERTEX SALESMEN VEHICLES START_VERTEX END_VERTEX`)
	descriptive = strings.Fields("NAME COMMENT CAPACITY DISPLAY_DATA_TYPE EDGE_DATA_FORMAT")
)

// unheaded is the section of numbers that stand under no heading.
const unheaded = ""

// maxSections bounds the headings of a file, of which TSPLIB has eight.
const maxSections = 50

// isTSPLIB reports whether a text has, near its start, a line that only a TSPLIB file would.
func isTSPLIB(content string) bool {
	for l := range (text.Line{Text: content[:min(len(content), 1<<20)]}).Lines() {
		keyword, value := splitKeyword(l.Text)
		_, whole := text.Whole(value)
		if isHeading(keyword, value) || strings.HasPrefix(keyword, "EDGE_WEIGHT_") || keyword == "DIMENSION" && whole ||
			keyword == "TYPE" && otherProblems[strings.ToUpper(value)] != "" {
			return true
		}
	}
	return false
}

func isHeading(keyword, value string) bool {
	return strings.HasSuffix(keyword, "_SECTION") && (value == "" || !unicode.IsLetter(rune(value[0])))
}

// parseDocument accepts any letter case, an optional colon after a keyword, comments, and a missing EOF.
func parseDocument(content string) (document, error) {
	doc := document{keywords: map[string]text.Line{}, sections: map[string]section{}}
	var strays, late text.Tally
	heading := unheaded
	ended := false
	number := 0
	offset := 0
	stretchStart := none // Where the stretch that is being read begins.
	var work yield.Counter
	for raw := range strings.Lines(content) {
		work.Add(len(raw))
		number++
		offset += len(raw)
		l := text.Line{Number: number, Text: strings.TrimSpace(raw)}
		if l.Text == "" || text.IsComment(l.Text) {
			continue
		}
		keyword, value := splitKeyword(l.Text)
		switch {
		case keyword == "EOF":
			ended = true
		case ended:
			late.Add(l)
		case isHeading(keyword, value):
			if _, seen := doc.sections[keyword]; seen || len(doc.sections) > maxSections {
				return doc, l.Errorf("%s appears twice, or among too many sections; keep one", keyword)
			}
			heading = keyword
			doc.sections[keyword] = section{{Number: number, Text: value}}
		case slices.Contains(decisive, keyword):
			if earlier, seen := doc.keywords[keyword]; seen && !strings.EqualFold(earlier.Text, value) {
				return doc, l.Errorf("%s contradicts line %d; keep one", keyword, earlier.Number)
			}
			doc.keywords[keyword] = text.Line{Number: number, Text: value}
		case slices.Contains(descriptive, keyword) && (heading == unheaded || strings.Contains(l.Text, ":")):
		case heading == unheaded && !startsWithNumber(l.Text), keyword != "" && strings.Contains(l.Text, ":"):
			strays.Add(l)
		default:
			if stretchStart == none {
				stretchStart = offset - len(raw)
				doc.sections[heading] = append(doc.sections[heading], text.Line{Number: number})
			}
			doc.sections[heading][len(doc.sections[heading])-1].Text = content[stretchStart:offset]
			continue
		}
		stretchStart = none
	}
	doc.placeUnheaded(&strays)
	doc.notes = slices.Concat(doc.notes,
		strays.Notes("passed over, as it is not a keyword that changes the problem"),
		late.Notes("passed over, as it comes after EOF"))
	return doc, nil
}

// placeUnheaded takes numbers under no heading for the cities, if the file has no others.
func (d *document) placeUnheaded(strays *text.Tally) {
	numbers, ok := d.sections[unheaded]
	if !ok {
		return
	}
	delete(d.sections, unheaded)
	if d.has("NODE_COORD_SECTION") || d.has("EDGE_WEIGHT_SECTION") || d.has("TOUR_SECTION") {
		for l := range numbers.lines() {
			strays.Add(l)
		}
		return
	}
	heading := "NODE_COORD_SECTION"
	_, isMatrix := matrixLayouts[d.word("EDGE_WEIGHT_FORMAT")]
	if isMatrix || d.word("EDGE_WEIGHT_TYPE") == explicit.name {
		heading = "EDGE_WEIGHT_SECTION"
	} else if d.word("TYPE") == "TOUR" {
		heading = "TOUR_SECTION"
	}
	d.sections[heading] = numbers
	d.notes = numbers[0].Notef("no heading stands above the numbers, so they are read as a %s", heading)
}

func startsWithNumber(line string) bool {
	first, _, _ := strings.Cut(strings.Map(spaceForSeparator, line[:min(len(line), 100)]), " ")
	return text.IsNumber(first) || text.IsInfinite(first)
}

func spaceForSeparator(r rune) rune {
	if r == ',' || r == ';' || unicode.IsSpace(r) {
		return ' '
	}
	return r
}

// splitKeyword returns the keyword that starts a line, in capitals, and the rest. A line of data has no keyword.
// Separators that a spreadsheet left at the end are dropped.
func splitKeyword(line string) (keyword, value string) {
	line = strings.TrimRight(line, ",; \t")
	end := strings.IndexFunc(line, func(r rune) bool { return r != '_' && (r > unicode.MaxASCII || !unicode.IsLetter(r)) })
	if end < 0 {
		end = len(line)
	} else if !strings.ContainsRune(":= \t", rune(line[end])) {
		return "", ""
	}
	return strings.ToUpper(line[:end]), strings.TrimLeft(line[end:], ":=,; \t")
}

func (d *document) has(heading string) bool {
	_, ok := d.sections[heading]
	return ok
}

// word returns the first word of a keyword's value, in capitals, or "" if there is none.
func (d *document) word(keyword string) string {
	for word := range strings.FieldsSeq(d.keywords[keyword].Text) {
		return strings.ToUpper(format.Printable(word[:min(len(word), 40)]))
	}
	return ""
}

// count returns the number of things that a keyword declares, or 0 if the file lacks it.
func (d *document) count(keyword, things string) (int, error) {
	l, ok := d.keywords[keyword]
	if !ok {
		return 0, nil
	}
	n, err := strconv.Atoi(d.word(keyword))
	if err != nil || n < 1 || n > maxCities {
		return 0, l.Errorf("%s is %s; it must be the number of %s, from 1 to the limit of %d",
			keyword, text.Quote(l.Text), things, maxCities)
	}
	return n, nil
}

// cityNumber reads one of a line's fields as the number of a city.
func cityNumber(l text.Line, field string) (int, error) {
	id, ok := text.Whole(field)
	if !ok {
		return 0, l.Errorf("%s is not a city's number; cities are numbered 1, 2, 3…", text.Quote(field))
	}
	return id, nil
}
