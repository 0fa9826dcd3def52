package panel

import (
	"math"
	"time"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// Ants walk only tours that the solver has built, and only after it has: watching cannot change a run.
//
// At most paces they are a sample. Each takes a tour of the latest iteration, follows it at a speed that the eye can
// follow for some seconds, and then gives way to another. Below one iteration a second, each is played out whole.
const (
	mostWalkers = 24
	walkSpeed   = 0.085 // Of the view's diagonal in a second.
	walkLife    = 9.0   // Seconds.
	walkGrowth  = 0.35  // The seconds in which an ant appears or goes.
	buildShare  = 0.78  // Of an iteration that is played out; laying pheromone takes the rest.
)

// A Clock is how time passes for the ants.
type Clock struct {
	Pace   float64 // Of the run, in iterations a second; or 0 to play nothing out.
	Paused bool
	Zoom   float64 // Of the map.
}

// Slow reports whether iterations are played out.
func (c Clock) Slow() bool { return c.Pace > 0 && c.Pace < 1 }

type walk struct {
	Clock // As of the last move.
	ants  []walker
	taken int // How many tours have been taken up.

	playing bool
	played  float64 // The share of the iteration so far.
}

type walker struct {
	stops         []int
	leg           int     // It is between this stop and the next,
	along         float64 // so far along.
	age, lifetime float64 // In seconds: how long it has walked, and at which age it goes.
}

type phase uint8

const (
	sampling phase = iota
	building
	laying
)

func (w *walk) phase() phase {
	switch {
	case !w.playing:
		return sampling
	case w.played < buildShare:
		return building
	}
	return laying
}

// HasAnts reports whether there are ants to walk.
func (r *Run) HasAnts() bool {
	return job.Can(r.Snapshot.Algorithm).Ants && len(r.Snapshot.Ants) > 0 && r.Instance.Len() > 1
}

// playOut reports whether the run's snapshot is being played out.
// It starts that if the snapshot has just followed another at a slow pace.
func (r *Run) playOut(before *solver.Snapshot, now time.Time) bool {
	s := r.Snapshot
	w := &r.walk
	if s.Iteration == before.Iteration {
		return w.playing
	}
	w.playing = s.Iteration > before.Iteration && w.Slow() && !w.Paused && r.HasAnts()
	w.played = 0
	if w.playing {
		r.putOnMap(before, now)
		w.ants = nil
	}
	return w.playing
}

// Walk moves the ants on by some time.
func (r *Run) Walk(elapsed time.Duration, clock Clock, now time.Time) {
	w := &r.walk
	seconds := elapsed.Seconds()
	w.Clock = clock
	if w.playing {
		// It ends a little early, so that the trails are seen to change before the next begins.
		w.played += 1.04 * seconds * w.Pace
		if w.played < 1 && w.Slow() {
			return
		}
		w.playing = false
		r.putOnMap(r.Snapshot, now)
	}
	if !r.HasAnts() || w.Slow() && w.ants == nil && !w.Paused {
		w.ants = nil
		return
	}
	count := min(len(r.Snapshot.Ants), mostWalkers)
	for i := len(w.ants); i < count; i++ { // The first ones go at different times, and so do all after them.
		w.ants = append(w.ants, r.nextWalker(walkLife*(0.4+0.6*float64(i+1)/float64(count))))
		w.ants[i].age = walkGrowth
	}
	w.ants = w.ants[:count]
	distance := seconds * walkSpeed * r.extent() / math.Exp2(w.Zoom)
	for i := range w.ants {
		a := &w.ants[i]
		moved := r.move(a, distance)
		if !moved || a.age > a.lifetime {
			*a = r.nextWalker(walkLife)
		} else {
			a.age += seconds
		}
	}
}

func (r *Run) nextWalker(life float64) walker {
	r.walk.taken++
	stops := r.stops(r.Snapshot.Ants[r.walk.taken%len(r.Snapshot.Ants)])
	// Tours that all start at a depot would put every ant in one place, so each joins its tour somewhere else.
	_, share := math.Modf(float64(r.walk.taken) * math.Phi)
	return walker{stops: stops, leg: int(0.7 * share * float64(len(stops)-1)), lifetime: life}
}

// move takes an ant a distance along its tour, and reports whether there was so much left of it.
func (r *Run) move(a *walker, distance float64) bool {
	for a.leg+1 < len(a.stops) {
		from := a.stops[a.leg]
		to := a.stops[a.leg+1]
		length := r.At[from].Distance(r.seenFrom(from, to))
		left := (1 - a.along) * length
		if distance < left {
			a.along += distance / length
			return true
		}
		distance -= left
		a.leg++
		a.along = 0
	}
	return false
}
