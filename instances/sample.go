package instances

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// buildPlaces makes a built-in instance of places: all of them, or so many that lie far apart.
func (b Builtin) buildPlaces(arguments []string) (*Instance, error) {
	all := b.fixed()
	if len(arguments) == 0 {
		return all, nil
	}
	count, err := strconv.Atoi(strings.Join(arguments, ":"))
	if err != nil || count < 1 || count > all.Len() {
		return nil, fmt.Errorf("write just %s, or %[1]s:N for N of its %d cities, such as %[1]s:25", b.Name, all.Len())
	}
	var points []point
	var names []string
	for _, city := range farthestPoints(all, count) {
		points = append(points, all.coordinates[city])
		names = append(names, all.names[city])
	}
	some := fromCoordinates("", points, latLon)
	some.names = names
	return some, nil
}

// farthestPoints returns some cities that are spread over the whole map, in their order. It starts with the
// first city, and adds the one that is farthest from all those taken until there are enough.
func farthestPoints(in *Instance, count int) []int {
	taken := []int{0}
	toTaken := make([]float64, in.Len()) // From each city to the nearest that is taken.
	for city := range toTaken {
		toTaken[city] = in.Distance(0, city)
	}
	for len(taken) < count {
		next := slices.Index(toTaken, slices.Max(toTaken))
		taken = append(taken, next)
		for city := range toTaken {
			toTaken[city] = min(toTaken[city], in.Distance(next, city))
		}
	}
	slices.Sort(taken)
	return taken
}
