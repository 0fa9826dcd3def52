package xmlfile

import (
	"errors"
	"slices"

	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// gpxKinds are the elements that hold a point, in the order of preference, and what they are called.
var (
	gpxKinds = []string{"wpt", "rtept", "trkpt"}
	gpxNouns = []string{"waypoints", "points of routes", "points of tracks"}
)

// gpx reads GPX 1.0 and 1.1. The cities are the waypoints, or else the points of the routes,
// or else those of the tracks.
type gpx struct {
	layers [3]layer
	name   string
}

func (g *gpx) end(e element) error {
	if e.name == "name" && slices.Contains(gpxKinds, e.parent) {
		g.name = e.Text
	}
	kind := slices.Index(gpxKinds, e.name)
	if kind < 0 {
		return nil
	}
	if e.attr("lat") == "" || e.attr("lon") == "" {
		return e.Errorf("a %s lacks its lat or its lon; fill it in, or remove the point", e.name)
	}
	if g.layers[0].count > text.MaxCities {
		return found.ErrTooMany
	}
	name := g.name
	g.name = ""
	return g.layers[kind].add(e, name, e.attr("lat"), e.attr("lon"))
}

func (g *gpx) cities() (*found.Cities, error) {
	kind := slices.IndexFunc(g.layers[:], func(l layer) bool { return l.count > 0 })
	if kind < 0 {
		return nil, errors.New("the GPX file has no waypoints, routes or tracks; give a waypoint for each city")
	}
	used := &g.layers[kind]
	used.Becausef("it is GPX with %d %s", used.count, gpxNouns[kind])
	if kind > 0 {
		used.Notef("there are no waypoints, so the %d %s are the cities", used.count, gpxNouns[kind])
	}
	for other := kind + 1; other < len(g.layers); other++ {
		if count := g.layers[other].count; count > 0 {
			used.Notef("the %s are the cities, and the %d %s are passed over", gpxNouns[kind], count, gpxNouns[other])
		}
	}
	return used.cities("GPX")
}
