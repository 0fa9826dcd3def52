package study

import (
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/solver"
)

// Effort is what one run spent.
type Effort struct {
	Label     string
	Tours     int64
	StoppedBy string
}

// MostSurplus is the greatest share of tours that one run may build beyond another's in a fair comparison.
const MostSurplus = 0.25

// Uneven returns a warning if one run built over a quarter more tours than another was allowed, or "".
// Runs that met a target, ran out of time or were cut short play no part, and one that finished by itself was not held back.
func Uneven(efforts []Effort) string {
	least := Effort{Tours: math.MaxInt64}
	most := Effort{}
	for _, e := range efforts {
		if slices.Contains([]string{"", "target", "time", solver.Interrupted}, e.StoppedBy) {
			continue
		}
		if e.Tours > most.Tours {
			most = e
		}
		if e.Tours < least.Tours && e.StoppedBy != solver.Finished {
			least = e
		}
	}
	if float64(most.Tours) <= (1+MostSurplus)*float64(least.Tours) || most.Label == least.Label {
		return ""
	}
	remedy := "For a fair comparison, stop the runs with --tours, or with --time."
	if most.StoppedBy == "tours" {
		remedy = "An iteration is never cut short, so give a larger --tours, and no other stop flag."
	}
	return fmt.Sprintf("The effort is not level: %s built %d tours in a run, and %s only %d. %s", most.Label, most.Tours, least.Label, least.Tours, remedy)
}

func (g group) uneven() string {
	var efforts []Effort
	for c, cell := range g.cells {
		for _, t := range g.trials[c] {
			efforts = append(efforts, Effort{cell.Label, t.Tours, t.StoppedBy})
		}
	}
	return Uneven(efforts)
}
