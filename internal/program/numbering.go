package program

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
)

// A numbering is one way to name an instance's cities.
type numbering struct {
	cities int
	first  int
	ids    []int // If not nil, these stand in for counting from first.
	byID   map[int]int
}

func countedFrom(first, cities int) numbering { return numbering{cities: cities, first: first} }

// numberedAsInFile returns the numbering by the instance's own ids.
func numberedAsInFile(in *instances.Instance) numbering {
	n := numbering{cities: in.Len(), ids: make([]int, in.Len()), byID: make(map[int]int, in.Len())}
	for city := range n.ids {
		n.ids[city] = in.ID(city)
		n.byID[in.ID(city)] = city
	}
	return n
}

func (n numbering) name(city int) int {
	if n.ids != nil {
		return n.ids[city]
	}
	return n.first + city
}

func (n numbering) city(name number) (city int, ok bool) {
	if v := float64(name); v != math.Trunc(v) || math.Abs(v) > 1e15 {
		return 0, false
	}
	if n.ids != nil {
		city, ok = n.byID[int(name)]
		return city, ok
	}
	city = int(name) - n.first
	return city, city >= 0 && city < n.cities
}

// tour returns the cities of a list that names each once, and perhaps the first again at its end.
// Its error reads on from a name for the list, and names cities as the list does.
func (n numbering) tour(list []number) ([]int, error) {
	if last := len(list) - 1; last > 0 && list[last] == list[0] && len(list) != n.cities {
		list = list[:last]
	}
	tour := make([]int, 0, n.cities)
	visited := make([]bool, n.cities)
	again := -1
	for i, name := range list {
		city, ok := n.city(name)
		if !ok {
			return nil, fmt.Errorf("has %v at index %d, which is no city. The cities are %d to %d", name, i, n.name(0), n.name(n.cities-1))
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
		fault := fmt.Sprintf("visits city %d twice, at index %d and %d", n.name(tour[again]), slices.Index(tour, tour[again]), again)
		if missing >= 0 {
			fault += fmt.Sprint(", and never city ", n.name(missing))
		}
		return nil, fmt.Errorf("%s. An ant must choose only among the cities that it has not visited, its first one included", fault)
	case missing >= 0:
		return nil, fmt.Errorf("has only %d of the %d cities: %s missing. An ant must go on until it has visited them all",
			len(tour), n.cities, n.unvisited(visited))
	}
	return tour, nil
}

// unvisited names the first few cities that have not been visited, as the subject of a sentence with its verb.
func (n numbering) unvisited(visited []bool) string {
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
func (n numbering) distinct(list []number) int {
	named := map[int]bool{}
	for _, name := range list {
		if city, ok := n.city(name); ok {
			named[city] = true
		}
	}
	return len(named)
}
