// Package found holds what a reader finds in a file, whatever its format: the cities, and why they were read so.
package found

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/instances/internal/kdtree"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/lineset"
	"github.com/antscope/antscope/internal/base/yield"
)

// Point is up to three coordinates.
type Point = kdtree.Point

// Axes says what the coordinates of the points are.
type Axes int

// The kinds of coordinates.
const (
	Unnamed       Axes = iota // Nothing tells.
	Plane                     // They are called x and y.
	LatLon                    // A latitude, then a longitude.
	AssumedLatLon             // Degrees in the order of the file, which would fit the other way round as well.
)

// Cities is the content of a file. What the file lacks is the zero value.
type Cities struct {
	Size   int
	Points []Point // Beside a matrix, they only say where the cities are.
	Axes   Axes
	Matrix []float64 // Row by row, with +Inf for a missing road.

	IDs             []int
	Names, Clusters []string
	Salesmen        int
	Ends            *Ends
	Lines           []int         // The line of each point in the Table.
	Read            lineset.Range // The lines of the Table that hold the cities or their distances.

	Format       string
	Separator    string
	DecimalComma bool
	Columns      string   // What each column was taken for, as --columns would say it.
	Evidence     []string // What shows that this is the right reading.
	Notes        []string // What was assumed or passed over.
	Doubts       []string // The notes that say that the table could well be read in another way.
	Table        *Table
}

// Ends are the cities where a route starts and ends: the same for a round trip, and [Free] for any.
type Ends struct{ Start, End int }

// Free is an end of a path that may be any city.
const Free = -1

// OnEarth reports whether the points are degrees.
func (c *Cities) OnEarth() bool { return c.Axes == LatLon || c.Axes == AssumedLatLon }

// Notef records something that was assumed or passed over.
func (c *Cities) Notef(message string, args ...any) {
	c.Notes = append(c.Notes, fmt.Sprintf(message, args...))
}

// Doubtf records a note that says how else the table could be read.
func (c *Cities) Doubtf(message string, args ...any) {
	c.Notef(message, args...)
	c.Doubts = append(c.Doubts, c.Notes[len(c.Notes)-1])
}

// Becausef records a piece of evidence.
func (c *Cities) Becausef(message string, args ...any) {
	c.Evidence = append(c.Evidence, fmt.Sprintf(message, args...))
}

// The faults that a file of any format may have.
var (
	ErrEmpty = errors.New("the file has no cities; " +
		"give a row of coordinates for each, a distance matrix, a list of roads or a TSPLIB file")
	ErrTooMany = fmt.Errorf("there are over %d cities or roads, which is the limit; give fewer", text.MaxCities)
	ErrTooWide = fmt.Errorf("there are over %d cities, which is the limit for a matrix or a list of roads; "+
		"give coordinates", text.MaxMatrixCities)
	ErrTour = errors.New("it is a tour, which lists cities in order but does not say where they are; " +
		"check it with `antscope score INSTANCE TOUR`")
)

// NoRoads returns the matrix of so many cities before any road is entered.
func NoRoads(size int) []float64 { return slices.Repeat([]float64{math.Inf(1)}, size*size) }

// Mirror makes each road of the matrix hold both ways. Where both are given, the shorter counts.
func (c *Cities) Mirror() {
	n := c.Size
	for i := range n {
		yield.Now()
		for j := range i {
			d := min(c.Matrix[i*n+j], c.Matrix[j*n+i])
			c.Matrix[i*n+j] = d
			c.Matrix[j*n+i] = d
		}
	}
}

// CheckDiagonal notes the cities that are farther from themselves than from another city, and returns their number.
// That happens if the rows and the columns are different places. One number on the whole diagonal is only a mark.
func (c *Cities) CheckDiagonal() (misfits int) {
	isMark := true
	for city := range c.Size {
		row := c.Matrix[city*c.Size:][:c.Size]
		own := row[city]
		if !(own > 0) || math.IsInf(own, 1) {
			continue
		}
		isMark = isMark && own == c.Matrix[0]
		if slices.ContainsFunc(row, func(d float64) bool { return d < own }) {
			misfits++
		}
	}
	if isMark || misfits == 0 {
		return 0
	}
	c.Notef("%s farther from itself than from another place, and the diagonal is ignored; "+
		"check that the roads start and end at the same places", format.Count(misfits, "place is", "places are each"))
	return misfits
}

// Label calls the cities by labels, which are ids if they are distinct whole numbers, and else names.
func (c *Cities) Label(labels []string) {
	if !slices.ContainsFunc(labels, func(label string) bool { return label != "" }) {
		return
	}
	c.IDs = IDs(labels)
	if c.IDs == nil {
		c.Names = labels
	}
}

// IDs returns the numbers that labels spell, or nil unless all are whole and distinct.
func IDs(labels []string) (ids []int) {
	seen := map[int]bool{}
	for _, label := range labels {
		id, whole := text.Whole(label)
		if !whole || seen[id] {
			return nil
		}
		ids = append(ids, id)
		seen[id] = true
	}
	return ids
}
