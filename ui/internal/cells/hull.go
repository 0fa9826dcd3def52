package cells

import (
	"cmp"
	"math"
	"slices"
)

// Hull returns the corners of the convex hull of some points, in order.
func Hull(points [][2]float64) (hull [][2]float64) {
	points = slices.SortedFunc(slices.Values(points), func(a, b [2]float64) int {
		return cmp.Or(cmp.Compare(a[0], b[0]), cmp.Compare(a[1], b[1]))
	})
	if points = slices.Compact(points); len(points) < 3 {
		return points
	}
	for range 2 { // The lower half, and then the upper.
		start := len(hull)
		for _, p := range points {
			for last := len(hull) - 1; last > start && !turnsLeft(hull[last-1], hull[last], p); last-- {
				hull = hull[:last]
			}
			hull = append(hull, p)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(points)
	}
	return hull
}

func turnsLeft(a, b, c [2]float64) bool { return (b[0]-a[0])*(c[1]-a[1]) > (b[1]-a[1])*(c[0]-a[0]) }

// Outline draws a rounded line that passes some points at a distance, all in dots.
func (d *Dots) Outline(points [][2]float64, distance float64, every int) {
	var around [][2]float64
	for _, p := range points {
		for i := range 8 {
			sin, cos := math.Sincos(math.Pi * (float64(i) + 0.5) / 4)
			around = append(around, [2]float64{p[0] + distance*cos, p[1] + distance*sin})
		}
	}
	around = Hull(around)
	for i, p := range around {
		next := around[(i+1)%len(around)]
		d.Line(p[0], p[1], next[0], next[1], every)
	}
}
