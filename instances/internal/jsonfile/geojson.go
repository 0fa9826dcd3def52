package jsonfile

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/yield"
)

func isGeoJSON(o object) bool {
	kinds := strings.Fields("FeatureCollection Feature GeometryCollection Point MultiPoint LineString MultiLineString " +
		"Polygon MultiPolygon")
	return slices.Contains(kinds, o.get("type").Str)
}

// inDegrees matches the usual systems whose numbers are degrees: WGS 84, NAD 83 and 27, ETRS 89, GDA 94 and 2020,
// SIRGAS, JGD and CGCS.
var inDegrees = regexp.MustCompile(`(?i)(CRS:?(84|83|27)h?|` +
	`\b(4326|4979|4269|4267|4258|4283|7844|4674|4612|6668|4490|4617|4167|4171))$`)

// geoJSON is a file of RFC 7946, or of its forerunner with a crs, that is being read.
// It is walked and not decoded with orb, which would take an empty position for 0, 0 and hold every property in memory.
type geoJSON struct {
	found.Cities
	flat          bool
	chosen        map[columns.Role]string // The path of the property that has each role.
	ids, clusters []string
	line          gjson.Result // The positions of the last line.
	others        int          // The shapes that are not points.
}

func readGeoJSON(root gjson.Result, request columns.Request) (*found.Cities, error) {
	g := geoJSON{Cities: found.Cities{Format: "GeoJSON"}}
	if crs := root.Get("crs.properties"); crs.Exists() {
		system := cmp.Or(crs.Get("name").String(), crs.Get("code").String(), crs.Get("href").String())
		g.flat = !inDegrees.MatchString(system)
		if g.flat {
			g.Axes = found.Plane
			g.Notef("its crs is %s, so its numbers are read as x and y on a plane, and not as degrees; "+
				"if they are degrees, add --metric lonlat", text.Quote(system))
		}
	}
	features := root
	if !root.IsArray() {
		features = root.Get("features")
		if !features.IsArray() {
			features = gjson.Parse("[" + root.Raw + "]")
		}
	}
	if err := errors.Join(checkLength(features), g.chooseProperties(features, request)); err != nil {
		return nil, err
	}
	i := 0
	var work yield.Counter
	for _, feature := range features.ForEach {
		work.Add(200)
		if err := g.readFeature(feature); err != nil {
			return nil, fmt.Errorf("feature %d: %w", i+1, err)
		}
		i++
	}
	return &g.Cities, g.finish()
}

// chooseProperties finds the properties that hold the name, the id and the cluster, as headings would show them.
func (g *geoJSON) chooseProperties(features gjson.Result, request columns.Request) error {
	if request.Lines != nil {
		return columns.LinesErrorf("GeoJSON is read whole; leave out --lines")
	}
	var fields fieldList
	seen := map[string]bool{}
	for _, feature := range features.ForEach {
		yield.Now()
		for _, f := range leaves(feature.Get("properties")) {
			if !seen[f.path] && len(fields) < maxMembers {
				fields = append(fields, f)
				seen[f.path] = true
			}
		}
	}
	keys := fields.keys()
	p, err := request.Plan(keys, len(keys))
	if err != nil {
		return err
	} else if p.Axes() != nil || request.Shape != "" && request.Shape != columns.Points {
		return columns.Errorf("the coordinates of GeoJSON are those of its points; " +
			"choose only among its properties, as in --columns name=NAME_EN,cluster=zone")
	}
	g.chosen = map[columns.Role]string{}
	named := columns.Candidates(keys)
	named[columns.Name] = columns.NameColumns(keys)
	for _, r := range []columns.Role{columns.Name, columns.ID, columns.Cluster} {
		if named[r] != nil {
			p.Offer(r, named[r][0])
		}
		if p.Has(r) {
			g.chosen[r] = fields[p[r]].path
		}
	}
	g.Notes = append(g.Notes, columns.ConstraintNotes(p.Unused(keys))...)
	return nil
}

func (g *geoJSON) readFeature(feature gjson.Result) error {
	shape := feature
	if feature.Get("type").Str == "Feature" || feature.Get("geometry").Exists() {
		shape = feature.Get("geometry")
	}
	property := func(r columns.Role) string {
		if key, ok := g.chosen[r]; ok {
			return text.Name(feature.Get("properties." + key).String())
		}
		return ""
	}
	before := g.Size
	if err := g.readShape(shape, property(columns.Name)); err != nil {
		return err
	}
	for range g.Size - before {
		g.ids = append(g.ids, cmp.Or(property(columns.ID), feature.Get("id").String()))
		g.clusters = append(g.clusters, property(columns.Cluster))
	}
	return nil
}

func (g *geoJSON) readShape(shape gjson.Result, name string) error {
	kind := shape.Get("type").Str
	coordinates := shape.Get("coordinates")
	switch {
	case kind == "GeometryCollection":
		for _, part := range shape.Get("geometries").ForEach {
			if err := g.readShape(part, name); err != nil {
				return err
			}
		}
	case kind == "Point" && first(coordinates).Exists():
		return g.add(name, coordinates)
	case kind == "MultiPoint":
		return g.addAll(name, coordinates)
	case kind == "LineString":
		g.line = coordinates
		g.others++
	default:
		g.others++
	}
	return nil
}

// add adds the city at a position, which has the longitude first. A height is left out.
func (g *geoJSON) add(name string, position gjson.Result) error {
	x := position.Get("0")
	y := position.Get("1")
	areNumbers := text.IsNumber(cellOf(x)) && text.IsNumber(cellOf(y))
	switch {
	case !areNumbers || max(math.Abs(x.Float()), math.Abs(y.Float())) > text.MaxMagnitude:
		return fmt.Errorf("%s is not a position; write [longitude, latitude]",
			text.Quote(text.Name(position.Raw[:min(len(position.Raw), 200)])))
	case g.Size == text.MaxCities:
		return found.ErrTooMany
	case g.flat:
		g.Add(name, found.Point{x.Float(), y.Float()})
		return nil
	}
	if err := g.AddPlace(name, y.Float(), x.Float()); err != nil {
		return fmt.Errorf("%w: GeoJSON has the longitude first, and other units need a crs", err)
	}
	return nil
}

func (g *geoJSON) addAll(name string, positions gjson.Result) error {
	for _, position := range positions.ForEach {
		if err := g.add(name, position); err != nil {
			return err
		}
	}
	return nil
}

// finish labels the cities, and accounts for the other shapes. A file of one line has its corners for cities.
func (g *geoJSON) finish() error {
	switch {
	case g.Size == 0 && g.others == 1 && first(g.line).Exists():
		g.Notef("there are no points, so the corners of the one line are the cities")
		if err := g.addAll("", g.line); err != nil {
			return err
		}
	case g.Size == 0:
		return errors.New("the GeoJSON has no points; give a Point for each city, such as the centre of each area")
	case g.others > 0:
		g.Notef("%s passed over: only points are cities",
			format.Count(g.others, "line, area or empty shape is", "lines, areas or empty shapes are"))
	}
	g.Becausef("it has GeoJSON's types, whose positions have the longitude first")
	g.IDs = found.IDs(g.ids)
	if _, clustered := g.chosen[columns.Cluster]; clustered {
		g.Clusters = g.clusters
	}
	g.DropWayHome()
	return nil
}
