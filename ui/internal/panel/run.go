package panel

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
	"github.com/antscope/antscope/ui/internal/cells"
)

// freshFor is how long a new edge of the best tour stands out.
const freshFor = 600 * time.Millisecond

// A Map is an instance made ready for drawing.
type Map struct {
	instances.Layout
	Instance *instances.Instance
	Bounds   cells.Bounds
	Optimal  []int
	Hulls    [][][2]float64 // Of the clusters.
}

// NewMap works out where an instance's cities go.
func NewMap(in *instances.Instance) *Map {
	layout := in.Layout()
	a := &Map{layout, in, cells.BoundsOf(layout.X, layout.Y), in.OptimalTour(), nil}
	a.Hulls = hullsOf(a)
	return a
}

// redrawn returns the map of an edited instance, in which nothing that was not edited has moved.
func (a *Map) redrawn(in *instances.Instance) *Map {
	next := NewMap(in)
	if middle := (a.Bounds.MinX + a.Bounds.MaxX) / 2; a.Wrap > 0 && next.Wrap > 0 {
		for city, x := range next.X {
			next.X[city] = middle + math.Remainder(x*a.Wrap/next.Wrap-middle, a.Wrap)
		}
		next.Wrap, next.Hulls = a.Wrap, hullsOf(next)
	}
	next.Bounds = a.Bounds
	return next
}

// Label returns a city's name, or else its number.
func (a *Map) Label(city int) string {
	return cmp.Or(a.Instance.CityName(city), strconv.Itoa(a.Instance.ID(city)))
}

// ScaleIn returns how large the map would be drawn in a framed box, for comparing one box with another.
func (a *Map) ScaleIn(w, h int) float64 {
	return min(float64(w-2)/(a.Bounds.MaxX-a.Bounds.MinX), float64(2*(h-2))/(a.Bounds.MaxY-a.Bounds.MinY))
}

// Panoramic reports whether the map is so wide that it should span the screen.
func (a *Map) Panoramic() bool {
	return a.Bounds.MaxX-a.Bounds.MinX > 2.3*(a.Bounds.MaxY-a.Bounds.MinY)
}

// A Run is a snapshot made ready for drawing, with what has changed since those before it.
type Run struct {
	*Map
	Snapshot *solver.Snapshot
	Profile  []explain.ProfilePoint
	rank     []int                // Where each city stands in the best tour.
	next     []int                // The city after each in the best tour.
	fresh    map[[2]int]time.Time // The best tour's new edges, and when each appeared.
	pinned   bool                 // Whether the map's bounds stay as they are when its cities change.
}

// NewRun returns a run at its first snapshot.
func NewRun(a *Map, snapshot *solver.Snapshot) *Run {
	s := &Run{Map: a, Snapshot: &solver.Snapshot{}, fresh: map[[2]int]time.Time{}}
	s.Show(snapshot, time.Time{})
	return s
}

// Pin holds the map still, with a margin round it, or lets it fit its cities again.
func (s *Run) Pin(pinned bool) {
	if pinned == s.pinned {
		return
	}
	s.Map, s.pinned = NewMap(s.Instance), pinned
	if pinned {
		s.Bounds = s.Bounds.Padded(0.06)
	}
}

// Show moves the run on to a snapshot.
func (s *Run) Show(snapshot *solver.Snapshot, now time.Time) {
	maps.DeleteFunc(s.fresh, func(_ [2]int, born time.Time) bool { return now.Sub(born) > freshFor })
	before := s.Snapshot
	s.Snapshot = snapshot
	switch in := snapshot.Instance; {
	case in != s.Instance && s.pinned:
		s.Map, s.rank = s.redrawn(in), nil
	case in != s.Instance:
		s.Map, s.rank = NewMap(in), nil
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
	s.rank, s.next = make([]int, s.Instance.Len()), slices.Repeat([]int{-1}, s.Instance.Len())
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

// Fresh returns how many edges of the best tour stand out as new.
func (s *Run) Fresh() int { return len(s.fresh) }

// edgesOf returns the edges of a tour, or of a path, which lacks the last.
func (a *Map) edgesOf(tour []int) iter.Seq2[int, int] {
	open, _, _ := a.Instance.Path()
	return func(yield func(int, int) bool) {
		count := len(tour)
		if open {
			count--
		}
		for i := range count {
			if !yield(tour[i], tour[(i+1)%len(tour)]) {
				return
			}
		}
	}
}

// inTour reports whether the best tour joins two cities.
func (s *Run) inTour(a, b int) bool { return s.rank != nil && (s.next[a] == b || s.next[b] == a) }

// setting returns the present value of a parameter, if the algorithm has it.
func (s *Run) setting(name string) (value float64, has bool) {
	for _, setting := range s.Snapshot.Settings {
		if setting.Name == name {
			return setting.Value, true
		}
	}
	return 0, false
}
