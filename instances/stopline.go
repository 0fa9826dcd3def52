package instances

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/antscope/antscope/instances/internal/table"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/tourtext"
)

// A stopLine is the stops that one line of a list seems to have.
type stopLine struct {
	stops    []stop
	labelled bool // They follow a label, as in "Tour:".
	isRemark bool // It has a word that is no city, or is a labelled figure such as "Length: 321".
}

// ordinal matches the number of a step at the start of a line.
var ordinal = regexp.MustCompile(`^(?i:step |stop )?\d+[.):]\s+`)

// stopLines returns the stops on each line of a list, until there are more than a limit.
func stopLines(content string, names []string, limit int) (lines []stopLine) {
	splitter := tourtext.NewSplitter(names)
	for l := range (text.Line{Number: 1, Text: content}).Lines() {
		if _, tour, ok := table.CutOutput(l.Text); ok && len(lines) == 0 && text.IsNumber(strings.Fields(l.Text)[0]) {
			return stopLines(tour, nil, limit)
		}
		line := readStopLine(l, splitter)
		end := slices.IndexFunc(line.stops, func(s stop) bool { return strings.EqualFold(s.word, "EOF") })
		if end >= 0 {
			line.stops = line.stops[:end]
			line.isRemark = false
		}
		if len(line.stops) > 0 || line.isRemark {
			lines = append(lines, line)
		}
		limit -= len(line.stops)
		if end >= 0 || limit < 0 {
			break
		}
	}
	return lines
}

func readStopLine(l text.Line, splitter *tourtext.Splitter) (line stopLine) {
	if !splitter.IsName(strings.Trim(l.Text, `"'`)) {
		l.Text = l.Text[len(ordinal.FindString(l.Text)):]
	}
	items := splitter.Split(l.Text)
	items, line.labelled = withoutLabel(items)
	for _, item := range items {
		switch item.Kind {
		case tourtext.Open:
		case tourtext.Close:
			if item.Text == "]" {
				line.stops = append(line.stops, stop{line: l.Number, word: endOfRoute})
			}
		default:
			line.stops = append(line.stops, stop{line: l.Number, word: item.Text})
			isCity := item.City != tourtext.NoCity || text.IsNumber(item.Text)
			line.isRemark = line.isRemark || !isCity
		}
	}
	line.isRemark = line.isRemark || line.labelled && len(line.stops) < 2
	return line
}

// withoutLabel returns what follows the first colon that has a letter somewhere before it, or else all the items.
func withoutLabel(items []tourtext.Item) (rest []tourtext.Item, labelled bool) {
	hasLetter := false
	for i, item := range items {
		if item.Kind == tourtext.Colon && hasLetter {
			return items[i+1:], true
		}
		hasLetter = hasLetter || strings.ContainsFunc(item.Text, unicode.IsLetter)
	}
	return items, false
}
