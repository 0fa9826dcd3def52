package tourtext

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// mostBeside is how many other numbers, such as an iteration and a length, may stand on each side of a bare list.
const mostBeside = 4

var (
	cityWord = regexp.MustCompile(`(?i)^(?:city|node|town|#)#?`)
	// A line that has the cities in their own order only lists them, if it speaks of those and not of a tour.
	listsCities = regexp.MustCompile(`(?i)cities|nodes|unvisited|remaining|candidates`)
	namesTour   = regexp.MustCompile(`(?i)tour|route|path|best|solution`)
)

// A Finder tells the tours among the lists in a line of text.
type Finder struct {
	splitter   *Splitter
	ids        []int
	numberings []Numbering // In the order in which they are tried.
	lastUsed   Numbering   // That of the last tour.
}

// NewFinder returns a finder for cities that have some ids, and perhaps names.
func NewFinder(ids []int, names []string) *Finder {
	n := len(ids)
	return &Finder{
		splitter:   NewSplitter(names),
		ids:        ids,
		numberings: []Numbering{numberedBy(ids), CountedFrom(0, n), CountedFrom(1, n)},
		lastUsed:   CountedFrom(0, n),
	}
}

// Found is what a line holds.
type Found struct {
	Tours   [][]int
	Figures []Figure // The numbers that are part of no tour and of no long list.
	Fault   error    // What is wrong with a list that comes close to being a tour.
}

// A Figure is a number such as an iteration or a length.
type Figure struct {
	Item
	Label   string // The words directly before it, in lower case.
	Adjoins bool   // Whether only a separator stands between it and a tour.
}

// HasTour reports whether a line has a tour.
func (f *Finder) HasTour(line string) bool { return f.Find(line).Tours != nil }

// Find returns what a line holds.
func (f *Finder) Find(line string) Found {
	if strings.Contains(line, "\x1b") {
		line = ansi.Strip(line)
	}
	items := f.splitter.Split(line)
	found := f.read(items)
	if found.Tours == nil && found.Fault == nil {
		if rest, dropped := withoutCityWords(items); dropped {
			found = f.read(rest)
		}
	}
	inOwnOrder := len(found.Tours) == 1 && slices.IsSorted(found.Tours[0])
	if inOwnOrder && listsCities.MatchString(line) && !namesTour.MatchString(line) {
		return Found{}
	}
	shortened := len(f.ids) > 1000 && strings.Contains(line, " ... ") || strings.Contains(line, " more item")
	if found.Tours == nil && shortened {
		found.Fault = errors.New("the list is cut short with an ellipsis. " +
			"Print all of it: tour.tolist() in NumPy, tour.join(' ') in JavaScript")
	}
	return found
}

func (f *Finder) read(items []Item) (found Found) {
	for _, l := range listsIn(items) {
		numbers := f.numbersOf(l, Name)
		tour, start, end := f.tourIn(numbers, l.bracketed)
		if byName := f.numbersOf(l, Number); tour == nil && !slices.Equal(byName, numbers) {
			tour, start, end = f.tourIn(byName, l.bracketed)
		}
		if tour != nil {
			found.Tours = append(found.Tours, tour)
			found.Figures = append(found.Figures, l.figuresOutside(start, end)...)
			continue
		}
		if len(l.items) <= mostBeside {
			found.Figures = append(found.Figures, l.figuresOutside(-1, -1)...)
		}
		if found.Fault == nil {
			found.Fault = f.fault(numbers)
		}
	}
	return found
}

// numbersOf returns a list with an id for each name. With the kind Number, numbers that are also names count as names.
func (f *Finder) numbersOf(l list, named Kind) []float64 {
	numbers := make([]float64, len(l.items))
	for i, item := range l.items {
		numbers[i] = item.Value
		if item.Kind == Name || item.Kind == named && item.City != NoCity {
			numbers[i] = float64(f.ids[item.City])
		}
	}
	return numbers
}

// figuresOutside returns the numbers of a list that are not in its tour, which runs from start up to end.
func (l list) figuresOutside(start, end int) (figures []Figure) {
	for i, item := range l.items {
		if item.Kind != Number || i >= start && i < end {
			continue
		}
		figure := Figure{Item: item, Adjoins: i == start-1 || i == end}
		if i == 0 {
			figure.Label = l.label
		}
		figures = append(figures, figure)
	}
	return figures
}

// tourIn returns the tour that a list holds, or nil, and where it starts and ends with any way home.
// A number after it must not be a city, or it would hide a repeat.
func (f *Finder) tourIn(numbers []float64, bracketed bool) (tour []int, start, end int) {
	cities := len(f.ids)
	spare := len(numbers) - cities
	if spare < 0 || spare > 2*mostBeside+1 {
		return nil, 0, 0
	}
	for start := range min(spare, mostBeside) + 1 {
		end := start + cities
		part := numbers[start:end]
		if end < len(numbers) && numbers[end] == part[0] {
			end++
		}
		if bracketed && end-start < len(numbers) {
			continue
		}
		next := numbers[end:min(end+1, len(numbers))]
		for _, n := range f.numberings {
			if tour, err := n.Tour(part); err == nil && n.distinct(next) == 0 {
				f.lastUsed = n
				return tour, start, end
			}
		}
	}
	return nil, 0, 0
}

// fault says what is wrong with a list that names most of the cities and little else. It returns nil for any other.
func (f *Finder) fault(numbers []float64) error {
	cities := len(f.ids)
	if len(numbers) < max(cities/2, 3) || len(numbers) > 2*cities {
		return nil
	}
	likeliest := f.lastUsed
	for _, n := range f.numberings {
		if n.distinct(numbers) > likeliest.distinct(numbers) {
			likeliest = n
		}
	}
	if 4*likeliest.distinct(numbers) < 3*len(numbers) {
		return nil
	}
	if _, err := likeliest.Tour(numbers); err != nil {
		return fmt.Errorf("the tour %w", err)
	}
	return nil
}
