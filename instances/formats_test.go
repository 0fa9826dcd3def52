package instances

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

const (
	gpxStart = `<?xml version="1.0"?><gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><metadata><name>trip</name></metadata>`
	twoMarks = `<kml><Document><name>trip</name><Folder><Folder><Placemark><Point><coordinates> -70.75, -33.5, 0 </coordinates></Point><name>Köln</name></Placemark></Folder>
		<Placemark><name>empty</name><Point><coordinates/></Point></Placemark></Folder>
		<Placemark><name><![CDATA[A & <B>]]></name><MultiGeometry><Point><coordinates>100.5,-0.25</coordinates></Point></MultiGeometry></Placemark></Document></kml>`
)

// mapFiles have the two places of degreeTables, called Köln and A & <B>.
var mapFiles = []sample{
	{`[{"name": "Köln", "lat": -33.5, "lng": -70.75}, {"lng": "100.5", "lat": "-0.25", "name": "A & <B>"}]`, "", ""},
	{"{\"name\": \"Köln\", \"lat\": -33.5, \"lon\": -70.75}\n{\"name\": \"A & <B>\", \"lat\": -0.25, \"lon\": 100.5}\n", "", ""},
	{`{"Stops": [{"name": "Köln", "geometry": {"location": {"lat": -33.5, "lng": -70.75}}, "time_window": [0, 9]},
		{"name": "A & <B>", "geometry": {"location": {"lat": -0.25, "lng": 100.5}}}]}`, "", "time windows"},
	{`{"Köln": {"Latitude": -33.5, "Longitude": -70.75}, "A & <B>": {"Latitude": -0.25, "Longitude": 100.5}}`, "", ""},
	{`{"Köln": [-70.75, -33.5], "A & <B>": [100.5, -0.25]}`, "lon=x,lat=y", ""},
	{`{"city": ["Köln", "A & <B>"], "lat": [-33.5, -0.25], "lon": [-70.75, 100.5]}`, "", ""},
	{`{"depot": {"name": "Köln", "latlng": [-33.5, -70.75]}, "customers": [{"name": "A & <B>", "latlng": [-0.25, 100.5]}]}`, "", ""},
	{`{"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}}, "features": [
		{"type": "Feature", "properties": {"NAME": "Köln", "lat": 1}, "geometry": {"type": "Point", "coordinates": [-70.75, -33.5, 80]}},
		{"type": "Feature", "properties": null, "geometry": null},
		{"type": "Feature", "properties": {"NAME": "lost"}, "geometry": {"type": "Point", "coordinates": []}},
		{"type": "Feature", "properties": {"NAME": "A & <B>"}, "geometry": {"type": "MultiPoint", "coordinates": [[100.5, -0.25]]}}]}`, "", "2 lines, areas or empty shapes"},
	{`{"vehicles": [], "jobs": [{"id": 1, "description": "Köln", "location": [-70.75, -33.5], "delivery": [1]},
		{"id": 2, "description": "A & <B>", "location": [100.5, -0.25]}]}`, "", "demands"},
	{gpxStart + `<wpt lon="-70.75" lat="-33.5"><name>Köln</name></wpt><wpt lat="-0.25" lon="100.5"><name>A &amp; &lt;B></name></wpt>
		<trk><trkseg><trkpt lat="1" lon="1"/></trkseg></trk></gpx>`, "", "passed over"},
	{gpxStart + `<rte><name>way</name><rtept lat="-33.5" lon="-70.75"><name>Köln</name></rtept><rtept lat="-0.25" lon="100.5"><name>A & &lt;B></name></rtept>
		<rtept lat="-33.5" lon="-70.75"><name>Köln</name></rtept></rte></gpx>`, "", "repeated at the end"},
	{"<?xml version='1.0' encoding='ISO-8859-1'?><gpx><trk/><trk><trkseg><trkpt lat='-33.5' lon='-70.75'><name>K\xf6ln</name></trkpt>" +
		"<trkpt lat='-0.25' lon='100.5'><name>A &amp; &lt;B></name></trkpt></trkseg></trk></gpx>", "", "points of tracks are the cities"},
	{twoMarks, "", "1 placemark without a point"},
}

func TestMapsAndJSONHaveEachTheirOwnOrderOfDegrees(t *testing.T) {
	checkSamples(t, append(slices.Clone(mapFiles), sample{zipped(t, "doc.kml", twoMarks), "", "1 placemark"}), func(in *Instance) bool {
		return hasTwoPlaces(in) && slices.Equal(in.names, []string{"Köln", "A & <B>"})
	})
}

func TestPointsOnAPlaneInJSON(t *testing.T) {
	checkSamples(t, []sample{
		{`[[0, 0], [300, 400]]`, "", ""},
		{`[(0, 0), (300, 400)]`, "", ""},
		{"```json\n// two\n[{\"x\": 0, \"y\": 0}, // home\n{\"x\": 300, \"y\": 400},]\n```", "", ""},
		{`{'A': (0, 0), 'B': (300, 400)}`, "", ""},
		{`[["A", [0, 0]], ["B", [300, 400]]]`, "", "name,x,y"},
		{`{"name": "two", "nodes": [{"id": 7, "pos": [0, 0]}, {"id": 8, "pos": [300, 400]}]}`, "", ""},
		{`{"x": {"0": 0, "1": 300}, "y": {"0": 0, "1": 400}}`, "", ""},
		{`{"type": "MultiPoint", "crs": {"type": "name", "properties": {"name": "EPSG:27700"}}, "coordinates": [[0, 0], [300, 400]]}`, "", "EPSG:27700"},
	}, func(in *Instance) bool { return in.size == 2 && in.Distance(0, 1) == 500 })
}

const (
	oneWayRows = `[[0, 1, null], [4, 0, 2], [3, 5, 0]]`
	otherRows  = `[[0, 7, 7], [7, 0, 7], [7, 7, 0]]`
	waypoints  = `[{"name": "A", "location": [10, 50]}, {"name": "", "location": [11, 51]}, {"location": [12, 52]}]`
)

// googleRow writes the elements for some distances.
func googleRow(distances ...string) string {
	for i, d := range distances {
		distances[i] = `{"status": "OK", "duration": {"text": "1 min", "value": 7}, "distance": {"text": "1 km", "value": ` + d + `}}`
		if d == "" {
			distances[i] = `{"status": "ZERO_RESULTS"}`
		}
	}
	return `{"elements": [` + strings.Join(distances, ",") + `]}`
}

// roadTables all mean oneWayRows.
var roadTables = []sample{
	{`[[0, 1, null], [4, 0, 2], [3, 5, 0]]`, "", "missing road"},
	{`[[0, 1, Infinity], [4, 0, 2], [3, 5, 0]]`, "", "missing road"},
	{`{"code": "Ok", "durations": ` + otherRows + `, "distances": ` + oneWayRows + `, "sources": ` + waypoints + `, "destinations": ` + waypoints + `}`, "", "--columns distance=durations"},
	{`{"distances": ` + otherRows + `, "durations": ` + oneWayRows + `, "metadata": {"service": "matrix"}}`, "distance=durations", "missing road"},
	{`{"distanceMatrix": ` + oneWayRows + `, "num_vehicles": 1, "depot": 0, "time_windows": [[0, 5], [0, 5], [0, 5]]}`, "", "time windows"},
	{`{"cities": [{"x": 0, "y": 0}, {"x": 5, "y": 0}, {"x": 0, "y": 5}], "matrix": ` + oneWayRows + `}`, "", "come from the matrix"},
	{`{"A": {"B": 1}, "B": {"A": 4, "C": 2}, "C": {"A": 3, "B": 5}}`, "", "one-way"},
	{`{"nodes": [{"id": 0}, {"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1, "weight": 1}, {"source": 1, "target": 0, "weight": 4},
		{"source": 1, "target": 2, "weight": 2}, {"source": 2, "target": 0, "weight": 3}, {"source": 2, "target": 1, "weight": 5}]}`, "", `only the list "links"`},
	{`{"status": "OK", "origin_addresses": ["A", "B", "C"], "destination_addresses": ["A", "B", "C"], "rows": [` +
		googleRow("0", "1", "") + "," + googleRow("4", "0", "2") + "," + googleRow("3", "5", "0") + `]}`, "", "--columns distance=duration"},
	{`[{"originIndex": 2, "destinationIndex": 1, "distanceMeters": 5, "duration": "7s"}, {"destinationIndex": 1, "distanceMeters": 1},
		{"destinationIndex": 2, "status": {}, "condition": "ROUTE_NOT_FOUND"}, {"originIndex": 1, "distanceMeters": 4},
		{"originIndex": 1, "destinationIndex": 2, "distanceMeters": 2}, {"originIndex": 2, "distanceMeters": 3}]`, "", "distanceMeters"},
	{`{"vehicles": [{"id": 1, "start_index": 3, "end_index": 3}], "jobs": [{"id": 5, "location_index": 2}, {"id": 6, "location_index": 0}],
		"matrices": {"car": {"durations": [[0, 9, 5, 3], [9, 0, 9, 9], [2, 9, 0, 4], [null, 9, 1, 0]]}}}`, "", "lengths are times"},
	{`<travellingSalesmanProblemInstance><graph><vertex><edge cost="9.999e3">0</edge><edge cost="1.000e+00">1</edge></vertex>
		<vertex><edge cost="2">2</edge><edge cost="4">0</edge></vertex><vertex><edge cost="3">0</edge><edge cost="5">1</edge></vertex></graph></travellingSalesmanProblemInstance>`, "", "missing road"},
}

func TestTheTablesOfRoutePlanners(t *testing.T) {
	checkSamples(t, roadTables, func(in *Instance) bool {
		checkStoredForms(t, in)
		return slices.Equal(in.matrix, []float64{0, 1, math.Inf(1), 4, 0, 2, 3, 5, 0})
	})
	var stored Instance
	data, _ := loadText(t, roadTables[2].data).MarshalJSON()
	if err := stored.UnmarshalJSON(data); err != nil {
		t.Fatal(err)
	}
	if latitude, longitude, _ := stored.Location(1); latitude != 51 || longitude != 11 || stored.Layout().Estimated {
		t.Errorf("the second waypoint is at %v, %v", latitude, longitude)
	}
}

func TestTheVehiclesOfVROOMSetTheGoal(t *testing.T) {
	const rest = `, "jobs": [{"id": 1, "location_index": 1}, {"id": 2, "location_index": 1}], "matrix": ` + otherRows + `}`
	path := loadText(t, `{"vehicles": [{"start_index": 0, "end_index": 2}]`+rest)
	if open, start, end := path.Path(); !open || path.CityName(start) != "start" || path.CityName(end) != "end" || path.size != 4 {
		t.Errorf("%+v", path.goal)
	}
	fleet := loadText(t, `{"vehicles": [{"start_index": 0, "end_index": 0}, {"start_index": 0, "end_index": 0}]`+rest).Fleet()
	if fleet == nil || fleet.Salesmen != 2 || fleet.Depot != 0 {
		t.Errorf("%+v", fleet)
	}
}

var badFormats = map[string]string{
	`{"durations": [[0, 1, 2], [1, 0, 2]]}`:                                              "must be square",
	`{"durations": [[0, 0], [0, 0]]}`:                                                    "every distance in the table is zero",
	`{"distances": [[0, -1], [1, 0]]}`:                                                   "row 1, column 2",
	`{"code": "InvalidQuery", "message": "Query string malformed"}`:                      "Query string malformed",
	`{"status": "REQUEST_DENIED", "origin_addresses": [], "rows": []}`:                   "REQUEST_DENIED",
	`{"vehicles": [{"start": [1, 1]}], "shipments": [{"pickup": {}}]}`:                   "pickup and delivery",
	`{"vehicles": [{"start": [1, 1]}, {"start": [2, 2]}], "jobs": []}`:                   "one depot",
	`{"vehicles": [], "jobs": [{"location_index": 3}], "matrix": ` + otherRows + `}`:     "from 0 to 2",
	`{"type": "Point", "coordinates": [530000, 180000]}`:                                 "need a crs",
	`{"type": "Point", "coordinates": [5]}`:                                              "not a position",
	`[{"x": 1, "y": 2}, {"x": 3}]`:                                                       "entry 2",
	`[{"name": "A", "address": "1 Mill Lane", "zip": 80202, "floor": 3}]`:                "not coordinates",
	"{\"cities\": [\n[1, 2],\n[3, 4]":                                                    "line 3: the JSON is not valid",
	gpxStart + `<wpt lat="1" lon="2"/>`:                                                  "whole",
	gpxStart + `<wpt lat="100" lon="2"/></gpx>`:                                          "not on the Earth",
	`<kml><Placemark><address>1 Mill Lane</address></Placemark></kml>`:                   "no points",
	`<?xml version="1.0"?><svg/>`:                                                        "not GPX, KML or TSPLIB's",
	`<!DOCTYPE gpx [<!ENTITY a SYSTEM "file:///a">]><gpx><wpt lat="&a;" lon="1"/></gpx>`: "not a number",

	`{"durations": ` + otherRows + `, "sources": ` + waypoints + `, "destinations": ` + strings.Replace(waypoints, "10", "9", 1) + `}`: "not its destinations",

	`[{"x": 1, "y": 2` + manyKeys(900) + "}" + strings.Repeat(`,{"x": 1, "y": 2}`, 10_000) + "]": "cells are empty",

	strings.Repeat("[", 1e5):                                  "levels deep",
	"<kml>" + strings.Repeat("<Folder>", 1e5):                 "levels deep",
	"<gpx" + strings.Repeat(` a=""`, 1e5) + "/>":              "a tag of more than",
	`{"matrix": [` + strings.Repeat("[0],", 10_000) + "[0]]}": "limit for a matrix",
}

func manyKeys(count int) (keys string) {
	for i := range count {
		keys += fmt.Sprintf(`, "k%d": 1`, i)
	}
	return keys
}

func TestBadMapsAndJSONNameTheCause(t *testing.T) {
	for data, want := range badFormats {
		if _, err := fromText(data, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.100q: error %v, want %q", data, err, want)
		}
	}
}
