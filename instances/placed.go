package instances

import (
	"fmt"
	"math"
	"regexp"
	"strconv"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/table"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/instances/internal/xmlfile"
)

var geoJSONType = regexp.MustCompile(`^\s*\{(?s:.*?)"type"\s*:\s*"(Feature|FeatureCollection|LineString)"`)

// listsPlaces reports whether a tour file gives where its stops are: it is a map, or a table of only coordinates.
func listsPlaces(content string) bool {
	header, _, _, _ := table.Records(content[:min(len(content), 1024)])
	onlyCoordinates := columns.NameCoordinates(header) && cityColumn(header) < 0
	return xmlfile.Is(content) || geoJSONType.MatchString(content) || onlyCoordinates
}

// placedStops reads such a file as an instance, and finds the city at each of its points.
func (in *Instance) placedStops(content string) (stops []stop, err error) {
	listed, err := parseAnyFormat("", text.File{Text: content}, Options{})
	if err != nil {
		return nil, err
	}
	citiesAt := map[point][]int{}
	for city := range in.size {
		citiesAt[in.spot(city)] = append(citiesAt[in.spot(city)], city)
	}
	for i := range listed.size {
		spot := listed.spot(i)
		cities := citiesAt[spot]
		if cities == nil || listed.matrix != nil {
			return nil, fmt.Errorf("%s has no city where stop %d is; check that the tour is for this instance",
				in.name, i+1)
		}
		stops = append(stops, stop{word: strconv.Itoa(cities[0]), isPosition: true})
		if len(cities) > 1 { // The next stop here is the next of the cities that share the place.
			citiesAt[spot] = cities[1:]
		}
	}
	return stops, nil
}

// spot returns where a city is, to the six decimals that programs tend to print.
// It is NaN, which equals nothing, if that is not known.
func (in *Instance) spot(city int) point {
	p := point{math.NaN()}
	if latitude, longitude, known := in.Location(city); known {
		p = point{latitude, longitude}
	} else if in.coordinates != nil {
		p = in.coordinates[city]
	}
	for axis, v := range p {
		p[axis] = math.Round(v * 1e6)
	}
	return p
}
