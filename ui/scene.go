package ui

import (
	"cmp"
	"iter"
	"maps"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/explain"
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
	hulls    [][][2]float64 // Of the clusters.
}

func newAtlas(in *instances.Instance) *atlas {
	layout := in.Layout()
	a := &atlas{layout, in, plot.BoundsOf(layout.X, layout.Y), in.OptimalTour(), nil}
	a.hulls = hullsOf(a)
	return a
}

// redrawn returns the atlas of an edited instance, in which nothing that was not edited has moved.
func (a *atlas) redrawn(in *instances.Instance) *atlas {
	next := newAtlas(in)
	if middle := (a.bounds.MinX + a.bounds.MaxX) / 2; a.Wrap > 0 && next.Wrap > 0 {
		for city, x := range next.X {
			next.X[city] = middle + math.Remainder(x*a.Wrap/next.Wrap-middle, a.Wrap)
		}
		next.Wrap, next.hulls = a.Wrap, hullsOf(next)
	}
	next.bounds = a.bounds
	return next
}

// label returns a city's name, or else its number.
func (a *atlas) label(city int) string {
	return cmp.Or(a.instance.CityName(city), strconv.Itoa(a.instance.ID(city)))
}

// scaleIn returns how large the map would be drawn in a framed box, for comparing one box with another.
func (a *atlas) scaleIn(w, h int) float64 {
	return min(float64(w-2)/(a.bounds.MaxX-a.bounds.MinX), float64(2*(h-2))/(a.bounds.MaxY-a.bounds.MinY))
}

// panoramic reports whether the map is so wide that it should span the screen.
func (a *atlas) panoramic() bool {
	return a.bounds.MaxX-a.bounds.MinX > 2.3*(a.bounds.MaxY-a.bounds.MinY)
}

// A scene is all that the panels draw from.
type scene struct {
	*atlas
	snapshot *solver.Snapshot
	profile  []explain.ProfilePoint
	rank     []int                // Where each city stands in the best tour.
	next     []int                // The city after each in the best tour.
	fresh    map[[2]int]time.Time // The best tour's new edges, and when each appeared.
	pinned   bool                 // Whether the map's bounds stay as they are when its cities change.
}

func newScene(a *atlas, snapshot *solver.Snapshot) *scene {
	s := &scene{atlas: a, snapshot: &solver.Snapshot{}, fresh: map[[2]int]time.Time{}}
	s.show(snapshot, time.Time{})
	return s
}

// pin holds the map still, with a margin round it, or lets it fit its cities again.
func (s *scene) pin(pinned bool) {
	if pinned == s.pinned {
		return
	}
	s.atlas, s.pinned = newAtlas(s.instance), pinned
	if pinned {
		s.bounds = s.bounds.Padded(0.06)
	}
}

// show moves the scene on to a snapshot.
func (s *scene) show(snapshot *solver.Snapshot, now time.Time) {
	maps.DeleteFunc(s.fresh, func(_ [2]int, born time.Time) bool { return now.Sub(born) > freshFor })
	before := s.snapshot
	s.snapshot = snapshot
	switch in := snapshot.Instance; {
	case in != s.instance && s.pinned:
		s.atlas, s.rank = s.redrawn(in), nil
	case in != s.instance:
		s.atlas, s.rank = newAtlas(in), nil
	case slices.Equal(snapshot.Tour, before.Tour):
		return
	}
	tour := snapshot.Tour
	if s.rank == nil || tour == nil {
		clear(s.fresh)
	} else {
		for from, to := range s.edgesOf(tour) {
			if !s.inTour(from, to) {
				s.fresh[[2]int{from, to}] = now
			}
		}
	}
	if s.rank = nil; tour == nil {
		return
	}
	s.rank, s.next = make([]int, s.instance.Len()), slices.Repeat([]int{-1}, s.instance.Len())
	place := 0
	for i, city := range tour {
		if i == 0 || city != tour[0] { // Routes share their depot.
			s.rank[city], place = place, place+1
		}
	}
	for from, to := range s.edgesOf(tour) {
		s.next[from] = to
	}
	maps.DeleteFunc(s.fresh, func(edge [2]int, _ time.Time) bool { return !s.inTour(edge[0], edge[1]) })
}

// edgesOf returns the edges of a tour, or of a path, which lacks the last.
func (a *atlas) edgesOf(tour []int) iter.Seq2[int, int] {
	open, _, _ := a.instance.Path()
	return func(yield func(int, int) bool) {
		for i := range len(tour) - one(open) {
			if !yield(tour[i], tour[(i+1)%len(tour)]) {
				return
			}
		}
	}
}

// inTour reports whether the best tour joins two cities.
func (s *scene) inTour(a, b int) bool { return s.rank != nil && (s.next[a] == b || s.next[b] == a) }

// setting returns the present value of a parameter, if the algorithm has it.
func (s *scene) setting(name string) (value float64, has bool) {
	for _, setting := range s.snapshot.Settings {
		if setting.Name == name {
			return setting.Value, true
		}
	}
	return 0, false
}
