package program

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/instances"
)

// mostBeside is how many other numbers, such as an iteration and a length, may stand on each side of a list without brackets.
const mostBeside = 4

var (
	// cityWord matches "City 3".
	cityWord = regexp.MustCompile(`(?i)\b(?:city|node|town) ?#?(\d+)`)
	// A line that has the cities in their own order only lists them, if it speaks of those and not of a tour.
	listsCities = regexp.MustCompile(`(?i)cities|nodes|unvisited|remaining|candidates`)
	namesTour   = regexp.MustCompile(`(?i)tour|route|path|best|solution`)
)

// A tourReader tells the tours among the lists that a program prints.
type tourReader struct {
	cities     int
	numberings []numbering       // In the order in which they are tried.
	lastUsed   numbering         // That of the last tour.
	names      *strings.Replacer // Turns the cities' names into their ids; nil if they have none.
}

func newTourReader(in *instances.Instance) *tourReader {
	n := in.Len()
	r := &tourReader{
		cities:     n,
		numberings: []numbering{numberedAsInFile(in), countedFrom(0, n), countedFrom(1, n)},
		lastUsed:   countedFrom(0, n),
	}
	var named []int
	for city := range n {
		if in.CityName(city) != "" {
			named = append(named, city)
		}
	}
	slices.SortStableFunc(named, func(a, b int) int { return cmp.Compare(len(in.CityName(b)), len(in.CityName(a))) })
	var pairs []string
	for _, city := range named {
		pairs = append(pairs, in.CityName(city), strconv.Itoa(in.ID(city)))
	}
	if pairs != nil {
		r.names = strings.NewReplacer(pairs...)
	}
	return r
}

func (r *tourReader) hasTour(line string) bool {
	tours, _ := r.read(line)
	return tours != nil
}

// read returns the tours in a line, and the fault of any list that comes close to being one.
func (r *tourReader) read(line string) ([][]int, error) {
	if strings.Contains(line, "\x1b") {
		line = ansi.Strip(line)
	}
	tours, err := r.readLists(listsIn(line))
	if tours == nil && err == nil && r.names != nil {
		tours, err = r.readLists(listsIn(r.names.Replace(line)))
	}
	if tours == nil && err == nil && cityWord.MatchString(line) {
		tours, err = r.readLists(listsIn(cityWord.ReplaceAllString(line, "$1")))
	}
	if len(tours) == 1 && slices.IsSorted(tours[0]) && listsCities.MatchString(line) && !namesTour.MatchString(line) {
		return nil, nil
	}
	if tours == nil && (r.cities > 1000 && strings.Contains(line, " ... ") || strings.Contains(line, " more item")) {
		err = errors.New("the list is cut short with an ellipsis. Print all of it: tour.tolist() in NumPy, tour.join(' ') in JavaScript")
	}
	return tours, err
}

func (r *tourReader) readLists(lists []list) (tours [][]int, err error) {
	for _, l := range lists {
		if tour := r.tourIn(l); tour != nil {
			tours = append(tours, tour)
		} else if err == nil {
			err = r.fault(l.numbers)
		}
	}
	return tours, err
}

// tourIn returns the tour that a list holds, or nil. A number after it must not be a city, or it would hide a repeat.
func (r *tourReader) tourIn(l list) []int {
	spare := len(l.numbers) - r.cities
	if spare < 0 || spare > 2*mostBeside+1 {
		return nil
	}
	for before := range min(spare, mostBeside) + 1 {
		part := l.numbers[before : before+r.cities]
		after := l.numbers[before+r.cities:]
		if len(after) > 0 && after[0] == part[0] {
			after = after[1:]
		}
		if l.bracketed && before+len(after) > 0 {
			continue
		}
		for _, n := range r.numberings {
			if tour, err := n.tour(part); err == nil && n.distinct(after[:min(len(after), 1)]) == 0 {
				r.lastUsed = n
				return tour
			}
		}
	}
	return nil
}

// fault says what is wrong with a list that names most of the cities and little else. It returns nil for any other.
func (r *tourReader) fault(numbers []number) error {
	if len(numbers) < max(r.cities/2, 3) || len(numbers) > 2*r.cities {
		return nil
	}
	likeliest := r.lastUsed
	for _, n := range r.numberings {
		if n.distinct(numbers) > likeliest.distinct(numbers) {
			likeliest = n
		}
	}
	if 4*likeliest.distinct(numbers) < 3*len(numbers) {
		return nil
	}
	if _, err := likeliest.tour(numbers); err != nil {
		return fmt.Errorf("the tour %w", err)
	}
	return nil
}
