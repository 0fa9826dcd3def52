package cli

import (
	"math"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/study"
)

// stopFlags say when a run ends.
type stopFlags struct {
	iterations, tours, stall *checked[int]
	time                     *checked[time.Duration]
	target                   *checked[float64]
}

func addStopFlags(cmd *cobra.Command) *stopFlags {
	f := &stopFlags{count(), count(), count(), duration(), numberOr("LENGTH", 0, "optimum")}
	section(cmd, "Stop at the first one met", func(flags *pflag.FlagSet) {
		flags.Var(f.iterations, "iterations", "stop after so many iterations")
		flags.VarP(f.tours, "tours", "f", "stop after so many tours have been built")
		flags.Var(f.time, "time", "stop after so long, such as 5s")
		flags.Var(f.stall, "stall", "stop after so many iterations without a better tour")
		flags.Var(f.target, "target", `stop at a tour no longer than this, or "optimum"`)
	})
	return f
}

func (f *stopFlags) stop() job.Stop {
	s := job.Stop{
		Iterations: f.iterations.value,
		Tours:      f.tours.value,
		Stall:      f.stall.value,
		Time:       f.time.value,
		Optimum:    math.IsInf(f.target.value, 1),
	}
	if f.target.given && !s.Optimum {
		s.Target = &f.target.value
	}
	return s
}

// budgeted gives one of thousands of runs a short budget if it has none, so that a bad setting cannot hold up the rest.
func budgeted(c console, s job.Stop) job.Stop {
	if !s.Endless() {
		return s
	}
	if s.HasTarget() {
		c.notef("note: a run that has not reached the target ends after %d tours; --tours allows more", study.ShortRun.Tours)
	}
	s.Tours = study.ShortRun.Tours
	return s
}
