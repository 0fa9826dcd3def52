package cli

import (
	"errors"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/study"
)

// stopFlags say when a run ends.
type stopFlags struct {
	iterations, tours, stall *checked[int]
	time                     *checked[time.Duration]
	target                   *checked[job.Stop]
}

func addStopFlags(cmd *cobra.Command) *stopFlags {
	f := &stopFlags{iterations: count(), tours: count(), stall: count(), time: duration(), target: targetValue()}
	section(cmd, "Stop at the first one met", func(flags *pflag.FlagSet) {
		flags.Var(f.iterations, "iterations", "stop after so many iterations")
		flags.VarP(f.tours, "tours", "f", "stop after so many tours have been built")
		flags.Var(f.time, "time", "stop after so long, such as 5s")
		flags.Var(f.stall, "stall", "stop after so many iterations without a better tour")
		flags.Var(f.target, "target", `stop at a tour no longer than this, at "optimum", or so far above it, as in 2%`)
	})
	return f
}

// targetValue is a flag for a length, the optimum, or a percentage above that. Its value has no other rule.
func targetValue() *checked[job.Stop] {
	return &checked[job.Stop]{kind: "LENGTH", parse: func(text string) (job.Stop, error) {
		if strings.EqualFold(text, "optimum") {
			return job.Stop{Optimum: true}, nil
		}
		number, isPercent := strings.CutSuffix(text, "%")
		v, err := strconv.ParseFloat(number, 64)
		if err != nil || !stats.Finite(v) || v < 0 || isPercent && v > 1e6 {
			return job.Stop{}, errors.New("a number from 0 up, or optimum, or a percentage above the optimum, such as 2%")
		}
		if isPercent {
			return job.Stop{Optimum: true, Above: v}, nil
		}
		return job.Stop{Target: &v}, nil
	}}
}

func (f *stopFlags) stop() job.Stop {
	s := f.target.value
	s.Iterations = f.iterations.value
	s.Tours = f.tours.value
	s.Stall = f.stall.value
	s.Time = f.time.value
	return s
}

// budgeted gives the runs of a search a short budget if they have none, so that a bad setting cannot delay the rest.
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
