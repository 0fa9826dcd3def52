package ui

import (
	"maps"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

// freshFor is how long a new edge of the best tour stands out.
const freshFor = 600 * time.Millisecond

// An atlas is an instance made ready for drawing.
type atlas struct {
	instances.Layout
	instance *instances.Instance
	bounds   plot.Bounds
	optimal  []int
}

func newAtlas(in *instances.Instance) *atlas {
	layout := in.Layout()
	return &atlas{layout, in, plot.BoundsOf(layout.X, layout.Y), in.OptimalTour()}
}

// panoramic reports whether the map is so wide that it should span the screen.
func (a *atlas) panoramic() bool {
	return a.bounds.MaxX-a.bounds.MinX > 2.3*(a.bounds.MaxY-a.bounds.MinY)
}

// A scene is all that the panels draw from.
type scene struct {
	*atlas
	snapshot *solver.Snapshot
	profile  []solver.ProfilePoint
	rank     []int                // Where each city stands in the best tour.
	fresh    map[[2]int]time.Time // The best tour's new edges, and when each appeared.
}

// show moves the scene on to a snapshot.
func (s *scene) show(snapshot *solver.Snapshot, now time.Time) {
	maps.DeleteFunc(s.fresh, func(_ [2]int, born time.Time) bool { return now.Sub(born) > freshFor })
	changed := snapshot.ImprovedAt != s.snapshot.ImprovedAt
	if s.snapshot = snapshot; !changed {
		return
	}
	tour := snapshot.Tour
	if s.rank == nil {
		s.rank, s.fresh = make([]int, len(tour)), map[[2]int]time.Time{}
	} else {
		for i, from := range tour {
			if to := tour[(i+1)%len(tour)]; !s.inTour(from, to) {
				s.fresh[[2]int{from, to}] = now
			}
		}
	}
	for i, city := range tour {
		s.rank[city] = i
	}
	maps.DeleteFunc(s.fresh, func(edge [2]int, _ time.Time) bool { return !s.inTour(edge[0], edge[1]) })
}

// inTour reports whether the best tour joins two cities.
func (s *scene) inTour(a, b int) bool {
	if s.rank == nil {
		return false
	}
	apart := max(s.rank[a]-s.rank[b], s.rank[b]-s.rank[a])
	return apart == 1 || apart == len(s.rank)-1
}

// setting returns the present value of a parameter, if the algorithm has it.
func (s *scene) setting(name string) (value float64, has bool) {
	for _, setting := range s.snapshot.Settings {
		if setting.Name == name {
			return setting.Value, true
		}
	}
	return 0, false
}
