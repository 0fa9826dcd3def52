package instances

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
)

// none stands for a city that is not chosen.
const none = -1

// A goal is what is asked of the cities: a round trip, a path, or routes for a fleet.
type goal struct {
	Open     bool `json:"open"`
	Start    int  `json:"start"`
	End      int  `json:"end"`
	Depot    int  `json:"depot"`
	Salesmen int  `json:"salesmen"`
	// Clusters has the name of each city's cluster, or "" for a city in none. It is nil if there are no clusters.
	Clusters []string `json:"clusters,omitempty"`
}

func roundTrip() goal { return goal{Start: none, End: none, Depot: none, Salesmen: 1} }

func (g goal) isFleet() bool { return g.Salesmen > 1 || g.Clusters != nil }

// Path reports whether a path is wanted and not a round trip, and the cities at its ends, with −1 for
// an end that is free. A round trip that should be listed from a certain city has that city as both ends.
func (in *Instance) Path() (open bool, start, end int) {
	return in.goal.Open, in.goal.Start, in.goal.End
}

// applyGoal lets the options override the goal that the file states.
func (in *Instance) applyGoal(o Options) (err error) {
	g := in.goal
	if o.asksForPath() {
		g.Open = true
		g.Start = none
		g.End = none
	}
	for _, flag := range []struct {
		name, value string
		city        *int
	}{{"--start", o.Start, &g.Start}, {"--end", o.End, &g.End}, {"--depot", o.Depot, &g.Depot}} {
		if flag.value == "" {
			continue
		}
		if *flag.city, err = in.cityFor(flag.name, flag.value); err != nil {
			return err
		}
	}
	if o.asksForPath() && g.Start != none && g.Start == g.End {
		if o.Open && in.size > 1 {
			return optionErrorf("a path cannot start and end at the same city; leave out --open for a round trip from there")
		}
		g.Open = false
	}
	g.Salesmen = cmp.Or(o.Salesmen, g.Salesmen)
	if (g.isFleet() || o.Clusters > 0) && (o.asksForPath() || g.Open) {
		return optionErrorf("a path cannot have clusters or several salesmen, whose routes return to the depot; " +
			"leave out --open, --start and --end, and choose the depot with --depot")
	}
	if o.Clusters > 0 {
		if g.Clusters != nil {
			in.note("the file's own clusters are set aside for --clusters %d", o.Clusters)
		}
		if g.Clusters, err = in.makeClusters(o.Clusters, o.ClusterBy, max(g.Depot, 0)); err != nil {
			return err
		}
	}
	err = in.setGoal(g)
	if o.Salesmen > 1 && errors.Is(err, errIdleSalesmen) {
		return optionError{err}
	}
	return err
}

// setGoal checks a goal and makes it the instance's.
func (in *Instance) setGoal(g goal) (err error) {
	switch {
	case g.isFleet():
		g.Start = none
		g.End = none
		g.Depot = max(g.Depot, 0)
		if g.Clusters != nil && g.Clusters[g.Depot] != "" {
			g.Clusters = in.withoutDepot(g.Clusters, g.Depot)
		}
		if in.fleet, err = in.makeFleet(g); err != nil {
			return err
		}
	case g.Depot != none && !g.Open:
		g.Start = g.Depot
		g.End = g.Depot
		g.Depot = none
	default:
		g.Depot = none
	}
	in.goal = g
	if !in.isRoundTrip() {
		in.optimum = 0
		in.hasOptimum = false
		in.optimalTour = nil
	}
	return nil
}

// isRoundTrip reports whether the problem is the plain one, which published optima are for.
func (in *Instance) isRoundTrip() bool { return !in.goal.Open && in.fleet == nil }

func (in *Instance) withoutDepot(clusters []string, depot int) []string {
	clusters = slices.Clone(clusters)
	name := clusters[depot]
	clusters[depot] = ""
	text := fmt.Sprintf("the depot, %s, is taken out of cluster %s", in.mention(depot), name)
	if !slices.Contains(clusters, name) {
		text += ", which held nothing else"
	}
	in.note("%s; --depot chooses another", text)
	return clusters
}

// inheritGoal gives an edited instance the goal of the one that it was edited from.
func (in *Instance) inheritGoal(from *Instance, e Edit, renumbered []int) error {
	g := from.goal
	for _, fixed := range []struct {
		role string
		city *int
	}{{"depot", &g.Depot}, {"start", &g.Start}, {"end", &g.End}} {
		if city := *fixed.city; city != none {
			*fixed.city = renumbered[city]
			if *fixed.city == none {
				return fmt.Errorf("%s is the %s: it can be moved, but not removed", from.mention(city), fixed.role)
			}
		}
	}
	switch {
	case g.Clusters != nil && e.Action == RemoveCity:
		g.Clusters = slices.Delete(slices.Clone(g.Clusters), e.City, e.City+1)
	case g.Clusters != nil && e.Action == AddCity:
		g.Clusters = slices.Insert(slices.Clone(g.Clusters), e.City, format.Printable(e.Cluster))
		if e.Cluster == "" {
			nearest := in.Nearest(make([]int32, 1), e.City, func(city int32) bool { return int(city) != g.Depot })
			g.Clusters[e.City] = g.Clusters[nearest[0]]
		}
	}
	err := in.setGoal(g)
	if errors.Is(err, errIdleSalesmen) {
		return fmt.Errorf("%s cannot be removed: a salesman would be left without work", from.mention(e.City))
	}
	return err
}

// isValid reports whether a stored goal can be that of so many cities.
func (g goal) isValid(size int) bool {
	return min(g.Start, g.End, g.Depot) >= none && max(g.Start, g.End, g.Depot) < size && g.Salesmen >= 1 &&
		(g.Clusters == nil || len(g.Clusters) == size) && (!g.Open || !g.isFleet()) &&
		(g.Open && (g.Start == none || g.Start != g.End) || !g.Open && g.Start == g.End)
}
