package instances

import (
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/table"
	"github.com/antscope/antscope/instances/internal/text"
)

// A stopLine is the stops that one line of a list seems to have.
type stopLine struct {
	stops    []stop
	labelled bool // They follow a label, as in "Tour:".
	isRemark bool // It has a word that is no city, or is a labelled figure such as "Length: 321".
}

var (
	listMarks = strings.NewReplacer("-->", ",", "->", ",", "=>", ",", "→", ",", "⟶", ",", "⇒", ",", "➔", ",", ">", ",", " - ", ",", "–", ",", "—", ",",
		";", ",", "|", ",", "\t", ",", "[", ",", "]", ","+endOfRoute+",")
	ordinal = regexp.MustCompile(`^(?i:step |stop )?\d+[.):]\s+`)
	label   = regexp.MustCompile(`^.*\pL.*?(:|=[^>]|=$)`)
)

// stopLines splits a list between line ends, commas, dashes and arrows, or between spaces if they are not part of a name.
func stopLines(content string, names []string, limit int) (lines []stopLine) {
	known := make(map[string]bool, len(names))
	for _, name := range names {
		known[nameKey(name)] = name != ""
	}
	isName := func(words string) bool {
		return len(known) > 0 && (known[nameKey(bare(words))] || known[nameKey(strings.Trim(words, `" `))])
	}
	for l := range (text.Line{Number: 1, Text: content}).Lines() {
		if _, tour, ok := table.CutOutput(l.Text); ok && len(lines) == 0 && text.IsNumber(strings.Fields(l.Text)[0]) {
			return stopLines(tour, nil, limit)
		}
		line := readStopLine(l, isName)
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

func readStopLine(l text.Line, isName func(string) bool) (line stopLine) {
	isCity := func(word string) bool { return text.IsNumber(word) || isName(word) }
	if !isName(l.Text) {
		l.Text = l.Text[len(ordinal.FindString(l.Text)):]
	}
	words := wordsOf(l.Text, isName)
	if at := label.FindStringSubmatchIndex(l.Text); at != nil && slices.ContainsFunc(words, func(word string) bool { return !isCity(word) }) {
		words = wordsOf(l.Text[at[2]+1:], isName)
		line.labelled = true
	}
	line.isRemark = line.labelled && len(words) < 2
	for _, word := range words {
		if !isName(word) || isName(bare(word)) {
			word = bare(word)
		}
		line.stops = append(line.stops, stop{line: l.Number, word: strings.Trim(word, `" `)})
		line.isRemark = line.isRemark || !isCity(word)
	}
	return line
}

// wordsOf splits a text ever more finely, but never a name.
func wordsOf(line string, isName func(string) bool) (words []string) {
	if isName(line) {
		return []string{line}
	}
	isNoCity := func(piece string) bool {
		return !isName(piece) && (!text.IsNumber(piece) || strings.Contains(piece, " "))
	}
	for item := range strings.SplitSeq(listMarks.Replace(line), ",") {
		if isName(item) {
			words = append(words, item)
			continue
		}
		if pieces := strings.Split(item, "-"); len(pieces) > 1 && !slices.ContainsFunc(pieces, isNoCity) {
			words = append(words, pieces...)
			continue
		}
		for word := range strings.FieldsSeq(item) {
			word = bare(word)
			if isName(word) || text.IsNumber(word) {
				words = append(words, word)
			} else {
				words = append(words, strings.FieldsFunc(word, func(r rune) bool { return r == '-' })...)
			}
		}
	}
	return words
}

// bare drops the quotes and brackets that a program printed around a city.
func bare(word string) string { return strings.Trim(word, `"'(){} `) }
