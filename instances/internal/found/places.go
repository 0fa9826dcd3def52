package found

import (
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/instances/internal/text"
)

// AddPlace adds a city on the Earth.
func (c *Cities) AddPlace(name string, latitude, longitude float64) error {
	switch {
	case c.Size == text.MaxCities:
		return ErrTooMany
	case !IsOnEarth(latitude, longitude):
		return fmt.Errorf("latitude %g and longitude %g are not on the Earth; "+
			"check their order, and that they are in degrees", latitude, longitude)
	}
	c.Axes = LatLon
	c.Add(name, Point{latitude, longitude})
	return nil
}

// Add adds a city.
func (c *Cities) Add(name string, p Point) {
	name = text.Name(name)
	if name != "" && c.Names == nil {
		c.Names = make([]string, c.Size)
	}
	if c.Names != nil {
		c.Names = append(c.Names, name)
	}
	c.Size++
	c.Points = append(c.Points, p)
}

// IsOnEarth reports whether two numbers can be a latitude and a longitude.
func IsOnEarth(latitude, longitude float64) bool {
	return math.Abs(latitude) <= 90 && math.Abs(longitude) <= 360
}

// Orders reports whether points can be degrees with the latitude first, and with the longitude first.
// Points that are all whole numbers are taken for neither. A third coordinate may be a height, and is not looked at.
func Orders(points []Point) (latitudeFirst, longitudeFirst bool) {
	var largest Point
	fractions := false
	for _, p := range points {
		for axis, v := range p[:2] {
			largest[axis] = max(largest[axis], math.Abs(v))
			fractions = fractions || v != math.Trunc(v)
		}
	}
	if !fractions {
		return false, false
	}
	return largest[0] <= 90 && largest[1] <= 180, largest[0] <= 180 && largest[1] <= 90
}

// DropWayHome leaves out a last point that is the first again, but for the last digits that a program printed.
func (c *Cities) DropWayHome() {
	last := c.Size - 1
	fromHome := func(i int) float64 {
		a := c.Points[0]
		b := c.Points[i]
		return max(math.Abs(a[0]-b[0]), math.Abs(a[1]-b[1]), math.Abs(a[2]-b[2]))
	}
	farthest := 0.0
	for i := range c.Points {
		farthest = max(farthest, fromHome(i))
	}
	differs := func(labels []string) bool { return labels != nil && labels[0] != labels[last] }
	if c.IDs != nil || fromHome(last) >= 1e-12*farthest || differs(c.Names) || differs(c.Clusters) {
		return
	}
	c.Keep(append(slices.Repeat([]bool{true}, last), false))
	c.Notef("the first point is repeated at the end, so it is dropped: a tour returns there anyway")
}

// Keep leaves out the points that are not marked.
func (c *Cities) Keep(marked []bool) {
	c.Points = kept(c.Points, marked)
	c.IDs = kept(c.IDs, marked)
	c.Lines = kept(c.Lines, marked)
	c.Names = kept(c.Names, marked)
	c.Clusters = kept(c.Clusters, marked)
	c.Size = len(c.Points)
}

func kept[T any](values []T, marked []bool) []T {
	result := values[:0]
	for i, v := range values {
		if marked[i] {
			result = append(result, v)
		}
	}
	return result
}
