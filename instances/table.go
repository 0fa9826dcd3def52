package instances

import (
	"errors"
	"math"
	"slices"

	"github.com/antscope/antscope/instances/internal/table"
)

// parseTable reads points or a matrix from rows and columns.
func parseTable(name, content string, o Options) (in *Instance, err error) {
	t, err := table.Read(content, o.Columns)
	if _, ok := errors.AsType[table.RequestError](err); ok {
		return nil, optionError{err}
	} else if err != nil {
		return nil, err
	}
	switch {
	case t.Matrix != nil:
		in = fromMatrix(name, t.Size, t.Matrix)
	case t.Geographic && (o.Metric == "real" || o.Metric == "rounded"):
		for i, p := range t.Points {
			t.Points[i] = point{p[1], p[0]} // North is up.
		}
		fallthrough
	case !t.Geographic:
		in = fromCoordinates(name, t.Points, unrounded)
	default:
		in = fromCoordinates(name, t.Points, latLon)
	}
	in.ids, in.names, in.goal.Clusters, in.notes = t.IDs, t.Names, t.Clusters, t.Notes
	in.reading = Reading{Format: "points", Separator: t.Separator, Columns: t.Columns, DecimalComma: t.DecimalComma}
	if t.Matrix != nil {
		in.reading.Format, in.reading.Columns = "matrix", ""
	}
	if t.Unnamed && o.Metric == "" {
		in.noteIfDegrees()
	}
	return in, nil
}

// noteIfDegrees says how to read points as places on the Earth, if they could be that.
func (in *Instance) noteIfDegrees() {
	within := func(axis int, limit float64) bool {
		return !slices.ContainsFunc(in.coordinates, func(p point) bool { return math.Abs(p[axis]) > limit })
	}
	const start = "the points are read as x and y on a plane; "
	switch latitudeFirst, longitudeFirst := within(0, 90) && within(1, 180), within(0, 180) && within(1, 90); {
	case !slices.ContainsFunc(in.coordinates, func(p point) bool { return p[0] != math.Trunc(p[0]) }):
	case latitudeFirst && longitudeFirst:
		in.note(start + "if they are latitude and longitude, use --metric latlon, or --metric lonlat if the longitude is first")
	case latitudeFirst:
		in.note(start + "if they are latitude and longitude, use --metric latlon")
	case longitudeFirst:
		in.note(start + "if they are longitude and latitude, use --metric lonlat")
	}
}
