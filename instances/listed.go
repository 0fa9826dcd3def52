package instances

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/table"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/instances/internal/xmlfile"
)

// A stopLine is the stops that one line of a list seems to have.
type stopLine struct {
	stops    []stop
	labelled bool // They follow a label, as in "Tour:".
	isRemark bool // It has a word that is no city, or is a labelled figure such as "Length: 321".
}

// listedStops reads a plain list, and passes over the titles and figures that programs write around one.
func (in *Instance) listedStops(content string) []stop {
	lines := withoutRemarks(stopLines(content, in.names, 4*in.size+200))
	for _, i := range []int{1, 0} {
		if i+1 < len(lines) && in.isFigure(lines, i) {
			lines = slices.Delete(lines, i, i+1)
		}
	}
	if last := len(lines) - 1; last > 0 && in.isFigure(lines, last) {
		lines = lines[:last]
	}
	return in.withoutCount(stopsOf(lines))
}

// withoutRemarks drops the remarks around a list, and the labelled ones within it. Any other is a fault, and is kept to be reported.
func withoutRemarks(lines []stopLine) []stopLine {
	start := slices.IndexFunc(lines, func(l stopLine) bool { return !l.isRemark })
	if start < 0 {
		return lines
	}
	end := len(lines)
	for lines[end-1].isRemark {
		end--
	}
	return slices.DeleteFunc(lines[start:end], func(l stopLine) bool { return l.isRemark && l.labelled })
}

func stopsOf(lines []stopLine) (stops []stop) {
	for _, l := range lines {
		stops = append(stops, l.stops...)
	}
	return stops
}

// isFigure reports whether a line holds the length of the tour, perhaps with a count or a flag. It does if the other lines
// have enough stops, and its number cannot be a city's, even of a larger instance, or is that length.
func (in *Instance) isFigure(lines []stopLine, i int) bool {
	stops := lines[i].stops
	if len(stops) > 2 || slices.ContainsFunc(stops, func(s stop) bool { return !text.IsNumber(s.word) || s.word == endOfRoute }) {
		return false
	}
	rest := stopsOf(slices.Delete(slices.Clone(lines), i, i+1))
	if len(rest) < in.size {
		return false
	}
	if _, err := in.routesOf(in.withoutCount(stopsOf(lines))); err == nil {
		return false
	}
	routes, err := in.routesOf(in.withoutCount(rest))
	longest, _ := in.CheckRoutes(routes)
	return slices.ContainsFunc(stops, func(s stop) bool {
		id, whole := text.Whole(s.word)
		return !whole || id > 2*max(in.size, slices.Max(in.allIDs())) || err == nil && math.Abs(float64(id)-longest) <= 1
	})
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
		return known[nameKey(bare(words))] || known[nameKey(strings.Trim(words, `" `))]
	}
	for l := range (text.Line{Number: 1, Text: content}).Lines() {
		if _, tour, ok := table.CutOutput(l.Text); ok && len(lines) == 0 && text.IsNumber(strings.Fields(l.Text)[0]) {
			return stopLines(tour, nil, limit)
		}
		line := readStopLine(l, isName)
		end := slices.IndexFunc(line.stops, func(s stop) bool { return strings.EqualFold(s.word, "EOF") })
		if end >= 0 {
			line.stops, line.isRemark = line.stops[:end], false
		}
		if len(line.stops) > 0 || line.isRemark {
			lines = append(lines, line)
		}
		if limit -= len(line.stops); end >= 0 || limit < 0 {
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
		words, line.labelled = wordsOf(l.Text[at[2]+1:], isName), true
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
			if word = bare(word); isName(word) || text.IsNumber(word) {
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

// isTour reports whether a text that is no instance lists each of some numbers once, as a tour does.
func isTour(content string) bool {
	if len(content) > 1<<20 || isTSPLIB(content) || xmlfile.Is(content) {
		return false
	}
	header, _, _, _ := table.Records(content[:min(len(content), 1024)])
	if columns.NameCoordinates(header) || strings.HasPrefix(strings.TrimSpace(content), "{") {
		return false
	}
	stops, _ := tableStops(content)
	if stops == nil || len(header) > 2 {
		stops = stopsOf(withoutRemarks(stopLines(content, nil, 2*maxCities)))
	}
	stops = slices.DeleteFunc(stops, func(s stop) bool { return s.word == endOfRoute })
	for skipped := 0; skipped <= 2 && len(stops)-skipped >= 3; skipped++ { // A count or a length.
		if isPermutation(stops[skipped:]) && (skipped == 0 || stops[skipped-1].line < stops[skipped].line) {
			return true
		}
	}
	return false
}

// isPermutation reports whether stops have each number from 0 or 1 up once, but for the way home.
func isPermutation(stops []stop) bool {
	if last := len(stops) - 1; stops[last].word == stops[0].word {
		stops = stops[:last]
	}
	seen := make([]bool, len(stops)+1)
	for _, s := range stops {
		n, whole := text.Whole(s.word)
		if !whole || n >= len(seen) || seen[n] {
			return false
		}
		seen[n] = true
	}
	return len(stops) >= 3 && (!seen[0] || !seen[len(stops)])
}
