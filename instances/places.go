package instances

import (
	_ "embed"
	"fmt"
	"strings"
)

// placesTable has a row for each place: region, latitude, longitude and name.
//
//go:embed places.tsv
var placesTable string

// placesIn returns a function that makes the instance of a region's places, or of all of them for "".
func placesIn(region string) func() *Instance {
	return func() *Instance {
		var points []point
		var names []string
		for row := range strings.Lines(placesTable) {
			var where, name string
			var p point
			if _, err := fmt.Sscanf(row, "%s %f %f %q", &where, &p[0], &p[1], &name); err != nil {
				continue // A comment.
			}
			if region == "" || region == where {
				points = append(points, p)
				names = append(names, name)
			}
		}
		in := fromCoordinates("", points, latLon)
		in.names = names
		return in
	}
}
