package instances

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/format"
)

// Fleet is the min-max clustered problem. Each salesman leaves the depot, visits every city of at least
// one cluster, each cluster in one stretch, and returns. The longest route is to be as short as possible.
type Fleet struct {
	Depot, Salesmen int
	// Clusters lists the cities of each cluster. Every city but the depot is in exactly one.
	Clusters [][]int
	// Declared is false if no clusters were given, so that each city is its own.
	Declared bool
}

// Fleet returns the salesmen and the clusters, or nil if there is one salesman and no clusters.
// The result is shared, and must not be changed.
func (in *Instance) Fleet() *Fleet { return in.fleet }

// ClusterName returns what the file calls the cluster of a city, or its number from 1 if it was made
// by [Options.Clusters]. It returns "" for the depot and where no clusters are declared.
func (in *Instance) ClusterName(city int) string {
	if in.goal.Clusters == nil {
		return ""
	}
	return in.goal.Clusters[city]
}

var errIdleSalesmen = errors.New("each salesman needs work")

// makeFleet returns the fleet of a goal whose depot is in no cluster.
func (in *Instance) makeFleet(g goal) (*Fleet, error) {
	f := &Fleet{Depot: g.Depot, Salesmen: g.Salesmen, Declared: g.Clusters != nil}
	position := map[string]int{}
	for city := range in.size {
		switch {
		case city == g.Depot:
		case !f.Declared:
			f.Clusters = append(f.Clusters, []int{city})
		case g.Clusters[city] == "":
			return nil, fmt.Errorf("%s is in no cluster, and the depot is %s; "+
				"put it in one, or make it the depot with --depot %d",
				in.mention(city), in.mention(g.Depot), in.ID(city))
		default:
			i, seen := position[g.Clusters[city]]
			if !seen {
				i = len(f.Clusters)
				f.Clusters = append(f.Clusters, nil)
				position[g.Clusters[city]] = i
			}
			f.Clusters[i] = append(f.Clusters[i], city)
		}
	}
	if f.Declared {
		sortByNumber(f.Clusters, g.Clusters)
	}
	switch work := len(f.Clusters); {
	case work == 0:
		return nil, fmt.Errorf("%w, but the depot is the only city; add cities, or do without salesmen and clusters",
			errIdleSalesmen)
	case f.Salesmen > work && f.Declared:
		return nil, fmt.Errorf("%w, but there are %d salesmen and only %s; use --salesmen %d or fewer",
			errIdleSalesmen, f.Salesmen, format.Count(work, "cluster", "clusters"), work)
	case f.Salesmen > work:
		return nil, fmt.Errorf("%w, but there are %d salesmen and only %s besides the depot; use --salesmen %d or fewer",
			errIdleSalesmen, f.Salesmen, format.Count(work, "city", "cities"), work)
	}
	return f, nil
}

// sortByNumber orders the clusters whose names are numbers. The others stay in order of appearance.
func sortByNumber(clusters [][]int, names []string) {
	number := func(cities []int) int {
		n, _ := strconv.Atoi(names[cities[0]]) // A word counts as 0.
		return n
	}
	slices.SortStableFunc(clusters, func(a, b []int) int { return cmp.Compare(number(a), number(b)) })
}
