package picture

import (
	"cmp"
	"math"
	"slices"
)

// Hull returns the corners of the convex hull of some points, in order.
func Hull(points []Point) (hull []Point) {
	points = slices.SortedFunc(slices.Values(points), func(a, b Point) int {
		return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y))
	})
	points = slices.Compact(points)
	if len(points) < 3 {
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

func turnsLeft(a, b, c Point) bool { return (b.X-a.X)*(c.Y-a.Y) > (b.Y-a.Y)*(c.X-a.X) }

// Around returns a rounded outline that passes some points at a distance.
func Around(points []Point, distance float64) []Point {
	const corners = 16
	var around []Point
	for _, p := range Hull(points) {
		for i := range corners {
			sin, cos := math.Sincos(2 * math.Pi * (float64(i) + 0.5) / corners)
			around = append(around, Point{p.X + distance*cos, p.Y + distance*sin})
		}
	}
	return Hull(around)
}
