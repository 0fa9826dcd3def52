package instances

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/format"
	"github.com/antscope/antscope/internal/library"
)

// LoadTour reads a TSPLIB .tour file, or standard input for "-", and checks
// that it visits every city of the instance once.
func (in *Instance) LoadTour(path string) ([]int, error) {
	if found, ok := library.Find(path); ok {
		path = found
	}
	text, err := readText(path)
	if err != nil {
		return nil, err
	}
	tour, err := in.parseTour(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", describe(path), err)
	}
	return tour, nil
}

func (in *Instance) parseTour(text string) ([]int, error) {
	doc, err := parseDocument(text)
	lines, ok := doc.sections["TOUR_SECTION"]
	if !ok {
		return nil, errors.New("the file has no tour; list the cities' numbers under a line that says TOUR_SECTION")
	}
	if err != nil {
		return nil, err
	}
	cityOf := make(map[int]int, in.size)
	for city := range in.size {
		cityOf[in.ID(city)] = city
	}
	tour, visited, ended := make([]int, 0, in.size), make([]bool, in.size), false
	for _, l := range lines {
		for field := range strings.FieldsSeq(l.text) {
			id, err := l.id(field)
			city, exists := cityOf[id]
			switch {
			case err != nil:
				return nil, err
			case id == -1 && !exists:
				ended = true
			case ended:
				return nil, l.errorf("a second tour starts here; keep one tour in the file")
			case !exists:
				return nil, l.errorf("%s has no city %d; check that the tour is for this instance", in.name, id)
			case len(tour) == in.size && city == tour[0]: // The way home, written out.
			case visited[city]:
				return nil, l.errorf("city %d is visited twice; a tour lists each city once", id)
			default:
				tour, visited[city] = append(tour, city), true
			}
		}
	}
	if missing := slices.Index(visited, false); missing >= 0 {
		return nil, fmt.Errorf("the tour visits %d of the %d cities and misses city %d; check that it is for this instance",
			len(tour), in.size, in.ID(missing))
	}
	return tour, nil
}

// readOptimalTour keeps the tour at path, if there is one and nothing shows it to be wrong.
func (in *Instance) readOptimalTour(path string) {
	if _, err := os.Stat(path); err != nil {
		return
	}
	tour, err := in.LoadTour(path)
	if err != nil {
		in.note("the optimal tour is left out: %v", err)
		return
	}
	if gap, _ := in.Gap(in.Length(tour)); gap != 0 {
		in.note("the tour in %s is left out: its length is %s, but the optimum is %s",
			path, format.Length(in.Length(tour)), format.Length(in.optimum))
		return
	}
	in.optimalTour = tour
}
