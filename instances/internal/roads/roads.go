// Package roads makes a matrix of distances from a list of roads, whatever the format of the list.
package roads

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/yield"
)

// Places numbers the ends of roads in the order in which they appear.
type Places struct {
	Labels     []string
	respelt    text.Tally // The lines that write a known place in another letter case.
	bySpelling map[string]int
	byKey      map[string]int
}

// Number returns the number of a place that a line names.
func (p *Places) Number(l text.Line, written string) int {
	if place, ok := p.bySpelling[written]; ok {
		return place
	}
	if p.byKey == nil {
		p.bySpelling = map[string]int{}
		p.byKey = map[string]int{}
	}
	place, ok := p.byKey[text.LabelKey(written)]
	if !ok {
		place = len(p.Labels)
		p.Labels = append(p.Labels, text.Name(written))
		p.byKey[text.LabelKey(written)] = place
	} else if !text.IsNumber(written) && text.Name(written) != p.Labels[place] {
		p.respelt.Add(l)
	}
	p.bySpelling[written] = place
	return place
}

// A Road leads from one place to another. Its length is +Inf if the list says that there is no way.
type Road struct {
	Line     text.Line
	From, To int
	Length   float64
}

// A Matrix collects the roads between some places.
type Matrix struct {
	cities   *found.Cities // Its matrix has NaN for the roads that are not listed.
	cityOf   []int
	parallel text.Tally
	marked   bool   // The list says for each road whether it is one-way.
	twoWay   []Road // The roads that it marks as leading back too.
}

// NewMatrix makes the places the cities of c. If they are numbers, the cities are in their order.
func NewMatrix(c *found.Cities, places Places) *Matrix {
	c.Format = "roads"
	c.Size = len(places.Labels)
	c.Label(places.Labels)
	c.Matrix = slices.Repeat([]float64{math.NaN()}, c.Size*c.Size)
	c.Notes = append(c.Notes, places.respelt.Notes(
		"a place is written in another letter case than before, and is taken to be the same")...)
	sorted := slices.Sorted(slices.Values(c.IDs))
	cityOf := make([]int, c.Size)
	for place := range cityOf {
		cityOf[place] = place
		if c.IDs != nil {
			cityOf[place], _ = slices.BinarySearch(sorted, c.IDs[place])
		}
	}
	c.IDs = sorted
	return &Matrix{cities: c, cityOf: cityOf}
}

func (m *Matrix) at(from, to int) *float64 {
	return &m.cities.Matrix[m.cityOf[from]*m.cities.Size+m.cityOf[to]]
}

// Add enters a road. Of parallel roads, the shortest counts.
func (m *Matrix) Add(r Road) {
	length := m.at(r.From, r.To)
	if math.IsNaN(*length) {
		*length = r.Length
	}
	if r.From != r.To && *length != r.Length && !math.IsInf(max(*length, r.Length), 1) {
		m.parallel.Add(r.Line)
	}
	*length = min(*length, r.Length)
}

// AddMarked enters a road with the cell that says whether it is one-way.
// As in OpenStreetMap, −1 means against the order of its ends.
func (m *Matrix) AddMarked(r Road, oneWay string) error {
	m.marked = true
	switch strings.ToLower(oneWay) {
	case "yes", "y", "true", "t", "1":
	case "no", "n", "false", "f", "0", "":
		m.twoWay = append(m.twoWay, r)
	case "-1":
		r.From, r.To = r.To, r.From
	default:
		return r.Line.Errorf("%s does not say whether the road is one-way; write yes or no", text.Quote(oneWay))
	}
	m.Add(r)
	return nil
}

// Finish enters the ways back, and makes a missing road of each that is not listed.
func (m *Matrix) Finish(request columns.Request) error {
	c := m.cities
	if misfits := c.CheckDiagonal(); 2*misfits > c.Size && request.Shape == "" {
		err := errors.New("most places are farther from themselves than from some other place, " +
			"so the roads seem to lead from one set of places to another that is numbered alike; " +
			"give the distances within one set")
		return found.Advise(err, found.Advice{Columns: string(columns.Roads), If: "if they are the same places"})
	}
	if m.marked && request.Ways != columns.OneWayRoads {
		m.addWaysBack(m.twoWay)
	}
	mirrored := !m.marked && (request.Ways == columns.TwoWayRoads || request.Ways == "" && m.seemTwoWay())
	for from := range c.Size {
		yield.Now()
		for to := range c.Size {
			length := m.at(from, to)
			if math.IsNaN(*length) && mirrored {
				*length = *m.at(to, from)
			}
			if math.IsNaN(*length) {
				*length = math.Inf(1)
			}
		}
	}
	c.Notes = append(c.Notes, m.parallel.Notes("a road is listed again with another length; the shortest is used")...)
	return nil
}

// addWaysBack enters the way back of each road, unless that is listed itself.
func (m *Matrix) addWaysBack(roads []Road) {
	roads = slices.DeleteFunc(roads, func(r Road) bool { return !math.IsNaN(*m.at(r.To, r.From)) })
	for _, r := range roads {
		r.From, r.To = r.To, r.From
		m.Add(r)
	}
}

// seemTwoWay judges whether each road also leads back. A list that has the ways back means one-way roads.
func (m *Matrix) seemTwoWay() bool {
	c := m.cities
	var all, listedBack int
	hasWayOut := make([]bool, c.Size)
	hasWayIn := make([]bool, c.Size)
	for from := range c.Size {
		yield.Now()
		for to := range c.Size {
			if from == to || math.IsNaN(*m.at(from, to)) {
				continue
			}
			all++
			hasWayOut[from] = true
			hasWayIn[to] = true
			if !math.IsNaN(*m.at(to, from)) {
				listedBack++
			}
		}
	}
	hasDeadEnd := slices.Contains(hasWayOut, false) || slices.Contains(hasWayIn, false)
	switch {
	case listedBack == all:
		c.Becausef("each road is listed in both directions")
		return false
	case listedBack == 0, 3*listedBack < 2*all && hasDeadEnd:
		c.Notef("each road is taken to lead both ways, unless the way back has a row of its own; " +
			"if they are one-way, add --columns one-way")
		return true
	}
	c.Notef("%d of the %d roads have no row for the way back, and are taken to be one-way; "+
		"if all lead both ways, add --columns two-way", all-listedBack, all)
	return false
}
