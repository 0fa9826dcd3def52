package panel

import (
	"maps"
	"slices"
	"time"

	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/explain"
)

// freshFor is how long a new edge of the best tour stands out.
const freshFor = 600 * time.Millisecond

// A Run is a snapshot made ready for drawing, with what it has kept of those before it.
type Run struct {
	*Map
	Snapshot *solver.Snapshot
	Profile  []explain.ProfilePoint
	Earlier  *solver.Snapshot // A run on the same instance to compare with, or nil.

	// mapped is the snapshot whose tour and trails are on the map: the one before, while an iteration plays out.
	mapped  *solver.Snapshot
	rank    []int              // Where each city stands in its best tour.
	next    []int              // The city after each in that tour.
	fresh   map[edge]time.Time // That tour's new edges, and when each appeared.
	choices []choice
	pinned  bool // Whether the map's bounds stay as they are when its cities change.
	walk    walk
}

// NewRun returns a run at its first snapshot.
func NewRun(m *Map, snapshot *solver.Snapshot) *Run {
	r := &Run{Map: m, mapped: &solver.Snapshot{}, fresh: map[edge]time.Time{}}
	r.Show(snapshot, time.Time{})
	return r
}

// Clone returns a run that goes on by itself, as that of a fork does.
func (r *Run) Clone() *Run {
	clone := *r
	clone.fresh = maps.Clone(r.fresh)
	clone.choices = slices.Clone(r.choices)
	clone.walk.ants = slices.Clone(r.walk.ants)
	return &clone
}

// Pin holds the map still, with a margin round it, or lets it fit its cities again.
func (r *Run) Pin(pinned bool) {
	if pinned == r.pinned {
		return
	}
	r.Map = NewMap(r.Instance)
	r.pinned = pinned
	if pinned {
		r.Bounds = r.Bounds.Padded(0.06)
	}
}

// Show moves the run on to a snapshot.
func (r *Run) Show(snapshot *solver.Snapshot, now time.Time) {
	maps.DeleteFunc(r.fresh, func(_ edge, since time.Time) bool { return now.Sub(since) > freshFor })
	before := r.Snapshot
	r.Snapshot = snapshot
	if snapshot.Instance != r.Instance {
		if r.pinned {
			r.Map = r.redrawn(snapshot.Instance)
		} else {
			r.Map = NewMap(snapshot.Instance)
		}
		r.rank = nil
		r.choices = nil
		r.walk = walk{}
	} else if before != nil && r.playOut(before, now) {
		return
	}
	r.putOnMap(snapshot, now)
}

// putOnMap puts a snapshot on the map.
func (r *Run) putOnMap(s *solver.Snapshot, now time.Time) {
	before := r.mapped
	r.mapped = s
	if r.rank == nil || !slices.Equal(s.Tour, before.Tour) {
		r.noteTour(s.Tour, now)
	}
	if s != before {
		r.noteChoices(s, before.Iteration)
	}
}

// noteTour notes a new best tour.
func (r *Run) noteTour(tour []int, now time.Time) {
	if r.rank == nil || tour == nil {
		clear(r.fresh)
	} else {
		for e := range r.edgesOf(tour) {
			if !r.inTour(e) {
				r.fresh[e] = now
			}
		}
	}
	r.rank = nil
	if tour == nil {
		return
	}
	r.rank = make([]int, r.Instance.Len())
	r.next = slices.Repeat([]int{-1}, r.Instance.Len())
	place := 0
	for i, city := range tour {
		if i == 0 || city != tour[0] { // Routes share their depot.
			r.rank[city] = place
			place++
		}
	}
	stops := r.stops(tour)
	for i := 1; i < len(stops); i++ {
		r.next[stops[i-1]] = stops[i]
	}
	maps.DeleteFunc(r.fresh, func(e edge, _ time.Time) bool { return !r.inTour(e) })
}

// Fresh returns how many edges of the best tour stand out as new.
func (r *Run) Fresh() int { return len(r.fresh) }

// A Version is equal to another only if the run's pictures are, but for its walking ants.
type Version struct {
	places           *Map
	snapshot, mapped *solver.Snapshot
	fresh, profiles  int
	phase            phase
}

// Version returns the run's present version.
func (r *Run) Version() Version {
	return Version{r.Map, r.Snapshot, r.mapped, len(r.fresh), len(r.Profile), r.walk.phase()}
}

// inTour reports whether the best tour takes an edge.
func (r *Run) inTour(e edge) bool {
	return r.rank != nil && (r.next[e[0]] == e[1] || r.next[e[1]] == e[0])
}

// settingOf returns the present value of a parameter, if the algorithm has it.
func settingOf(s *solver.Snapshot, name string) (value float64, has bool) {
	for _, setting := range s.Settings {
		if setting.Name == name {
			return setting.Value, true
		}
	}
	return 0, false
}
