package instances

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances/internal/table"
	"github.com/antscope/antscope/instances/internal/text"
)

// A stop is a word in a tour file that stands for a city, or ends a route.
type stop struct {
	line               int // 0 where the format does not tell.
	word               string
	isPosition, isName bool // Whether the format says that it is not an id.
}

const endOfRoute = "-1"

func (s stop) errorf(message string, args ...any) error {
	if s.line == 0 {
		return fmt.Errorf(message, args...)
	}
	return text.Line{Number: s.line}.Errorf(message, args...)
}

// readStops tells the form of a tour file by its content.
func (in *Instance) readStops(content string) (stops []stop, err error) {
	limit := 4*in.size + 100 // Enough for a route for each city, with its way home and its end.
	switch trimmed := strings.TrimSpace(content); {
	case len(trimmed) > 1<<20+1000*in.size:
		return nil, errors.New("the file is far too long for a tour of " + in.name + "; check that it is for this instance")
	case strings.HasPrefix(trimmed, "{"):
		stops, err = jsonStops(content)
	case isTSPLIB(content):
		stops, err = tsplibStops(content, limit)
	default:
		if stops, err = tableStops(content); stops == nil && err == nil {
			stops = in.withoutCount(in.listedStops(content, limit))
		}
	}
	if err == nil && !slices.ContainsFunc(stops, func(s stop) bool { return s.word != endOfRoute }) {
		err = errors.New("the file has no tour; list the cities' numbers in order, alone or under a line that says TOUR_SECTION")
	}
	return stops, err
}

func tsplibStops(content string, limit int) (stops []stop, err error) {
	doc, err := parseDocument(content)
	for l, field := range doc.sections["TOUR_SECTION"].fields() {
		if stops = append(stops, stop{line: l.Number, word: field}); len(stops) > limit {
			break
		}
	}
	return stops, err
}

func jsonStops(content string) (stops []stop, err error) {
	var result struct {
		Tour   []int   `json:"tour"`
		Routes [][]int `json:"routes"`
	}
	if err := json.Unmarshal([]byte(content), &result); err != nil {
		return nil, fmt.Errorf("it is not the JSON of a result (%w); give what `antscope solve --json` printed", err)
	}
	if result.Routes == nil {
		result.Routes = [][]int{result.Tour}
	}
	for _, route := range result.Routes {
		for _, id := range route {
			stops = append(stops, stop{word: strconv.Itoa(id)})
		}
		stops = append(stops, stop{word: endOfRoute})
	}
	return stops, nil
}

// tableStops reads a table that has a column of ids or names, or returns nil. If it has columns
// for the salesman and the order, they count and not the order of the rows, which may have been sorted.
func tableStops(content string) (stops []stop, err error) {
	header, lines, records, err := table.Records(content)
	city, salesman, order := slices.Index(header, "id"), slices.Index(header, "salesman"), slices.Index(header, "order")
	if city < 0 {
		city = slices.Index(header, "name")
	}
	if city < 0 {
		return nil, err
	}
	type visit struct {
		salesman, order int
		stop
	}
	visits := make([]visit, len(records))
	for i, record := range records {
		v := &visits[i]
		v.stop = stop{line: lines[i].Number, word: record[city], isName: header[city] == "name"}
		for _, key := range []struct {
			column int
			value  *int
		}{{salesman, &v.salesman}, {order, &v.order}} {
			var ok bool
			if key.column < 0 {
				continue
			} else if *key.value, ok = text.Whole(record[key.column]); !ok {
				return nil, v.errorf("the %s is %s; it must be a whole number", header[key.column], text.Quote(record[key.column]))
			}
		}
	}
	slices.SortStableFunc(visits, func(a, b visit) int { return cmp.Or(a.salesman-b.salesman, a.order-b.order) })
	for i, v := range visits {
		if i > 0 && v.salesman != visits[i-1].salesman {
			stops = append(stops, stop{word: endOfRoute})
		}
		stops = append(stops, v.stop)
	}
	return append(stops, stop{word: endOfRoute}), nil
}

var listMarks = strings.NewReplacer("->", ",", "→", ",", ";", ",", "\t", ",", "[", ",", "]", ","+endOfRoute+",")

// listedStops reads ids or names between line ends, commas or arrows, or between spaces if they are not part of a name.
func (in *Instance) listedStops(content string, limit int) (stops []stop) {
	names := make(map[string]bool, len(in.names))
	for _, name := range in.names {
		names[nameKey(name)] = true
	}
	isName := func(words string) bool { return names[nameKey(strings.Trim(words, `" `))] }
	for l := range (text.Line{Number: 1, Text: content}).Lines() {
		items := []string{l.Text}
		if !isName(l.Text) {
			items = strings.Split(listMarks.Replace(l.Text), ",")
		}
		for _, item := range items {
			words := strings.Fields(item)
			if len(words) > 1 && isName(item) {
				words = []string{item}
			}
			for _, word := range words {
				if strings.EqualFold(word, "EOF") || len(stops) > limit {
					return stops
				}
				stops = append(stops, stop{line: l.Number, word: strings.Trim(word, `" `)})
			}
		}
	}
	return stops
}

// withoutCount reads the forms of Concorde, which start with the number of cities and count them from 0:
// a list, or, after the count again, a line for each edge with its two ends and its length.
func (in *Instance) withoutCount(stops []stop) []stop {
	n, count := in.size, strconv.Itoa(in.size)
	switch {
	case len(stops) == 3*n+2 && stops[0].word == count && stops[1].word == count && stops[1].line < stops[2].line && isChain(stops[2:]):
		for i := range n {
			stops[i] = stops[2+3*i]
		}
		stops = stops[:n]
	case len(stops) == n+1 && stops[0].word == count && !slices.ContainsFunc(stops, func(s stop) bool { return s.word == endOfRoute }) &&
		(stops[n].word != count || stops[0].line < stops[1].line && (n == 1 || stops[1].line == stops[2].line)) && in.goal.Salesmen == 1:
		stops = stops[1:]
	default:
		return stops
	}
	if !slices.ContainsFunc(stops, func(s stop) bool { i, whole := text.Whole(s.word); return !whole || i >= n }) {
		for i := range stops {
			stops[i].isPosition = true
		}
	}
	return stops
}

// isChain reports whether each edge, given as three words, starts where the one before it ends.
func isChain(edges []stop) bool {
	for i := 3; i < len(edges); i += 3 {
		if edges[i].word != edges[i-2].word {
			return false
		}
	}
	return true
}
