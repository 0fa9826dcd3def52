package table

import (
	"fmt"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// takeMarkedAxes finds coordinates that show what they are without a heading: both in
// one cell, angles with their signs, or numbers beside the letters of their hemispheres.
func (t points) takeMarkedAxes() error {
	var pairs []int
	for _, i := range t.free(func(p profile) bool { return p.mostly(p.pairs) }) {
		if !columns.IsNoCoordinate(cell(t.header, i)) {
			pairs = append(pairs, i)
		}
	}
	angles := t.free(func(p profile) bool { return p.mostly(p.angles) })
	switch {
	case len(pairs) > 1:
		err := fmt.Errorf("%s and %s each hold two coordinates",
			columnName(t.header, pairs[0]), columnName(t.header, pairs[1]))
		choose := func(column int) found.Advice { return advice("", "%s=%d", t.orderOf(column), column+1) }
		return found.Advise(err, choose(pairs[0]), choose(pairs[1]))
	case len(pairs) == 1:
		t.takePair(pairs[0])
	case len(angles) == 2:
		t.takeAngles(angles[0], angles[1])
	default:
		t.takeNumbersBesideHemispheres()
	}
	return nil
}

func (t points) takePair(column int) {
	order := t.orderOf(column)
	c := t.cities
	t.plan.Offer(order, column)
	name := columnName(t.header, column)
	first, _, _ := cutPair(cell(t.cellsOf(t.body.rows[0]), column))
	switch {
	case t.profiles[column].wkts > 0 && order == columns.LonLat:
		c.Becausef("%s holds WKT points in the range of degrees, which have the longitude first", name)
	case columns.OrderOf(cell(t.header, column)) != columns.Ignored || order == columns.XY || sideOf(first) != 0:
		c.Becausef("%s holds both coordinates", name)
	case order == columns.LatLon:
		c.Axes = found.AssumedLatLon
		c.Doubtf("%s is read as latitude, then longitude; "+
			"--columns lonlat=%d swaps them, and --columns xy=%d puts them on a plane", name, column+1, column+1)
	default:
		c.Notef("%s is read as longitude, then latitude; --columns xy=%d puts them on a plane", name, column+1)
	}
}

// orderOf tells what the two numbers in each cell of a column are: by its heading, or else by their range.
func (t points) orderOf(column int) columns.Role {
	var pairs []found.Point
	inDegrees := false
	for _, r := range t.body.rows {
		first, second, _ := cutPair(cell(t.cellsOf(r), column))
		pairs = append(pairs, found.Point{text.Value(first), text.Value(second)})
		inDegrees = inDegrees || isAngle(first)
	}
	latitudeFirst, longitudeFirst := found.Orders(pairs)
	isWKT := t.profiles[column].wkts > 0
	switch headed := columns.OrderOf(cell(t.header, column)); {
	case headed != columns.Ignored && !isWKT:
		return headed
	case inDegrees, latitudeFirst && !isWKT:
		return columns.LatLon
	case longitudeFirst:
		return columns.LonLat
	}
	return columns.XY
}

func (t points) takeAngles(first, second int) {
	a := t.profiles[first]
	b := t.profiles[second]
	switch {
	case a.longitudes > 0 || b.latitudes > 0:
		first, second = second, first
	case a.latitudes == 0 && b.longitudes == 0:
		t.cities.Axes = found.AssumedLatLon
		t.cities.Doubtf("the first angle of each row is read as the latitude; --columns lon=%d,lat=%d swaps them",
			first+1, second+1)
	}
	t.plan.Offer(columns.Lat, first)
	t.plan.Offer(columns.Lon, second)
	t.cities.Becausef("two columns hold angles")
}
