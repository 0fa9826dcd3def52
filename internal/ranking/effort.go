package ranking

import (
	"fmt"

	"github.com/antscope/antscope/solver"
)

// MaxSurplus is the greatest [Surplus] that still counts as equal effort.
const MaxSurplus = 0.25

// Surplus is by how much one configuration has built more tours than another was allowed to, with the same seed.
type Surplus struct {
	Share             float64 // 0.5 means half as many again.
	More, Fewer       int     // Which two configurations they are.
	MoreRun, FewerRun Outcome
}

// GreatestSurplus returns the greatest among some configurations, each with its runs in the order of their seeds.
// A run was allowed no more tours unless it is done, was interrupted, or had a time limit for its budget.
func GreatestSurplus(configurations [][]Outcome) Surplus {
	var greatest Surplus
	for seed := 0; ; seed++ {
		more, fewer, ok := extremes(configurations, seed)
		if !ok {
			return greatest
		}
		if fewer < 0 {
			continue
		}
		s := Surplus{More: more, Fewer: fewer, MoreRun: configurations[more][seed], FewerRun: configurations[fewer][seed]}
		s.Share = float64(s.MoreRun.Tours)/float64(s.FewerRun.Tours) - 1
		if s.Share > greatest.Share {
			greatest = s
		}
	}
}

// extremes returns the configuration that built the most tours with a seed, and the one that was allowed the fewest.
// The second is −1 if none was limited. It returns false if none has that seed.
func extremes(configurations [][]Outcome, seed int) (more, fewer int, ok bool) {
	more = -1
	fewer = -1
	for i, runs := range configurations {
		if seed >= len(runs) {
			continue
		}
		run := runs[seed]
		if more < 0 || run.Tours > configurations[more][seed].Tours {
			more = i
		}
		if run.limitedInTours() && (fewer < 0 || run.Tours < configurations[fewer][seed].Tours) {
			fewer = i
		}
	}
	return more, fewer, more >= 0
}

func (o Outcome) limitedInTours() bool {
	return o.Tours > 0 && !o.Done() && o.StoppedBy != solver.ByTime && o.StoppedBy != solver.Interrupted
}

// Equal reports whether the surplus is small enough to count as equal effort.
func (s Surplus) Equal() bool { return s.Share <= MaxSurplus }

// Warning says how the effort differs and what to do, or returns "" if it is equal.
// It takes a label for each configuration.
func (s Surplus) Warning(labels []string) string {
	if s.Equal() {
		return ""
	}
	remedy := "For a fair comparison, stop the runs with --tours, or with --time."
	if s.MoreRun.StoppedBy == solver.ByTours && s.FewerRun.StoppedBy == solver.ByTours {
		remedy = "An iteration is never cut short, so give all the same larger --tours, and no other stop flag."
	}
	return fmt.Sprintf("The effort is not equal: %s built %d tours in a run, and %s only %d. %s",
		labels[s.More], s.MoreRun.Tours, labels[s.Fewer], s.FewerRun.Tours, remedy)
}
