package panel

import (
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

func (v Input) walking() bool { return v.Layers.Ants && v.HasAnts() }

// followsOneAnt reports whether characters show an ant's path, which may run anywhere and needs the room.
func (v Input) followsOneAnt() bool {
	return !v.Fine && v.walking() && (v.walk.playing || v.walk.Slow() && !v.walk.Paused)
}

func (v Input) antsKey() string {
	switch {
	case v.walk.playing || v.walk.Slow() || v.Size.X < 50:
		return "ants"
	case v.Size.X < 64:
		return "sample ants"
	}
	return "a sample of the ants"
}

func (r *Run) laid() [][]int {
	if r.Snapshot.Pheromone == nil {
		return nil
	}
	return r.Snapshot.Pheromone.Laid
}

func (r *Run) describeLaying() string {
	switch laid := r.laid(); {
	case len(laid) == 0:
		return "the tours are complete"
	case len(laid) > 1:
		return format.Count(len(laid), "tour", "tours") + " lay pheromone"
	}
	return "the winning tour lays pheromone"
}

// Ants returns what moves on the map. It is drawn over the [Tour], and changes with every frame.
func Ants(v Input) (marks []picture.Mark) {
	if !v.walking() {
		return nil
	}
	switch v.walk.phase() {
	case building:
		return v.buildingAnts()
	case laying:
		return v.layingAnts()
	default:
		return v.sampledAnts()
	}
}

// mostAnts returns how many ants can be drawn without hiding the map. A character hides a whole cell.
func (v Input) mostAnts() int {
	if v.Fine {
		return 100
	}
	return v.Size.X*v.Size.Y/130 + 2
}

func (v Input) sampledAnts() (marks []picture.Mark) {
	for _, a := range v.walk.ants[:min(len(v.walk.ants), v.mostAnts())] {
		size := min(a.age/walkGrowth, (a.lifetime-a.age)/walkGrowth, 1)
		marks = append(marks, v.ant(a.stops[a.leg], a.stops[a.leg+1], a.along, size, picture.Ant))
	}
	return marks
}

// buildingAnts draws an iteration's ants as they build their tours. In characters, only the first shows its path.
func (v Input) buildingAnts() []picture.Mark {
	tours := v.Snapshot.Ants[:min(len(v.Snapshot.Ants), 3*v.mostAnts(), 100)]
	paths, ants := v.inLockStep(tours, v.walk.played/buildShare, picture.Ant)
	pen := v.Pen(ink.Ant, 1.2)
	pen.Fade = 0.55
	if !v.Fine {
		paths, _ = v.inLockStep(tours[:1], v.walk.played/buildShare, picture.Ant)
		pen = v.Pen(ink.Ant, 2)
	}
	return v.withCities(picture.Lines{Pen: pen, Paths: paths}, ants)
}

// withCities returns the paths of some ants, the cities again over those, and the ants on top.
func (v Input) withCities(paths picture.Lines, ants []picture.Mark) []picture.Mark {
	marks := []picture.Mark{paths}
	if v.hasRoomFor(cityMarks) {
		marks = append(marks, v.Cities())
	}
	return append(marks, ants...)
}

// layingAnts draws the rewarded tours as they lay their pheromone, one line of it for each.
func (v Input) layingAnts() []picture.Mark {
	tours := v.laid()
	pen := v.Pen(ink.Trail(1), 9)
	switch {
	case len(tours) > 1 && v.Fine:
		pen = v.Pen(pen.Ink, 3)
		pen.Fade = 0.75
	case len(tours) > 1:
		pen = v.Pen(pen.Ink, 1)
	}
	tours = tours[:min(len(tours), v.mostAnts())]
	share := (v.walk.played - buildShare) / (1 - buildShare)
	paths, ants := v.inLockStep(tours, share, picture.LadenAnt)
	return v.withCities(picture.Lines{Pen: pen, Paths: paths}, ants)
}

// inLockStep returns ants that have all made the same share of their moves, and their paths so far.
func (v Input) inLockStep(tours [][]int, share float64, shape picture.Shape) ([][]picture.Point, []picture.Mark) {
	var paths [][]picture.Point
	var ants []picture.Mark
	for _, tour := range tours {
		stops := v.stops(tour)
		moves, along := math.Modf(min(share, 0.9999) * float64(len(stops)-1))
		from := stops[int(moves)]
		to := stops[int(moves)+1]
		pieces := v.Way(stops[:int(moves)+1]...)
		last := len(pieces) - 1
		pieces[last] = append(pieces[last], v.At[from].Toward(v.seenFrom(from, to), along))
		paths = append(paths, pieces...)
		ants = append(ants, v.ant(from, to, along, 1, shape))
	}
	return paths, ants
}

// ant returns an ant on its way between two cities, at a share of its full size.
func (v Input) ant(from, to int, along, size float64, shape picture.Shape) picture.Dots {
	start := v.At[from]
	end := v.seenFrom(from, to)
	if along > 0.5 { // Over the date line, it is on the far side by now.
		start = v.seenFrom(to, from)
		end = v.At[to]
	}
	return picture.Dots{
		Ink:      ink.Ant,
		Shape:    shape,
		Radius:   min(max(11*v.thinWidth(), 7.5), 15) * max(size, 0.1),
		At:       []picture.Point{start.Toward(end, along)},
		Headings: []float64{math.Atan2(end.Y-start.Y, end.X-start.X)},
	}
}
