package jsonfile

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// matricesIn returns the members of an object that are called a measure or a matrix, and hold rows of numbers.
func matricesIn(o object) object {
	return slices.DeleteFunc(slices.Clone(o[:min(len(o), maxMembers)]), func(m member) bool {
		named := columns.MeasureOf(m.key) != columns.Unknown || strings.Contains(plain(m.key), "matrix")
		isConstraint := columns.ConstraintOf(m.key) != "" && columns.MeasureOf(m.key) != columns.Cost
		return !named || isConstraint || !m.value.IsArray() || !first(m.value).IsArray() || first(first(m.value)).Type == gjson.JSON
	})
}

// chooseMeasure returns the position of the measure that is asked for, or else of the one that is preferred.
func chooseMeasure(c *found.Cities, names []string, wish columns.Request) (int, error) {
	wanted, asked := wish.Pairs[columns.Distance]
	if wish.NamesColumns() && !asked || wish.Sheet != "" || wish.Shape == columns.Points {
		return 0, columns.Errorf("a table of distances has only its measure to choose, as in --columns distance=%s", text.Name(names[0]))
	}
	if asked {
		i := columns.Find(names, wanted)
		if i < 0 && columns.MeasureOf(wanted) != columns.Unknown {
			i = slices.IndexFunc(names, func(name string) bool { return columns.MeasureOf(name) == columns.MeasureOf(wanted) })
		}
		if i < 0 {
			return 0, columns.Errorf("there is no measure %s; choose from %s", text.Quote(wanted), text.QuoteAll(names))
		}
		c.Becausef("--columns chooses %s", text.Quote(names[i]))
		return i, nil
	}
	ranked := slices.Clone(names)
	slices.SortStableFunc(ranked, func(a, b string) int { return int(columns.MeasureOf(a) - columns.MeasureOf(b)) })
	c.Becausef("%s has the lengths", text.Quote(ranked[0]))
	if len(ranked) > 1 {
		c.Notef("the roads are measured by %s; to use %s, add --columns distance=%s", text.Quote(ranked[0]), text.Quote(ranked[1]), text.Name(ranked[1]))
	} else if columns.MeasureOf(ranked[0]) == columns.Time {
		c.Notef("the roads are measured by %s, so lengths are times", text.Quote(ranked[0]))
	}
	return slices.Index(names, ranked[0]), nil
}

// readSquare fills in the matrix from a list of rows. Functions pick the cells from a row, and the number from a cell.
func readSquare(c *found.Cities, rows gjson.Result, cellsOf, numberOf func(gjson.Result) gjson.Result) error {
	n := length(rows, text.MaxMatrixCities)
	if n == 0 {
		return found.ErrEmpty
	} else if n > text.MaxMatrixCities {
		return found.ErrTooWide
	}
	for _, row := range rows.ForEach {
		if width := length(cellsOf(row), text.MaxCities); width != n {
			return fmt.Errorf("the table must be square, but it has %d rows, and one has %d distances; ask for those between all the places", n, width)
		}
	}
	c.Size = n
	c.Matrix = make([]float64, 0, n*n)
	for _, row := range rows.ForEach {
		for _, cell := range cellsOf(row).ForEach {
			from := len(c.Matrix) / n
			to := len(c.Matrix) % n
			d := 0.0
			if from != to {
				var err error
				if d, err = distance(numberOf(cell)); err != nil {
					return fmt.Errorf("row %d, column %d: %w", from+1, to+1, err)
				}
			}
			c.Matrix = append(c.Matrix, d)
		}
	}
	return refuseZeros(c)
}

func itself(value gjson.Result) gjson.Result { return value }

// distance reads the length of a road. There is none where the value is null or missing.
func distance(value gjson.Result) (float64, error) {
	written := cellOf(value)
	if value.Type == gjson.Null || text.IsInfinite(written) {
		return math.Inf(1), nil
	}
	d := value.Num
	if value.Type != gjson.Number {
		written = strings.TrimSuffix(written, "s")
		if !text.IsNumber(written) { // Google writes "160s".
			return 0, fmt.Errorf("%s is not a number; write a length, or null where there is no road", text.Quote(cellOf(value)))
		}
		d = text.Value(written)
	}
	if d < 0 || d > text.MaxMagnitude {
		return 0, fmt.Errorf("%s is negative or too large; write a length, or null where there is no road", text.Quote(written))
	}
	return d, nil
}

func refuseZeros(c *found.Cities) error {
	if c.Size > 1 && !slices.ContainsFunc(c.Matrix, func(d float64) bool { return d > 0 && !math.IsInf(d, 1) }) {
		return errors.New("every distance in the table is zero or missing, so the route planner found no roads; " +
			"check the order of longitude and latitude in the request, and that its map covers the places")
	}
	return nil
}

// readRoadTable reads matrices under their names, as OSRM, openrouteservice, Mapbox and GraphHopper answer and OR-Tools asks.
func readRoadTable(o object, wish columns.Request) (*found.Cities, error) {
	c := &found.Cities{Format: "matrix"}
	matrices := matricesIn(o)
	c.Becausef("it is a JSON object with a table of distances")
	i, err := chooseMeasure(c, matrices.keys(), wish)
	if err != nil {
		return nil, err
	}
	rows := matrices[i].value
	if err := readSquare(c, rows, itself, itself); err != nil {
		// Under such a name, a triangle or a list of roads is written in rows too.
		other, fault := readArray(rows, columns.Request{})
		if o.has("sources") || fault != nil || other.Format == "points" || c.Matrix != nil {
			return nil, fmt.Errorf("in %s: %w", text.Quote(matrices[i].key), err)
		}
		other.Evidence = append(c.Evidence, other.Evidence[1:]...)
		other.Notes = append(c.Notes, other.Notes...)
		c = other
	}
	if err := readWaypoints(c, o); err != nil {
		return nil, err
	}
	return c, readFleet(c, o)
}

// readWaypoints takes the names and the positions of the cities of a matrix from the lists beside it.
func readWaypoints(c *found.Cities, o object) error {
	sources := o.get("sources")
	destinations := o.get("destinations")
	if sources.IsArray() && destinations.IsArray() && !slices.Equal(locationsOf(sources, c.Size), locationsOf(destinations, c.Size)) {
		return errors.New("the sources of the table are not its destinations; ask for the distances between all the places, in one order")
	}
	if c.Names == nil {
		c.Names = namesIn(o, c.Size)
	}
	if waypoints := o.get("sources", "destinations"); length(waypoints, c.Size) == c.Size && first(waypoints).IsObject() {
		var names []string
		for _, waypoint := range waypoints.ForEach {
			names = append(names, text.Name(waypoint.Get("name").String()))
		}
		if slices.ContainsFunc(names, func(name string) bool { return name != "" }) {
			c.Names = names
		}
		c.Points = locationsOf(waypoints, c.Size)
		c.Axes = found.LatLon
		return nil
	}
	for _, key := range listKeys {
		if list := o.get(key); list.IsArray() && length(list, c.Size) == c.Size {
			if places, err := readArray(list, columns.Request{}); err == nil && places.Size == c.Size && places.Matrix == nil {
				c.Points = places.Points
				c.Axes = places.Axes
				c.IDs = places.IDs
				if c.Names == nil {
					c.Names = places.Names
				}
				c.Notes = append(c.Notes, places.Notes...)
				c.Notef("the distances come from the matrix; %s only says where to draw the cities", text.Quote(key))
				break
			}
		}
	}
	return nil
}

// locationsOf returns the latitude and longitude of so many waypoints, or nil if one lacks them.
func locationsOf(waypoints gjson.Result, size int) (points []found.Point) {
	for _, waypoint := range waypoints.ForEach {
		p, ok := location(waypoint.Get("location"))
		if !ok || len(points) == size {
			return nil
		}
		points = append(points, p)
	}
	return points
}

// location reads [longitude, latitude], and returns the latitude first.
func location(pair gjson.Result) (found.Point, bool) {
	longitude := pair.Get("0")
	latitude := pair.Get("1")
	ok := longitude.Type == gjson.Number && latitude.Type == gjson.Number && found.IsOnEarth(latitude.Num, longitude.Num)
	return found.Point{latitude.Num, longitude.Num}, ok
}
