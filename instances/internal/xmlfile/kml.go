package xmlfile

import (
	"errors"
	"iter"
	"strings"

	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/format"
)

// kml reads KML 2.2. The cities are the placemarks that have a point, in any folder,
// or else the corners of the one line.
type kml struct {
	points layer
	name   string
	held   []element // The coordinates of the points in the placemark that is open.
	line   element
	lines  int
	others int // The placemarks without a point.
}

func (k *kml) end(e element) error {
	switch {
	case k.points.count+len(k.held) > text.MaxCities:
		return found.ErrTooMany
	case e.name == "name" && e.parent == "placemark":
		k.name = e.Text
	case e.name == "coordinates" && e.parent == "point" && e.Text != "":
		k.held = append(k.held, e)
	case e.name == "coordinates" && e.parent == "linestring" && e.Text != "":
		k.line = e
		k.lines++
	case e.name == "photooverlay":
		k.held = nil
	case e.name == "placemark":
		if k.held == nil {
			k.others++
		}
		for _, point := range k.held {
			if err := k.add(point, k.name); err != nil {
				return err
			}
		}
		k.name = ""
		k.held = nil
	}
	return nil
}

// add adds a city for each tuple, which is a longitude, a latitude and perhaps a height.
func (k *kml) add(e element, name string) error {
	for tuple := range tuples(e.Text) {
		parts := strings.SplitN(tuple, ",", 4)
		if len(parts) < 2 || len(parts) > 3 {
			return e.Errorf("%s is not a position; write longitude,latitude with decimal points", text.Quote(tuple))
		}
		if err := k.points.add(e, name, strings.TrimSpace(parts[1]), strings.TrimSpace(parts[0])); err != nil {
			return err
		}
		if k.points.count > text.MaxCities {
			return found.ErrTooMany
		}
	}
	return nil
}

// tuples splits coordinates at white space, but not beside a comma, where people put it against the rules.
func tuples(coordinates string) iter.Seq[string] {
	return func(yield func(string) bool) {
		tuple := ""
		for field := range strings.FieldsSeq(coordinates) {
			if goesOn := strings.HasSuffix(tuple, ",") || field[0] == ','; tuple != "" && (!goesOn || len(tuple) > 200) {
				if !yield(tuple) {
					return
				}
				tuple = ""
			}
			tuple += field
		}
		yield(tuple)
	}
}

func (k *kml) cities() (*found.Cities, error) {
	c := &k.points
	switch {
	case c.count == 0 && k.lines == 1:
		c.Notef("there are no points, so the corners of the one line are the cities")
		if err := k.add(k.line, ""); err != nil {
			return nil, err
		}
	case c.count == 0:
		return nil, errors.New("the KML file has no points; " +
			"give a placemark with coordinates for each city, as an address or a link to a map will not do")
	case k.others > 0:
		c.Notef("%s passed over", format.Count(k.others, "placemark without a point is", "placemarks without a point are"))
	}
	c.Becausef("it is KML, whose coordinates have the longitude first")
	return c.cities("KML")
}
