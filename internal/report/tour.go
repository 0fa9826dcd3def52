package report

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
)

// TSPLIBTour returns the best tour as a .tour file. Each route of a fleet ends with −1.
func TSPLIBTour(r job.Result) []byte {
	in := r.Instance
	var routes [][]int
	numbers := in.TourNumbers()
	for _, route := range job.Routes(r.Snapshot) {
		numbered := make([]int, len(route))
		for i, city := range route {
			numbered[i] = numbers[city]
		}
		routes = append(routes, numbered)
	}
	comment := fmt.Sprintf("Length %s, by %s%s", format.Length(r.Best), r.Algorithm.Name, job.SeedOf(r.Snapshot, " with "))
	return TSPLIBRoutes(in.Name(), comment, in.Len(), routes)
}

// TSPLIBRoutes returns a .tour file for an instance with a name and so many cities. The routes hold the cities' IDs.
func TSPLIBRoutes(name, comment string, cities int, routes [][]int) []byte {
	data := fmt.Appendf(nil, "NAME: %s.tour\nCOMMENT: %s\nTYPE: TOUR\nDIMENSION: %d\nTOUR_SECTION\n",
		name, comment, cities)
	for _, route := range routes {
		for _, id := range route {
			data = fmt.Appendln(data, id)
		}
		data = append(data, "-1\n"...)
	}
	return append(data, "EOF\n"...)
}

// Itinerary returns the best tour as CSV, with a row for each stop and the distance to it from the
// one before. The first stop of a round trip has the way home, so that a route's distances add up to its length.
func Itinerary(r job.Result) []byte {
	in := r.Instance
	first := 1
	if r.Routes != nil {
		first = 0
	}
	headings, describe := cityColumns(in)
	records := [][]string{slices.Concat([]string{"salesman", "order"}[first:], headings, []string{"distance"})}
	open, _, _ := in.Path()
	for salesman, route := range job.Routes(r.Snapshot) {
		previous := route[len(route)-1]
		if open {
			previous = route[0]
		}
		for i, city := range route {
			place := []string{strconv.Itoa(salesman + 1), strconv.Itoa(i + 1)}[first:]
			records = append(records, slices.Concat(place, describe(city), []string{format.Length(in.Distance(previous, city))}))
			previous = city
		}
	}
	return CSV(records)
}

// cityColumns returns the headings for what an instance knows of its cities,
// and a function that gives one city's cells.
func cityColumns(in *instances.Instance) (headings []string, cells func(city int) []string) {
	named := false
	clustered := in.Fleet() != nil && in.Fleet().Declared
	for city := range in.Len() {
		named = named || in.CityName(city) != ""
	}
	row := func(id, name string, coordinates []string, cluster string) []string {
		fields := []string{id}
		if named {
			fields = append(fields, Text(name))
		}
		fields = append(fields, coordinates...)
		if clustered {
			fields = append(fields, Text(cluster))
		}
		return fields
	}
	return row("id", "name", in.CoordinateNames(), "cluster"), func(city int) []string {
		var coordinates []string
		for _, v := range in.Coordinates(city) {
			coordinates = append(coordinates, strconv.FormatFloat(v, 'f', -1, 64))
		}
		return row(strconv.Itoa(in.ID(city)), in.CityName(city), coordinates, in.ClusterName(city))
	}
}
