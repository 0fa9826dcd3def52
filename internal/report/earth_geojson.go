package report

import (
	"encoding/json"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"

	"github.com/antscope/antscope/internal/job"
)

// geoJSON returns the best tour as RFC 7946 has it: a line for each route, and a point for each city.
func geoJSON(r job.Result) ([]byte, error) {
	collection := geojson.NewFeatureCollection()
	for _, j := range journeys(r) {
		line := geojson.NewFeature(lineThrough(j.way))
		line.Properties = geojson.Properties{"name": j.name, "length": j.length}
		features := []*geojson.Feature{line}
		for _, v := range j.stops {
			features = append(features, marker(v))
		}
		for _, f := range features {
			if j.salesman > 0 {
				f.Properties["salesman"] = j.salesman
			}
			collection.Append(f)
		}
	}
	data, err := json.Marshal(collection)
	return append(data, '\n'), err
}

func marker(v visit) *geojson.Feature {
	f := geojson.NewFeature(orb.Point{v.longitude, v.latitude})
	f.Properties = geojson.Properties{"order": v.order, "id": v.id}
	if v.name != "" {
		f.Properties["name"] = v.name
	}
	if v.cluster != "" {
		f.Properties["cluster"] = v.cluster
	}
	return f
}

// lineThrough cuts a line where it crosses the date line, or a map would draw it the long way round.
func lineThrough(way []visit) orb.Geometry {
	var pieces orb.MultiLineString
	var piece orb.LineString
	for i, to := range way {
		if from := way[max(i-1, 0)]; math.Abs(to.longitude-from.longitude) > 180 {
			edge := math.Copysign(180, from.longitude)
			latitude := from.latitude
			if span := to.longitude + 2*edge - from.longitude; span != 0 {
				latitude += (to.latitude - from.latitude) * (edge - from.longitude) / span
			}
			pieces = append(pieces, append(piece, orb.Point{edge, latitude}))
			piece = orb.LineString{{-edge, latitude}}
		}
		piece = append(piece, orb.Point{to.longitude, to.latitude})
	}
	if pieces == nil {
		return piece
	}
	return append(pieces, piece)
}
