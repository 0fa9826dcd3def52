package fleet

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/clustered/stretch"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// How far an ant goes.
const (
	mostChanges = 4  // New links; each ant draws its number.
	mostSteps   = 30 // Clusters passed.
)

// sendAnt changes the search's plan around a random city. In a cluster of several, half
// the ants shake its path. The others walk from it, or from the depot, and relink the clusters.
// One ant in ten first tries to relieve the longest route, and if it can does no more.
func (c *colony) sendAnt(random *repro.Stream) {
	s := c.search
	f := c.graph.Fleet
	if random.Below(10) == 0 && s.relieve(random) {
		return
	}
	cluster := f.ClusterOf[random.Below(c.graph.N)]
	if cluster != c.depot && len(f.Clusters[cluster]) > 1 && random.Float() < 0.5 {
		s.shake(cluster, random)
		return
	}
	to := drawSide(random)
	at := spot{random.Below(f.Salesmen), 0}
	if cluster != c.depot {
		at = s.spots[cluster]
	} else if to == behind {
		at.at = len(s.routes[at.route]) - 1
	}
	passed := append(make([]int32, 0, mostSteps), cluster)
	open := func(cluster int32) bool { return !slices.Contains(passed, cluster) }
	for changes := 1 + random.Below(mostChanges); changes > 0 && len(passed) < mostSteps; {
		cluster = c.trails.choose(cluster, open, c.values.Of(&exploitation), random)
		if cluster == none {
			return
		}
		if s.routes[at.route][at.at+int(to)].cluster != cluster {
			s.force(at, to, s.spots[cluster], random)
			changes--
		}
		at = s.spots[cluster]
		passed = append(passed, cluster)
	}
}

func drawSide(random *repro.Stream) side { return side(2*random.Below(2) - 1) }

// force puts the stop at mover on one side of the stop at anchor, by any exchange that can.
func (s *search) force(anchor spot, to side, mover spot, random *repro.Stream) {
	s.exchanges = s.linking(s.linking(s.exchanges[:0], anchor, to, mover, ahead), anchor, to, mover, behind)
	if len(s.exchanges) > 0 {
		s.apply(s.exchanges[random.Below(len(s.exchanges))])
	}
}

// relieve frees a salesman who has few clusters, by adding them to another route, and gives him a stretch of the
// longest route. No single link can do that, as he may never be idle. It reports whether the one it drew was fit for it.
func (s *search) relieve(random *repro.Stream) bool {
	longest := s.longestRoute()
	freed := random.Below(len(s.routes))
	heir := random.Below(len(s.routes))
	had := len(s.routes[freed]) - 2
	stops := len(s.routes[longest]) - 2
	if freed == longest || freed == heir || had > mostSteps/3 || stops < 2 {
		return false
	}
	count := 1 + random.Below(stops-1)
	first := 1 + random.Below(stops-count+1)
	s.apply(exchange{run(spot{longest, first}, ahead, count, false), run(spot{freed, had + 1}, ahead, 0, false)})
	s.apply(exchange{run(spot{freed, 1}, ahead, had, false), run(spot{heir, 1}, ahead, 0, false)})
	return true
}

// shake changes a cluster's path at random: it swaps two stretches that lie together, or moves the path's ends.
func (s *search) shake(cluster int32, random *repro.Stream) {
	const reach = 30 // The most cities in the two stretches.
	at := s.spots[cluster]
	path := s.appendPath(nil, &s.routes[at.route][at.at])
	first := random.Below(len(path) - 1)
	end := first + 2 + random.Below(min(len(path)-first-1, reach))
	if random.Below(2+len(path)/reach) == 0 {
		first = 0
		end = len(path)
	}
	middle := first + 1 + random.Below(end-first-1)
	suspects := []int32{path[max(first-1, 0)], path[first], path[middle-1], path[middle], path[end-1], path[min(end, len(path)-1)]}
	s.repath(cluster, slices.Concat(path[:first], path[middle:end], path[first:middle], path[end:]))
	for !s.toRefit.empty() { // The neighbours go first, or the change would simply be undone.
		if other := s.toRefit.pop(); other != cluster {
			s.refit(other, nil)
		}
	}
	s.refit(cluster, suspects)
}

// firstTour has an ant walk through all the clusters, and cuts its way into equal shares. It returns nil if ctx ends.
func (c *colony) firstTour(ctx context.Context, random *repro.Stream) (tour []int32) {
	f := c.graph.Fleet
	paths := stretch.NewSearch(c.graph, c.inside)
	passed := make([]bool, len(f.Clusters))
	open := func(cluster int32) bool { return !passed[cluster] }
	for cluster, step, routes := c.depot, 0, 0; step < len(f.Clusters); step++ {
		if interrupt.Check(ctx) != nil {
			return nil
		}
		if step*f.Salesmen >= routes*len(f.Clusters) {
			tour = append(tour, f.Depot)
			routes = routes + 1
		}
		next := c.trails.choose(cluster, open, 1, random)
		if next == none {
			nearest := c.graph.Instance.Nearest(make([]int32, 1), int(c.centre[cluster]), func(city int32) bool {
				return city != f.Depot && open(f.ClusterOf[city])
			})
			next = f.ClusterOf[nearest[0]]
		}
		cluster = next
		passed[next] = true
		tour = append(tour, paths.NearestFirst(f.Clusters[cluster], tour[len(tour)-1])...)
	}
	return tour
}
