package panel

import (
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

func (v Input) walking() bool { return v.Layers.Ants && v.HasAnts() }

func (v Input) antsKey() string {
	switch {
	case v.walk.playing || v.walk.Slow():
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
		return "the ants are home"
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
		pen := v.Pen(ink.Ant, 1.2)
		pen.Fade = 0.55
		return v.march(v.Snapshot.Ants, v.walk.played/buildShare, pen, picture.Ant)
	case laying:
		laid := v.laid()
		pen := v.Pen(ink.Trail(1), 9)
		if !v.Fine { // There that is the best tour's colour already.
			pen.Ink = ink.Fresh
		}
		if len(laid) > 1 {
			pen = v.Pen(pen.Ink, 3)
			pen.Fade = 0.75
		}
		return v.march(laid, (v.walk.played-buildShare)/(1-buildShare), pen, picture.LadenAnt)
	default:
		ants := v.walk.ants
		if !v.Fine {
			ants = ants[:min(len(ants), v.Size.X*v.Size.Y/130+2)]
		}
		for _, a := range ants {
			marks = append(marks, v.ant(a.stops[a.leg], a.stops[a.leg+1], a.along, min(a.age/walkGrowth, (a.dying-a.age)/walkGrowth, 1), picture.Ant))
		}
		return marks
	}
}

// march draws ants that have all come the same share of their moves, and their ways so far.
func (v Input) march(tours [][]int, share float64, pen picture.Pen, shape picture.Shape) []picture.Mark {
	ways := picture.Lines{Pen: pen}
	ants := []picture.Mark(nil)
	for _, tour := range tours[:min(len(tours), 100)] {
		stops := v.stops(tour)
		moves, along := math.Modf(min(share, 0.9999) * float64(len(stops)-1))
		from := stops[int(moves)]
		to := stops[int(moves)+1]
		way := v.Way(stops[:int(moves)+1]...)
		way[len(way)-1] = append(way[len(way)-1], v.At[from].Toward(v.seenFrom(from, to), along))
		ways.Paths = append(ways.Paths, way...)
		ants = append(ants, v.ant(from, to, along, 1, shape))
	}
	if !v.Fine && shape == picture.Ant { // Characters cannot be faint, so the ways would hide the map.
		return ants
	}
	return append([]picture.Mark{ways}, ants...)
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
		Ink: ink.Ant, Shape: shape, Radius: min(max(11*v.weight(), 7.5), 15) * max(size, 0.1),
		At: []picture.Point{start.Toward(end, along)}, Headings: []float64{math.Atan2(end.Y-start.Y, end.X-start.X)},
	}
}
