package report

import (
	"encoding/xml"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/job"
)

type gpxFile struct {
	XMLName   xml.Name   `xml:"http://www.topografix.com/GPX/1/1 gpx"`
	Version   string     `xml:"version,attr"`
	Creator   string     `xml:"creator,attr"`
	Waypoints []gpxPoint `xml:"wpt"`
	Routes    []gpxRoute `xml:"rte"`
}

type gpxRoute struct {
	Name        string     `xml:"name"`
	Description string     `xml:"desc"`
	Points      []gpxPoint `xml:"rtept"`
}

type gpxPoint struct {
	Latitude  string `xml:"lat,attr"`
	Longitude string `xml:"lon,attr"`
	Name      string `xml:"name"`
}

// gpx returns the best tour as GPX 1.1: a waypoint for each city, and a route for each salesman.
func gpx(r job.Result) ([]byte, error) {
	file := gpxFile{Version: "1.1", Creator: "antscope"}
	for _, j := range journeys(r) {
		file.Waypoints = append(file.Waypoints, gpxPoints(j.stops)...)
		file.Routes = append(file.Routes, gpxRoute{j.name, j.description(r.Instance), gpxPoints(j.way)})
	}
	return xmlDocument(file)
}

func gpxPoints(visits []visit) (points []gpxPoint) {
	for _, v := range visits {
		if v.longitude == 180 { // GPX has only the other spelling of the date line.
			v.longitude = -180
		}
		points = append(points, gpxPoint{degrees(v.latitude), degrees(v.longitude), v.label()})
	}
	return points
}

type kmlFile struct {
	XMLName    xml.Name       `xml:"http://www.opengis.net/kml/2.2 kml"`
	Name       string         `xml:"Document>name"`
	Placemarks []kmlPlacemark `xml:"Document>Placemark"`
}

type kmlPlacemark struct {
	Name        string    `xml:"name"`
	Description string    `xml:"description"` // Viewers take it for HTML, so it never holds a name.
	Point       *kmlShape `xml:"Point"`
	Line        *kmlShape `xml:"LineString"`
}

type kmlShape struct {
	FollowsGround int    `xml:"tessellate,omitempty"`
	Coordinates   string `xml:"coordinates"`
}

// kml returns the best tour as KML 2.2: a line for each route, and a point for each city.
func kml(r job.Result) ([]byte, error) {
	file := kmlFile{Name: r.Instance.Name()}
	for _, j := range journeys(r) {
		line := &kmlShape{FollowsGround: 1, Coordinates: kmlCoordinates(j.way...)}
		route := kmlPlacemark{Name: j.name, Description: j.description(r.Instance), Line: line}
		file.Placemarks = append(file.Placemarks, route)
		for _, v := range j.stops {
			point := &kmlShape{Coordinates: kmlCoordinates(v)}
			stop := kmlPlacemark{Name: v.label(), Description: fmt.Sprint("Stop ", v.order), Point: point}
			file.Placemarks = append(file.Placemarks, stop)
		}
	}
	return xmlDocument(file)
}

func kmlCoordinates(visits ...visit) string {
	var tuples []string
	for _, v := range visits {
		tuples = append(tuples, degrees(v.longitude)+","+degrees(v.latitude))
	}
	return strings.Join(tuples, " ")
}

func xmlDocument(root any) ([]byte, error) {
	data, err := xml.MarshalIndent(root, "", " ")
	return slices.Concat([]byte(xml.Header), data, []byte("\n")), err
}
