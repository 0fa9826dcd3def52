package tourtext

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/format"
)

// A Numbering is one way to give numbers to an instance's cities.
type Numbering struct {
	cities int
	first  int
	ids    []int // If not nil, these stand in for counting from first.
	byID   map[int]int
}

// CountedFrom returns the numbering of so many cities in their order.
func CountedFrom(first, cities int) Numbering { return Numbering{cities: cities, first: first} }

func numberedBy(ids []int) Numbering {
	n := Numbering{cities: len(ids), ids: ids, byID: make(map[int]int, len(ids))}
	for city, id := range ids {
		n.byID[id] = city
	}
	return n
}

// Spell writes a number that a program has sent, for a message.
func Spell(v float64) string {
	switch {
	case math.IsNaN(v):
		return "NaN (or null, or no number at all)"
	case math.IsInf(v, 0):
		return "infinite"
	}
	return strconv.FormatFloat(v, 'g', 12, 64)
}

func (n Numbering) name(city int) int {
	if n.ids != nil {
		return n.ids[city]
	}
	return n.first + city
}

func (n Numbering) city(name float64) (city int, ok bool) {
	if name != math.Trunc(name) || math.Abs(name) > 1e15 {
		return 0, false
	}
	if n.ids != nil {
		city, ok = n.byID[int(name)]
		return city, ok
	}
	city = int(name) - n.first
	return city, city >= 0 && city < n.cities
}

// Tour returns the cities of a list that names each once, and perhaps the first again at its end.
// Its error reads on from a name for the list, and names cities as the list does.
func (n Numbering) Tour(list []float64) ([]int, error) {
	if last := len(list) - 1; last > 0 && list[last] == list[0] && len(list) != n.cities {
		list = list[:last]
	}
	tour := make([]int, 0, n.cities)
	visited := make([]bool, n.cities)
	again := -1
	for i, name := range list {
		city, ok := n.city(name)
		if !ok {
			return nil, fmt.Errorf("has %s at index %d, which is no city. The cities are %d to %d",
				Spell(name), i, n.name(0), n.name(n.cities-1))
		}
		if visited[city] && again < 0 {
			again = i
		}
		tour = append(tour, city)
		visited[city] = true
	}
	missing := slices.Index(visited, false)
	switch {
	case again >= 0:
		city := tour[again]
		fault := fmt.Sprintf("visits city %d twice, at index %d and %d", n.name(city), slices.Index(tour, city), again)
		if missing >= 0 {
			fault += fmt.Sprint(", and never city ", n.name(missing))
		}
		return nil, fmt.Errorf("%s. An ant must choose only among the cities that it has not visited, "+
			"its first one included", fault)
	case missing >= 0:
		return nil, fmt.Errorf("has only %d of the %d cities: %s missing. "+
			"An ant must go on until it has visited them all", len(tour), n.cities, n.unvisited(visited))
	}
	return tour, nil
}

// unvisited names the first few cities that have not been visited, as the subject of a sentence with its verb.
func (n Numbering) unvisited(visited []bool) string {
	const most = 5
	var names []string
	for city, seen := range visited {
		if !seen {
			names = append(names, strconv.Itoa(n.name(city)))
		}
	}
	if len(names) == 1 {
		return "city " + names[0] + " is"
	}
	if len(names) > most {
		names = append(names[:most], "others")
	}
	return "cities " + format.List(names) + " are"
}

// distinct returns how many different cities a list names.
func (n Numbering) distinct(list []float64) int {
	named := map[int]bool{}
	for _, name := range list {
		if city, ok := n.city(name); ok {
			named[city] = true
		}
	}
	return len(named)
}
