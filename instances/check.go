package instances

import (
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
)

// CheckRoutes confirms that routes solve the instance, and returns the length of the longest.
//
// A fleet has a route for each salesman, which starts at the depot and does not repeat it at its end.
// Each other city is visited once, each cluster in one stretch, and each salesman has work. Without a
// fleet there is one route through every city, which for a path has the right ends. No road may be missing.
func (in *Instance) CheckRoutes(routes [][]int) (longest float64, err error) {
	checks := []func([][]int) error{in.checkCount, in.checkEnds, in.checkVisits, in.checkStretches, in.checkRoads}
	for _, check := range checks {
		if err := check(routes); err != nil {
			return 0, err
		}
	}
	for _, route := range routes {
		longest = max(longest, in.Length(route))
	}
	return longest, nil
}

func (in *Instance) checkCount(routes [][]int) error {
	if len(routes) != in.goal.Salesmen {
		return fmt.Errorf("%s for %s; give one route for each, or set --salesmen",
			format.Count(len(routes), "route", "routes"), format.Count(in.goal.Salesmen, "salesman", "salesmen"))
	}
	for i, route := range routes {
		if len(route) == 0 {
			return fmt.Errorf("route %d is empty; list its cities", i+1)
		}
		if slices.Min(route) < 0 || slices.Max(route) >= in.size {
			return fmt.Errorf("route %d has a city outside 0 to %d; check that it is for this instance", i+1, in.size-1)
		}
	}
	return nil
}

func (in *Instance) checkEnds(routes [][]int) error {
	g := in.goal
	for i, route := range routes {
		first := route[0]
		last := route[len(route)-1]
		switch {
		case in.fleet != nil && first != g.Depot:
			return fmt.Errorf("route %d starts at %s; every route starts at the depot, %s, which --depot chooses",
				i+1, in.mention(first), in.mention(g.Depot))
		case in.fleet != nil && len(route) == 1:
			return fmt.Errorf("salesman %d has no work; each must visit a city besides the depot", i+1)
		case g.Open && g.Start != none && first != g.Start:
			return fmt.Errorf("the path starts at %s; it must start at %s", in.mention(first), in.mention(g.Start))
		case g.Open && g.End != none && last != g.End:
			return fmt.Errorf("the path ends at %s; it must end at %s", in.mention(last), in.mention(g.End))
		}
	}
	return nil
}

func (in *Instance) checkVisits(routes [][]int) error {
	visited := make([]bool, in.size)
	count := 0
	for i, route := range routes {
		if i > 0 {
			route = route[1:] // The depot counts once.
		}
		for _, city := range route {
			if visited[city] {
				return fmt.Errorf("%s is visited twice; list each city once", in.mention(city))
			}
			visited[city] = true
		}
		count += len(route)
	}
	if missed := slices.Index(visited, false); missed >= 0 {
		return fmt.Errorf("the tour visits %d of the %d cities and misses %s; check that it is for this instance",
			count, in.size, in.mention(missed))
	}
	return nil
}

func (in *Instance) checkStretches(routes [][]int) error {
	if in.goal.Clusters == nil {
		return nil
	}
	entered := map[string]bool{}
	for i, route := range routes {
		for step, city := range route[1:] {
			cluster := in.ClusterName(city)
			if cluster != in.ClusterName(route[step]) && entered[cluster] {
				return fmt.Errorf("cluster %s is entered a second time, at %s in route %d; visit each cluster in one stretch",
					cluster, in.mention(city), i+1)
			}
			entered[cluster] = true
		}
	}
	return nil
}

func (in *Instance) checkRoads(routes [][]int) error {
	if !in.missingRoads {
		return nil
	}
	for _, route := range routes {
		for i := range in.legs(route) {
			from := route[i]
			to := route[(i+1)%len(route)]
			if math.IsInf(in.Distance(from, to), 1) {
				return fmt.Errorf("there is no road from %s to %s; a tour must keep to the roads", in.mention(from), in.mention(to))
			}
		}
	}
	return nil
}
