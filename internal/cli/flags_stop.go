package cli

import (
	"math"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/format"
	"github.com/antscope/antscope/solver"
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
		flags.Var(f.iterations, "iterations", "after so many iterations")
		flags.VarP(f.tours, "tours", "f", "after so many tours have been built")
		flags.Var(f.time, "time", "after so long, such as 5s")
		flags.Var(f.stall, "stall", "after so many iterations without a better tour")
		flags.Var(f.target, "target", `at a tour no longer than this, or "optimum"`)
	})
	return f
}

// rules returns the rules that were asked for. The target comes first: if it is met together with another, it is the news.
func (f *stopFlags) rules(in *instances.Instance) (rules []solver.StopRule, err error) {
	if f.target.given {
		target := f.target.value
		optimum, known := in.Optimum()
		if math.IsInf(target, 1) {
			if target = optimum; !known {
				return nil, usagef("the optimum of %s is not known; give --target a length", in.Name())
			}
		}
		if gap, _ := in.Gap(target); gap < 0 && !f.iterations.given && !f.tours.given && !f.stall.given && !f.time.given {
			return nil, usagef("--target %s can never be met: the optimum of %s is %s", format.Length(target), in.Name(), format.Length(optimum))
		}
		rules = append(rules, solver.AtTarget(target))
	}
	if f.iterations.given {
		rules = append(rules, solver.AfterIterations(f.iterations.value))
	}
	if f.tours.given {
		rules = append(rules, solver.AfterTours(int64(f.tours.value)))
	}
	if f.stall.given {
		rules = append(rules, solver.AfterStall(f.stall.value))
	}
	if f.time.given {
		rules = append(rules, solver.AfterTime(f.time.value))
	}
	return rules, nil
}
