package report

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/repeat"
)

// Summary describes a result that has a tour, for a person. Its last line is the command that repeats the run.
func Summary(r job.Result, withTour bool) string {
	in := r.Instance
	clusters, salesmen := job.FleetSize(in)
	best := format.Length(r.Best) + job.Unit(in)
	if gap, known := in.Gap(r.Best); known && gap == 0 {
		best += " (optimal)"
	} else if optimum, _ := in.Optimum(); known {
		best += fmt.Sprintf(" (%s on the optimum, %s)", format.Gap(gap), format.Length(optimum))
	}
	progress := fmt.Sprint("last improved at iteration ", r.ImprovedAt)
	if r.ImprovedAt == 0 {
		progress = "the initial tour was not beaten"
	}
	rows := [][2]string{
		{"instance", in.Name() + ", " + Size(in.Len(), clusters, salesmen)},
		{"solver", r.Algorithm.Name + job.SeedOf(r.Snapshot, ", ")},
		{"run", fmt.Sprintf("%s, %s, %s s; %s", format.Count(r.Iteration, "iteration", "iterations"),
			format.Count(r.Tours, "tour counted", "tours counted"), format.Digits(r.Elapsed.Seconds(), 2), progress)},
	}
	for i, route := range r.Routes {
		text := format.Length(in.Length(route)) + job.Unit(in)
		text += ", the depot and " + format.Count(len(route)-1, "city", "cities")
		if withTour {
			text += ": " + stops(in, route)
		}
		rows = append(rows, [2]string{fmt.Sprint("route ", i+1), text})
	}
	open, _, _ := in.Path()
	switch {
	case r.Routes != nil:
		best += " (the longest route)"
	case withTour && open:
		rows = append(rows, [2]string{"path", stops(in, r.Tour)})
	case withTour:
		rows = append(rows, [2]string{"tour", stops(in, r.Tour)})
	}
	command := cmp.Or(repeat.Command(r), "no command can: "+r.Unrepeatable())
	return Fields(append(rows, [2]string{"best", best}, [2]string{"repeat", command}))
}

// Size says how many cities there are, and clusters and salesmen unless those are 0.
func Size(cities, clusters, salesmen int) string {
	text := format.Count(cities, "city", "cities")
	if clusters > 0 {
		text += ", " + format.Count(clusters, "cluster", "clusters")
	}
	if salesmen > 0 {
		text += ", " + format.Count(salesmen, "salesman", "salesmen")
	}
	return text
}

// stops lists cities by name, or else by id.
func stops(in *instances.Instance, cities []int) string {
	names := make([]string, len(cities))
	separator := " "
	for i, city := range cities {
		names[i] = in.CityName(city)
		if names[i] == "" {
			names[i] = strconv.Itoa(in.ID(city))
		} else {
			separator = ", "
		}
	}
	return strings.Join(names, separator)
}
