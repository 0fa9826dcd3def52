package export

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/format"
	"github.com/antscope/antscope/internal/job"
)

// Summary describes a result that has a tour, for a person. Its last line is the command that repeats the run.
func Summary(r job.Result, withTour bool) string {
	in := r.Instance
	best := format.Length(r.Best) + job.Unit(in)
	if gap, known := in.Gap(r.Best); known && gap == 0 {
		best += " (optimal)"
	} else if optimum, _ := in.Optimum(); known {
		best += fmt.Sprintf(" (%s on the optimum, %s)", format.Gap(gap), format.Length(optimum))
	}
	rows := [][2]string{
		{"instance", in.Name() + ", " + format.Count(in.Len(), "city", "cities")},
		{"solver", fmt.Sprintf("%s, seed %d", r.Algorithm.Name, r.Seed)},
		{"run", fmt.Sprintf("%s, %s, %s s; last improved at iteration %d", format.Count(r.Iteration, "iteration", "iterations"),
			format.Count(r.Tours, "tour counted", "tours counted"), format.Digits(r.Elapsed.Seconds(), 2), r.ImprovedAt)},
	}
	if withTour {
		stops, separator := make([]string, len(r.Tour)), " "
		for i, city := range r.Tour {
			if stops[i] = in.CityName(city); stops[i] == "" {
				stops[i] = strconv.Itoa(in.ID(city))
			} else {
				separator = ", "
			}
		}
		rows = append(rows, [2]string{"tour", strings.Join(stops, separator)})
	}
	return Fields(append(rows, [2]string{"best", best}, [2]string{"repeat", cmp.Or(r.RepeatCommand(), "no command can: "+r.Unrepeatable())}))
}
