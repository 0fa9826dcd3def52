package export

import (
	"fmt"
	"strconv"

	"github.com/antscope/antscope/internal/format"
	"github.com/antscope/antscope/internal/job"
)

// TSPLIBTour returns the best tour as a .tour file.
func TSPLIBTour(r job.Result) []byte {
	in := r.Instance
	data := fmt.Appendf(nil, "NAME: %s.tour\nCOMMENT: Length %s, by %s with seed %d\nTYPE: TOUR\nDIMENSION: %d\nTOUR_SECTION\n",
		in.Name(), format.Length(r.Best), r.Algorithm.Name, r.Seed, in.Len())
	for _, city := range r.Tour {
		data = fmt.Appendln(data, in.ID(city))
	}
	return append(data, "-1\nEOF\n"...)
}

// Itinerary returns the best tour as CSV, with a row for each stop and the distance to it from the one before.
func Itinerary(r job.Result) []byte {
	in := r.Instance
	records := [][]string{{"order", "id", "name", "distance"}}
	for i, city := range r.Tour {
		distance := in.Distance(r.Tour[(i+len(r.Tour)-1)%len(r.Tour)], city)
		records = append(records, []string{strconv.Itoa(i + 1), strconv.Itoa(in.ID(city)), Text(in.CityName(city)), format.Length(distance)})
	}
	return CSV(records)
}
