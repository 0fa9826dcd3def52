package instances

import (
	"fmt"
	"math"
	"os"
	"slices"

	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/base/format"
)

// LoadRoutes reads a tour, a path, or a route for each salesman, from a file or from standard input for "-".
// The file is in the form of TSPLIB, LKH or Concorde, a list of ids, names or positions that may stand under a title or
// a length, the JSON or CSV of a result, or a map of the stops. The routes have passed [Instance.CheckRoutes].
func (in *Instance) LoadRoutes(path string) (routes [][]int, err error) {
	if found, ok := datadir.Find(path); ok {
		path = found
	}
	file, err := text.Read(path)
	if err == nil {
		routes, err = in.parseRoutes(file.Text)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", describe(path), err)
	}
	return routes, nil
}

func (in *Instance) parseRoutes(content string) ([][]int, error) {
	stops, err := in.readStops(content)
	var routes [][]int
	if err == nil {
		routes, err = in.routesOf(stops)
	}
	if err == nil || in.isTooLongForTour(content) || isTSPLIB(content) || listsPlaces(content) {
		return routes, err
	}
	if printed := in.printedStops(content); printed != nil {
		return in.routesOf(printed)
	}
	if placed, _ := in.placedStops(content); len(placed) >= in.size { // Coordinates without a header.
		return in.routesOf(placed)
	}
	return routes, err
}

func (in *Instance) routesOf(stops []stop) ([][]int, error) {
	routes, err := in.follow(stops)
	if err != nil {
		return nil, err
	}
	if !in.goal.Open {
		routes = in.fromHome(routes)
	}
	_, err = in.CheckRoutes(routes)
	return routes, err
}

// follow turns stops into routes of cities. Only the first city of a route, and the depot, may come again.
func (in *Instance) follow(stops []stop) (routes [][]int, err error) {
	cityOf := in.stopFinder(stops)
	visited := make([]bool, in.size)
	var route []int
	for _, s := range slices.Concat(stops, []stop{{word: endOfRoute}}) {
		if s.word == endOfRoute {
			if route != nil {
				routes = append(routes, route)
				route = nil
			}
			continue
		}
		city, err := cityOf(s)
		switch {
		case err != nil:
			return nil, s.errorf("%v", err)
		case len(routes) > 0 && in.fleet == nil:
			return nil, s.errorf("a second tour starts here; keep one tour in the file, let `antscope watch` find " +
				"the best, or if these are routes, give their number with --salesmen")
		case visited[city] && city != in.goal.Depot && (route == nil || city != route[0]):
			return nil, s.errorf("%s is visited twice; a tour lists each city once", in.mention(city))
		}
		route = append(route, city)
		visited[city] = true
	}
	return routes, nil
}

// fromHome drops the way home where it is written out, and starts each round trip at the depot, if there is one.
// A trip that comes back to the depot on its way is several routes.
func (in *Instance) fromHome(trips [][]int) (routes [][]int) {
	for _, trip := range trips {
		if last := len(trip) - 1; last > 0 && trip[last] == trip[0] {
			trip = trip[:last]
		}
		start := max(0, slices.Index(trip, max(in.goal.Depot, in.goal.Start)))
		for i, city := range slices.Concat(trip[start:], trip[:start]) {
			switch {
			case i == 0 || city == in.goal.Depot && len(routes[len(routes)-1]) > 1:
				routes = append(routes, []int{city})
			case city != in.goal.Depot:
				routes[len(routes)-1] = append(routes[len(routes)-1], city)
			}
		}
	}
	return routes
}

// stopFinder returns the function that finds the city of a stop: by its id, or else by its name.
func (in *Instance) stopFinder(stops []stop) func(stop) (int, error) {
	byID := in.citiesByID()
	first, byPosition := in.firstPosition(stops, byID)
	byName := map[string][]int{}
	for city, name := range in.names {
		byName[nameKey(name)] = append(byName[nameKey(name)], city)
	}
	return func(s stop) (int, error) {
		n, whole := text.Whole(s.word)
		switch {
		case whole && s.isPosition:
			return n, nil
		case whole && byPosition && !s.isName:
			return n - first, nil
		}
		if city, ok := byID[n]; ok && whole && !s.isName {
			return city, nil
		}
		switch cities := byName[nameKey(s.word)]; {
		case len(cities) == 1:
			return cities[0], nil
		case len(cities) > 1:
			return 0, fmt.Errorf("%d cities are called %s; list the cities by id", len(cities), text.Quote(s.word))
		case whole:
			return 0, fmt.Errorf("%s has no city %d; check that the tour is for this instance", in.name, n)
		}
		return 0, fmt.Errorf("%s is not the id or the name of a city in %s; list the cities in the order of the tour",
			text.Quote(s.word), in.name)
	}
}

// firstPosition tells whether stops are positions in the file and not ids, and whether those count from 0 or 1.
// They are if they fit that and include a 0 that is no id, or run from 1 to the last position and are not all ids.
func (in *Instance) firstPosition(stops []stop, byID map[int]int) (first int, byPosition bool) {
	lowest := math.MaxInt
	highest := 0
	allIDs := true
	for _, s := range stops {
		if n, whole := text.Whole(s.word); whole {
			_, isID := byID[n]
			lowest = min(lowest, n)
			highest = max(highest, n)
			allIDs = allIDs && isID
		}
	}
	if _, hasZero := byID[0]; lowest == 0 {
		return 0, !hasZero && highest < in.size
	}
	return 1, lowest == 1 && highest == in.size && !allIDs
}

// readOptimalTour keeps the tour at path, if there is one and nothing shows it to be wrong.
func (in *Instance) readOptimalTour(path string) {
	if _, err := os.Stat(path); err != nil {
		return
	}
	routes, err := in.LoadRoutes(path)
	if err != nil {
		in.note("the optimal tour is left out: %v", err)
		return
	}
	if gap, _ := in.Gap(in.Length(routes[0])); gap != 0 {
		in.note("the tour in %s is left out: its length is %s, but the optimum is %s",
			path, format.Length(in.Length(routes[0])), format.Length(in.optimum))
		return
	}
	in.optimalTour = routes[0]
}
