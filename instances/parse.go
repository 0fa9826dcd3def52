package instances

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/jsonfile"
	"github.com/antscope/antscope/instances/internal/table"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/instances/internal/workbook"
	"github.com/antscope/antscope/instances/internal/xmlfile"
	"github.com/antscope/antscope/internal/base/lineset"
)

// parse returns the instance in a file, before the options that are not about reading are applied.
func parse(name string, file text.File, o Options) (*Instance, error) {
	in, err := parseAnyFormat(name, file, o)
	if _, ofRequest := errors.AsType[columns.RequestError](err); ofRequest {
		return nil, optionError{err}
	}
	isOneLine := !strings.Contains(strings.TrimSpace(file.Text), "\n") // As "1 3 2" is, which passes for one city.
	if (err != nil || in.size == 1 && isOneLine) && o.Columns+o.Lines == "" && isTour(file.Text) {
		return nil, found.ErrTour
	}
	if err != nil {
		return nil, err
	}
	in.reading.Encoding = file.Encoding
	in.reading.Gzip = file.Packed
	if file.Guessed && in.names != nil {
		in.note("the file is not UTF-8, so its names are read as %s; if they look wrong, save it as UTF-8", file.Encoding)
	}
	return in, nil
}

// parseAnyFormat tells the format by the content, and calls its reader.
func parseAnyFormat(name string, file text.File, o Options) (*Instance, error) {
	request, err := columns.ParseRequest(o.Columns, o.Lines)
	if err != nil {
		return nil, err
	}
	var c *found.Cities
	switch isXML := xmlfile.Is(file.Text); {
	case file.Zip:
		c, err = workbook.Read(file.Text, request)
	case isXML && (!request.IsEmpty() || request.Lines != nil):
		err = columns.ErrNoTable
	case isXML:
		c, err = xmlfile.Read(file.Text)
	default:
		c, err = jsonfile.Read(file.Text, request)
	}
	if errors.Is(err, jsonfile.ErrNotJSON) {
		switch chosen := request.Lines.Select(file.Text); {
		case !isTSPLIB(chosen):
			c, err = readText(file.Text, chosen, request)
		case request.IsEmpty():
			return parseTSPLIB(name, chosen, o)
		default:
			err = columns.ErrNoTable
		}
	}
	if err != nil {
		return nil, err
	}
	if request.Lines != nil {
		c.Becausef("--lines chooses %s", request.Lines)
	}
	return fromCities(name, c, o), nil
}

// readText reads a table. If --lines has chosen a part of the text, that may also be JSON or a literal.
func readText(content, chosen string, request columns.Request) (*found.Cities, error) {
	c, err := table.Read(content, request)
	if request.Lines == nil {
		return c, err
	}
	request.Lines = nil
	if literal, fault := jsonfile.Read(chosen, request); fault == nil {
		literal.Lines = nil // They count entries, and not the lines of the table.
		literal.Read = lineset.Range{First: 1, Last: lineset.End}
		return found.TableOf(c, err).Attach(literal, nil)
	}
	return c, err
}

// fromCities returns the instance of what a reader has found.
func fromCities(name string, c *found.Cities, o Options) (in *Instance) {
	switch {
	case c.Matrix != nil:
		in = fromMatrix(name, c.Size, c.Matrix)
		in.drawAt(c.Points, c.OnEarth())
	case !c.OnEarth():
		in = fromCoordinates(name, c.Points, unrounded)
	case o.Metric == "real" || o.Metric == "rounded":
		for i, p := range c.Points {
			c.Points[i] = point{p[1], p[0]} // North is up.
		}
		in = fromCoordinates(name, c.Points, unrounded)
	default:
		in = fromCoordinates(name, c.Points, latLon)
	}
	in.ids = c.IDs
	in.names = c.Names
	in.notes = c.Notes
	in.source = &source{table: c.Table, lines: c.Lines, doubts: c.Doubts}
	in.knowsLatitude = c.Axes == found.LatLon
	in.reading = Reading{
		Format:       c.Format,
		Separator:    c.Separator,
		DecimalComma: c.DecimalComma,
		Columns:      c.Columns,
		Evidence:     c.Evidence,
	}
	in.goal.Clusters = c.Clusters
	in.goal.Salesmen = max(c.Salesmen, 1)
	if ends := c.Ends; ends != nil && ends.Start == ends.End {
		in.goal.Depot = ends.Start
	} else if ends != nil {
		in.goal.Open = true
		in.goal.Start = ends.Start
		in.goal.End = ends.End
	}
	if c.Matrix == nil && !c.OnEarth() && o.Metric == "" {
		in.noteIfDegrees(c.Axes == found.Plane)
	}
	return in
}

// drawAt keeps the points that a file gives beside its matrix, if it gives any.
func (in *Instance) drawAt(points []point, onEarth bool) {
	in.display = points
	if points == nil || !onEarth {
		return
	}
	layout := fromCoordinates("", points, latLon).Layout()
	in.locations = points
	in.display = make([]point, in.size)
	for city := range in.display {
		in.display[city] = point{layout.X[city], layout.Y[city]}
	}
}

// noteIfDegrees says how to read points as places on the Earth, if they could be that. If the file calls them x and y,
// they must look like it too: beyond the unit square, and with the decimals that it takes to tell towns apart.
func (in *Instance) noteIfDegrees(calledXY bool) {
	isPrecise := func(p point) bool { return math.Abs(math.Remainder(p[0], 0.1)) > 1e-7 }
	isFar := func(p point) bool { return max(math.Abs(p[0]), math.Abs(p[1])) > 1 }
	if !slices.ContainsFunc(in.coordinates, isFar) || calledXY && !slices.ContainsFunc(in.coordinates, isPrecise) {
		return
	}
	var advice string
	switch latitudeFirst, longitudeFirst := found.Orders(in.coordinates); {
	case latitudeFirst && longitudeFirst && calledXY:
		advice = "if x is the longitude and y the latitude, use --metric lonlat, " +
			"or --metric latlon if they are the other way round"
	case latitudeFirst && longitudeFirst:
		advice = "if they are latitude and longitude, use --metric latlon, or --metric lonlat if the longitude is first"
	case latitudeFirst:
		advice = "if they are latitude and longitude, use --metric latlon"
	case longitudeFirst:
		advice = "if they are longitude and latitude, use --metric lonlat"
	default:
		return
	}
	if in.is3D {
		in.doubt("the points are read as x, y and z in space; %s, which takes z for a height", advice)
	} else {
		in.doubt("the points are read as x and y on a plane; %s", advice)
	}
}
