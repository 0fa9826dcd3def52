package graph

import (
	"math"
)

// Plane holds cities whose distances are straight lines, rounded or not. It gives
// exactly the instance's distances, by a formula that is small enough to inline.
type Plane struct {
	points   []point
	rounding rounding
}

type point struct{ x, y float64 }

type rounding uint8

const (
	unrounded rounding = iota
	toNearest
	upwards
)

// roundings has the metrics whose distances are straight lines.
var roundings = map[string]rounding{"real": unrounded, "EUC_2D": toNearest, "CEIL_2D": upwards}

// Plane returns the cities in the given order and numbered by it, or nil if their distances are of another kind.
func (g *Graph) Plane(order []int32) *Plane {
	r, straight := roundings[g.Instance.Metric()]
	if !straight || g.Transformed() {
		return nil
	}
	p := &Plane{make([]point, len(order)), r}
	for i, city := range order {
		at := g.Instance.Coordinates(int(city))
		if len(at) != 2 {
			return nil
		}
		p.points[i] = point{at[0], at[1]}
	}
	return p
}

// Distance returns the cost of going from one city to another.
func (p *Plane) Distance(from, to int32) float64 {
	a := p.points[from]
	b := p.points[to]
	x, y := a.x-b.x, a.y-b.y
	d := math.Sqrt(float64(x*x) + float64(y*y))
	if p.rounding == toNearest {
		return math.Floor(d + 0.5)
	}
	if p.rounding == upwards {
		return math.Ceil(d)
	}
	return d
}

func (a point) squaredTo(b point) float64 {
	x, y := a.x-b.x, a.y-b.y
	return float64(x*x) + float64(y*y)
}

// fromSquared returns the distance along a straight line, given its square.
// Distance repeats this code, so that it stays small enough to inline.
func (p *Plane) fromSquared(squared float64) float64 {
	d := math.Sqrt(squared)
	if p.rounding == toNearest {
		return math.Floor(d + 0.5)
	}
	if p.rounding == upwards {
		return math.Ceil(d)
	}
	return d
}

// squaredLimit returns a number above the squared length of every straight line whose distance is at most d.
func (p *Plane) squaredLimit(d float64) float64 {
	if p.rounding == toNearest {
		d += 0.5
	}
	return float64(d*d*(1+1e-12)) + 1e-300
}

// nearest returns the first of the nearest cities that a mask allows, or −1.
// It compares squared distances first, which saves most square roots.
func (p *Plane) nearest(from int32, cities []int32, mask []int8) int32 {
	points := p.points
	at := p.points[from]
	nearest := int32(-1)
	least := math.Inf(1)
	bound := math.Inf(1)
	for _, city := range cities {
		if squared := at.squaredTo(points[city]); squared < bound && mask[city] != 0 {
			if d := p.Distance(from, city); d < least {
				nearest = city
				least = d
			}
			if least == 0 {
				break
			}
			bound = squared
		}
	}
	return nearest
}
