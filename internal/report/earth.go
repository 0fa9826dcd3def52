package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
)

// Suits says why a format cannot hold a tour of an instance, or returns nil if it can.
func (f Format) Suits(in *instances.Instance) error {
	if !slices.Contains([]string{".geojson", ".gpx", ".kml"}, f.Extension) {
		return nil
	}
	for city := range in.Len() {
		if _, _, known := in.Location(city); known {
			continue
		}
		remedy := "write a .csv"
		if slices.Equal(in.CoordinateNames(), []string{"x", "y"}) {
			remedy += ", or if x and y are degrees, add --metric lonlat (or latlon, if the latitude is first)"
		}
		return fmt.Errorf("a %s file holds places on the Earth, and the cities of %s have no latitudes and longitudes; %s",
			f.Extension, in.Name(), remedy)
	}
	return nil
}

// A visit is a city of a route on the Earth.
type visit struct {
	id, order           int
	name, cluster       string
	latitude, longitude float64
}

// label is what a map shows beside a visit.
func (v visit) label() string { return cmp.Or(v.name, strconv.Itoa(v.id)) }

// A journey is one salesman's route on the Earth.
type journey struct {
	name     string
	salesman int // From 1, or 0 if there is no fleet.
	length   float64
	way      []visit // From end to end, with the way home.
	stops    []visit // The cities that no earlier journey has.
}

func journeys(r job.Result) []journey {
	in := r.Instance
	open, _, _ := in.Path()
	var all []journey
	for i, route := range job.Routes(r.Snapshot) {
		j := journey{name: in.Name(), length: in.Length(route)}
		if in.Fleet() != nil {
			j.name = fmt.Sprintf("%s, salesman %d", in.Name(), i+1)
			j.salesman = i + 1
		}
		for step, city := range route {
			v := visit{id: in.ID(city), order: step + 1, name: in.CityName(city), cluster: in.ClusterName(city)}
			v.latitude, v.longitude, _ = in.Location(city)
			j.way = append(j.way, v)
		}
		j.stops = j.way
		if i > 0 {
			j.stops = j.way[1:] // The depot is marked once.
		}
		if !open || len(route) == 1 { // A line needs two ends.
			j.way = append(j.way, j.way[0])
		}
		all = append(all, j)
	}
	return all
}

func (j journey) description(in *instances.Instance) string {
	return "Length " + format.Length(j.length) + job.Unit(in)
}

// degrees writes an angle without an exponent, which GPX does not allow.
func degrees(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }
